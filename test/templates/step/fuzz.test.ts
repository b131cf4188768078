import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { read, write } from "../../../generated/ifc4x3/index.js";
import { validate } from "../../../generated/ifc4x3/rules.js";
import { RECORDS, RUNS, damage, mutate, readOrRefuse } from "./damage.js";
import { DeclaredTypes } from "./declared-type.js";
import { attribute, fileOf, readRecords, shopSchema } from "./shop.js";

const types = new DeclaredTypes(shopSchema);

test("a mutated file is refused, or every value fits its type or is missing with an error", () => {
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 6 }), (edits) => {
    const text = edits.reduce(mutate, fileOf(RECORDS.join("\n/* c */")));
    const model = readOrRefuse(text);
    if (model === undefined) return;
    const entities = Object.keys(shopSchema.entities).flatMap((name) => model.all(name));
    const hasError = (id: number): boolean => model.problems.some((p) => p.id === id && p.severity === "error");
    expect(entities.flatMap((entity) => types.lies(entity, () => hasError(entity.$id)))).toEqual([]);
    expect(model.problems).toEqual(readOrRefuse(text)?.problems);
    const lines = model.problems.map(({ line }) => line);
    expect(lines).toEqual(lines.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 10303, numRuns: RUNS });
});

test("whatever happens to one record, the next ones are read", () => {
  const property = fc.property(fc.constantFrom(...RECORDS), fc.array(damage, { maxLength: 3 }), (record, edits) => {
    const model = readRecords(`${edits.reduce(mutate, record)}\n#101=REAL(1.);\n#102=TEXT('a');\n#103=TEXT('');`);
    expect([101, 102, 103].map((id) => attribute(model, id))).toEqual([1, "a", ""]);
  });
  fc.assert(property, { seed: 21, numRuns: RUNS });
});

test("a mutated IFC model is refused, or is validated, saved byte for byte and saved anew", () => {
  const sample = readFileSync(new URL("../../../examples/plant-room.ifc", import.meta.url), "latin1");
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 6 }), (edits) => {
    const text = edits.reduce(mutate, sample);
    const model = readOrRefuse(text, read);
    if (model === undefined) return;
    const errors = validate(model).filter(({ severity }) => severity === "error");
    expect(errors.length).toBeGreaterThanOrEqual(model.problems.filter(({ severity }) => severity === "error").length);
    expect(Buffer.from(write(model)).toString("latin1")).toBe(text);
    expect(read(write(model, { normalize: true })).size).toBe(model.size);
  });
  fc.assert(property, { seed: 4, numRuns: Math.ceil(RUNS / 3) });
});
