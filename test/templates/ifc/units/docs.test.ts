import { expect, test } from "@jest/globals";
import { snippetErrors } from "../../../support/snippets.js";

test("the page on units compiles without a cast, and prints what it says", () => {
  expect(snippetErrors("docs/units.md")).toEqual([]);
});
