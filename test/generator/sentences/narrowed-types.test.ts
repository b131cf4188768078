import { testSentences } from "./workshop.js";

const SAW = "('SHOP.SAW' IN TYPEOF(Main))";

testSentences([
  [`${SAW} AND EXISTS(Main.Label)`, "Main must be a Saw whose Label is set."],
  [`${SAW} AND ((Main.Weight = 1) OR (Main.Weight = 2))`, "Main must be a Saw whose Weight is 1 or 2."],
  [
    `('SHOP.AWL' IN TYPEOF(Main)) OR (${SAW} AND NOT EXISTS(Main.Label))`,
    "Main must be an Awl, or a Saw whose Label is not set.",
  ],
  [`NOT (${SAW} AND EXISTS(Main.Label))`, "If Main is a Saw, its Label must not be set."],
  [`${SAW} AND EXISTS(Spare.Label)`, "Main must be a Saw, and the Label of Spare must be set."],
  [
    `(${SAW} AND EXISTS(Main.Label) AND Folds) OR (Legs = 4)`,
    "Unless Main is a Saw, the Label of Main is set, and Folds is true, Legs must be 4.",
  ],
  ["('STRING' IN TYPEOF(Name)) AND (Name = '{1}')", "Name must be the string '{1}'."],
  [
    "SIZEOF(QUERY(t <* Tools | ('SHOP.SAW' IN TYPEOF(t)) AND EXISTS(t.Label))) = 1",
    "Exactly one of Tools must be a Saw whose Label is set.",
  ],
]);
