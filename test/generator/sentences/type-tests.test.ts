import { testSentences } from "./workshop.js";

testSentences([
  ["'SHOP.AWL' IN TYPEOF(Main)", "Main must be an Awl."],
  ["NOT ('SHOP.' + 'SAW' IN TYPEOF(Main))", "Main must not be a Saw."],
  ["SIZEOF(['SHOP.SAW', 'SHOP.AWL'] * TYPEOF(Main)) = 1", "Main must be a Saw or an Awl."],
  ["SIZEOF(TYPEOF(Main) * ['SHOP.SAW', 'SHOP.AWL']) = 0", "Main must not be a Saw or an Awl."],
  [
    "SIZEOF(['SHOP.SAW', 'SHOP.HACKSAW'] * TYPEOF(Main)) = 1",
    "Main must be of exactly one of the types Saw and Hacksaw.",
  ],
  ["SIZEOF(['SHOP.SAW', 'SHOP.HACKSAW'] * TYPEOF(Main)) = 2", "Main must be a Saw and a Hacksaw."],
  ["TYPEOF(Main) = TYPEOF(Spare)", "Main must have the same type as Spare."],
  [
    "(SIZEOF(Vice) = 0) OR ('SHOP.SAW' IN TYPEOF(Vice[1].Parts[1]))",
    "If Vice is not empty, the first of its Parts must be a Saw.",
  ],
  ["('SHOP.SWA' IN TYPEOF(Main)) OR ('SHOP.AWL' IN TYPEOF(Main))", "Main must be an Awl."],
  ["'OTHER.SAW' IN TYPEOF(Main)", "As the schema writes it, this check of Main can never pass."],
]);
