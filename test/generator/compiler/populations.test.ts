import { beforeAll, expect, test } from "@jest/globals";
import { bindingTypeErrors, load } from "../../support/bindings.js";

const SCHEMA = `SCHEMA populations;
ENTITY part; END_ENTITY;
ENTITY bolt SUBTYPE OF (part); END_ENTITY;
ENTITY nut SUBTYPE OF (part); END_ENTITY;
RULE nested FOR (part, bolt, nut); WHERE
  with_supertype : part IN [part, [bolt[1], bolt[2]]];
  only_bolts : part IN [nut, [bolt[1], bolt[2]]];
  siblings : SIZEOF(QUERY(group <* [bolt, nut] | SIZEOF(QUERY(p <* group | p :=: part[1])) = 1)) = 1;
END_RULE;
RULE sized FOR (bolt); WHERE
  twice : (SIZEOF(bolt) = 2) AND (SIZEOF(bolt) <> 0);
END_RULE;
RULE cased FOR (nut);
LOCAL n : INTEGER := 0; END_LOCAL;
  CASE SIZEOF(nut) OF 1 : CASE SIZEOF(nut) OF 2 : n := 2; OTHERWISE : n := 1; END_CASE; END_CASE;
WHERE one : n = 1;
END_RULE;
END_SCHEMA;`;

let binding;
beforeAll(async () => {
  binding = await load(SCHEMA);
});

test("populations that are nested in an aggregate, or whose size is tested twice, pass the type checker", () => {
  expect(bindingTypeErrors(binding.folder)).toEqual([]);
}, 120_000);

test.each([
  ["nested_with_supertype", ["bolt", "bolt", "nut"], true],
  ["nested_only_bolts", ["bolt", "bolt"], true],
  ["nested_only_bolts", ["bolt", "bolt", "nut"], false],
  ["nested_siblings", ["nut", "bolt"], true],
  ["nested_siblings", ["part", "bolt"], false],
  ["sized_twice", ["bolt", "bolt"], true],
  ["sized_twice", ["bolt"], false],
  ["cased_one", ["nut"], true],
  ["cased_one", ["nut", "nut"], false],
])("%s of %j is %j", (rule, entities, verdict) => {
  const model = binding.createModel();
  for (const entity of entities) model.create(entity, {});
  expect(binding[rule](model)).toBe(verdict);
});
