import { expect, test } from "@jest/globals";
import { snippetErrors } from "../../support/snippets.js";

test("the guide's code compiles without a cast, and prints what the guide says", () => {
  expect(snippetErrors("docs/editing.md")).toEqual([]);
});
