import { expect, test } from "@jest/globals";
import { requirementsOf } from "../../../generator/sentences/requirements.js";
import { workshop } from "./workshop.js";

const alternatives = (count: number): string =>
  Array.from({ length: count }, (_, index) => `(Name = 'a long name ${index}')`).join(" OR ");

test.each([
  ["a sentence that would be too long", alternatives(30), "This instance must pass the rule's check of Name."],
  ["a very large rule", alternatives(90), "This instance must pass the rule's check of Name."],
  [
    "a query that reads the member of the one around it",
    "SIZEOF(QUERY(t <* Tools | SIZEOF(QUERY(p <* t.Parts | Fits(p, t.Weight))) > 0)) = 0",
    "This instance must pass the rule's check of Tools, Parts and Weight, which uses Fits.",
  ],
  [
    "XOR nested so deep that the formula would explode",
    Array.from({ length: 16 }).reduce<string>((inner, _, n) => `((${inner}) AND (Height > ${n})) XOR Level`, "Folds"),
    "This instance must pass the rule's check of Folds, Height and Level.",
  ],
  ["a construct without words", "SIZEOF(ROLESOF(Main)) = 1", "This instance must pass the rule's check of Main."],
])("%s gets a summary", (_, rule, sentence) => {
  expect(requirementsOf(workshop(rule))).toMatchObject([{ sentence, isSummary: true }]);
});
