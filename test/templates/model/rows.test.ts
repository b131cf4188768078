import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { Rows } from "../../../templates/model/rows.js";

test("find gives the first row of an id, whether ids ascend or not", () => {
  const id = fc.oneof(fc.nat(400), fc.maxSafeNat());
  const property = fc.property(
    fc.array(id, { maxLength: 300, size: "max" }),
    fc.boolean(),
    id,
    (given, isSorted, other) => {
      const ids = isSorted ? [...new Set(given)].sort((a, b) => a - b) : given;
      const rows = new Rows();
      for (const each of ids) rows.append(each, 1);
      const asked = [other, ...ids.slice(-2), ...ids];
      expect(asked.map((each) => rows.find(each))).toEqual(asked.map((each) => ids.indexOf(each)));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});
