import { describe } from "@jest/globals";
import { testSentences } from "./workshop.js";

describe("a function without a phrase", () => {
  testSentences([
    ["Fits(Main, Width)", "Main must pass the check Fits with Width."],
    ["NOT Fits(Main, Width) OR Folds", "If Main passes the check Fits with Width, Folds must be true."],
    ["Gap(Main, Spare) < 3", "The result of Gap for Main and Spare must be less than 3."],
    ["IsOf(Main, 'SHOP.SAW')", "Main must pass the check IsOf with the type Saw."],
  ]);
});

describe("a function with a phrase", () => {
  testSentences(
    [
      ["Fits(Main, Width)", "The Weight of Main must be below Width."],
      ["NOT Folds OR Fits(Main, Width)", "If Folds is true, the Weight of Main must be below Width."],
      ["NOT Fits(Main, Width)", "Main must not pass the check Fits with Width."],
      ["Gap(Main, Spare) < 3", "The gap between Main and Spare must be less than 3."],
      ["Gap(Main, Spare) = 0", "Main must be as heavy as Spare."],
      ["Gap(Main, Spare) > 0", "Main must not be as heavy as Spare."],
    ],
    new Map([
      ["Fits", { demand: "{1.Weight} must be below {2}" }],
      ["Gap", { value: "the gap between {1} and {2}", whenZero: "as heavy as {2}", isMagnitude: true }],
    ]),
  );
});
