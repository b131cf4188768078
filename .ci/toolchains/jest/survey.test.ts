import { expect, test } from "@jest/globals";
import { survey } from "../survey.js";

test("a model is saved, read and validated", async () => {
  expect(await survey()).toBe(
    "ifc4, North wall, IfcCartesianPoint.CP2Dor3D, saved whole, a bed of 6, 1 named, 0 slabs, 0 0 0 1 2 3",
  );
}, 120_000);
