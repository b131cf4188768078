import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import * as ifc4 from "../../generated/ifc4/index.js";
import { isA, read, ReadError, validate, write, writeChunks } from "../../releases/any.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";
import { house, ifcFile, RELEASES } from "./houses.js";

describe.each(RELEASES)("a file of %s", (release) => {
  test("is read with its own bindings", async () => {
    const model = await read(new TextEncoder().encode(house(release)).buffer);
    expect([model.release, model.size]).toEqual([release, 10]);
    expect(model.schema.name.toLowerCase()).toContain(release);
    expect(() => Object.assign(model, { release: "other" })).toThrow(TypeError);
  });

  test("isA goes by the value's own release", async () => {
    const model = await read(house(release));
    const [wall] = model.all("IfcWall");
    expect([isA(wall, "IfcElement"), isA(wall, "IfcSlab"), isA(undefined, "IfcWall")]).toEqual([true, false, false]);
    expect(isA(wall, "IfcBuiltElement")).toBe(release === "ifc4x3");
    expect(isA(wall, "IfcProductSelect")).toBe(release !== "ifc2x3");
    const value = model.all("IfcPropertySingleValue")[0]?.NominalValue;
    expect([isA(value, "IfcLabel"), isA(value, "IfcValue"), isA(value, "IfcReal")]).toEqual([true, true, false]);
  });

  test("is validated by its own rules, whole or one entity", async () => {
    const model = await read(house(release));
    const rule = release === "ifc2x3" ? "IfcCartesianPoint.WR1" : "IfcCartesianPoint.CP2Dor3D";
    const expected = [expect.objectContaining({ rule, id: 10 })];
    expect(await validate(model, { rules: ["IfcCartesianPoint"] })).toEqual(expected);
    for (const point of model.all("IfcCartesianPoint")) expect(await validate(point)).toEqual(expected);
  });

  test("is saved with its edits", async () => {
    const model = await read(house(release));
    for (const wall of model.all("IfcWall")) wall.Name = wall.Name?.replace("Garden", "Yard");
    const saved = write(model);
    expect(new TextDecoder().decode(saved)).toBe(house(release).replace("Garden", "Yard"));
    expect(Buffer.concat([...writeChunks(model)]).equals(saved)).toBe(true);
  });
});

test("a narrowed model is one of that release's bindings", async () => {
  const model = await read(house("ifc4"));
  expect(ifc4.isA(model.get(4), "IfcWall")).toBe(true);
  expect(model.release === "ifc4" && ifc4.write(model)).toEqual(write(model));
});

test("options reach the reader", async () => {
  await expect(read(house("ifc2x3"), { strict: true })).rejects.toThrow(/OwnerHistory/);
  const cyrillic = await read(house("ifc4").replace("North wall", "\\X\\C4"), { encoding: "windows-1251" });
  expect(cyrillic.all("IfcWall")[0]?.Name).toBe("Д");
  expect((await read(ifcFile("PLANT", []), { schema: "ifc4x3" })).release).toBe("ifc4x3");
});

test("what cannot be read or validated is refused with the cause", async () => {
  await expect(read("Dear reader")).rejects.toThrow(ReadError);
  await expect(read(ifcFile("PLANT", []))).rejects.toThrow(/schema is PLANT/);
  await expect(read(house("ifc4"), { schema: "toString" as never })).rejects.toThrow(/one of ifc2x3, ifc4, ifc4x3/);
  await expect(validate({} as never)).rejects.toThrow("Expected a model");
});

describeWithData("exported buildings", () => {
  test.each([
    ["duplex", "ifc2x3", 57],
    ["AC20-FZK-Haus", "ifc4", 13],
  ])("%s is %s with %i walls", async (name, release, walls) => {
    const model = await read(readFileSync(sharedPath("models", "exports", `${name}.ifc`)));
    expect([model.release, model.all("IfcWall").length]).toEqual([release, walls]);
  });
});
