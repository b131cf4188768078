import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { root } from "../support/bindings.js";
import { readTree } from "../support/scratch.js";

// Entities; types, enumerations, selects; inverse, derived attributes; rules of entities, types, global; UNIQUE; functions.
test.each([
  ["ifc2x3", [653, 327, 164, 46, 115, 55, 339, 24, 2, 17, 38]],
  ["ifc4", [776, 397, 207, 60, 153, 62, 652, 25, 2, 4, 47]],
  ["ifc4x3", [876, 436, 243, 61, 165, 60, 752, 25, 2, 4, 48]],
])("%s has every declaration", async (release, expected) => {
  const index = await import(`../../generated/${release}/index.js`);
  const rules = await import(`../../generated/${release}/rules.js`);
  const { hashes } = await import(`../../generated/${release}/hashes.js`);
  const { derivations } = await import(`../../generated/${release}/derived.js`);
  const [entities, types] = [Object.entries(index.schema.entities), Object.entries(index.schema.types)];
  const total = (key: string) => entities.flatMap(([, entity]) => entity[key] ?? []).length;
  const compiled = (owners) =>
    owners.flatMap(([name]) =>
      Object.keys(hashes.rules).filter(
        (rule) => rule.startsWith(`${name}.`) && typeof rules[rule.replace(".", "_")] === "function",
      ),
    );
  const exported = Object.keys(rules).filter((name) => name.startsWith("Ifc"));
  expect([
    entities.length,
    types.length,
    types.filter(([name, { kind }]) => kind === "enumeration" && name in index).length,
    types.filter(([, { kind }]) => kind === "select").length,
    total("inverses"),
    Object.values(derivations).flatMap(Object.values).length,
    compiled(entities).length,
    compiled(types).length,
    exported.filter((name) => name.includes("_")).length - compiled([...entities, ...types]).length,
    total("unique"),
    exported.filter((name) => !name.includes("_")).length,
  ]).toEqual(expected);
  expect([hashes.rules, hashes.derived, hashes.functions].map((table) => Object.keys(table).length)).toEqual([
    expected[6] + expected[7] + expected[8],
    expected[5],
    expected[10],
  ]);
});

test("generated code has no any, no suppression and no enum, and credits the schemas' authors", () => {
  const files = Object.keys(readTree(join(root, "generated"))).filter((path) => path.endsWith(".ts"));
  expect(files.length).toBeGreaterThan(30);
  for (const path of files) {
    const text = readFileSync(join(root, "generated", path), "utf8");
    expect([path, /\bany\b|@ts-|eslint-|^export (const )?enum /m.exec(text)?.[0]]).toEqual([path, undefined]);
    expect(text).toContain("buildingSMART International");
  }
});
