import { expect, test } from "@jest/globals";
import { emit } from "../../support/bindings.js";

const schema = (name: string, rule: string) =>
  `SCHEMA ${name}; ENTITY e; n : INTEGER; t : STRING; WHERE r : ${rule}; END_ENTITY; END_SCHEMA;`;
const hash = (text: string) => /"e\.r": "(\w+)"/.exec(emit(text).files["hashes.ts"])[1];
const RULE = "(n > 1) AND (t = 'a') AND ('ONE.E' IN TYPEOF(SELF))";

test("layout, remarks, letter case and the schema's prefix leave a hash as it is", () => {
  const other = "((N>1)) and (* why *) (SELF.T='a')\n and ('Two.' + 'e' in typeof(self))";
  expect(hash(schema("two", other))).toBe(hash(schema("one", RULE)));
});

test.each([
  ["> 1", ">= 1"],
  ["> 1", "> 2"],
  ["'a'", "'A'"],
  [") AND (t", ") OR (t"],
  ["ONE.E", "ONE.F"],
])("changing %s to %s changes the hash and the function", (from, to) => {
  const [before, after] = [schema("one", RULE), schema("one", RULE.replace(from, to))];
  expect(hash(after)).not.toBe(hash(before));
  expect(emit(after).files["rules.ts"]).not.toBe(emit(before).files["rules.ts"]);
});
