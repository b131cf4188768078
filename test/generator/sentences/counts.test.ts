import { testSentences } from "./workshop.js";

testSentences([
  ["SIZEOF(Tools) = 0", "Tools must be empty."],
  ["EXISTS(Tools[1])", "Tools must not be empty."],
  ["SIZEOF(Tools) > 1", "Tools must have at least 2 members."],
  ["2 > HIINDEX(Tools)", "Tools must have at most one member."],
  ["SIZEOF(Tools) <> 2", "Tools must not have exactly 2 members."],
  ["(SIZEOF(Tools) = 0) OR (SIZEOF(Tools) = 1)", "Tools must have at most one member."],
  ["SIZEOF(Tools) = SIZEOF(Vice)", "Tools must have the same number of members as Vice."],
  [
    "EXISTS(Tools[1]) AND ('SHOP.SAW' IN TYPEOF(Tools[1]))",
    "Tools must not be empty, and its first member must be a Saw.",
  ],
  ["Tools[1].Weight = Tools[2].Weight", "The first of Tools must have the same Weight as the second."],
  ["SIZEOF(Tools) < Legs", "The number of members of Tools must be less than Legs."],
  [
    "SIZEOF(USEDIN(SELF, 'SHOP.ROOM.BENCHES')) = 1",
    "The model must have exactly one Room with this instance in Benches.",
  ],
]);
