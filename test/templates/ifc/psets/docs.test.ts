import { expect, test } from "@jest/globals";
import { snippetErrors } from "../../../support/snippets.js";

test("the page on property sets compiles without a cast, and prints what it says", () => {
  expect(snippetErrors("docs/property-sets.md")).toEqual([]);
});
