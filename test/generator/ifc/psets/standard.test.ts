import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import * as psets2x3 from "../../../../generated/ifc2x3/psets.js";
import * as rules2x3 from "../../../../generated/ifc2x3/rules.js";
import * as ifc4 from "../../../../generated/ifc4/index.js";
import * as psets4 from "../../../../generated/ifc4/psets.js";
import * as rules4 from "../../../../generated/ifc4/rules.js";
import * as ifc4x3 from "../../../../generated/ifc4x3/index.js";
import * as psets4x3 from "../../../../generated/ifc4x3/psets.js";
import * as rules4x3 from "../../../../generated/ifc4x3/rules.js";
import type { PropertyTemplate } from "../../../../templates/index.js";
import { Catalog } from "../../../../templates/schema/catalog.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { stepFile } from "../../../templates/ifc/psets/files.js";

describe.each([
  ["IFC2X3", 345, ifc2x3, psets2x3, rules2x3],
  ["IFC4", 513, ifc4, psets4, rules4],
  ["IFC4X3_ADD2", 760, ifc4x3, psets4x3, rules4x3],
])("%s", (release, count, { schema, read, write }, { templates, propertySet, setProperties }, { validate }) => {
  test(`has ${count} sets, and no prose for a name`, () => {
    expect(Object.keys(templates)).toHaveLength(count);
    const names = Object.values(templates).flatMap(({ properties }) => Object.keys(properties));
    expect(names.filter((name) => !/^\w+$/.test(name))).toEqual([]);
  });

  test("has no white space around any text", () => {
    expect(JSON.stringify(templates)).not.toMatch(/\\[nrt]|" | "/);
  });

  test("every property of every set can be written, is valid, and reads back from the saved file", () => {
    const catalog = Catalog.of(schema);
    const concrete = (entity: string): string =>
      [...catalog.family(entity)].find((name) => !catalog.entity(name).abstract);
    // The subjects and targets are blank records, so only what is added counts in validation.
    const entities = [...new Set([...catalog.entities.keys()].map(concrete).filter(Boolean))];
    const blank = (id: number, entity: string): string =>
      `#${id}=${entity.toUpperCase()}(${catalog.layout(entity).slots.map(() => "$")});`;
    const subjects = Object.values(templates).map(({ applicableTo }) => concrete(applicableTo[0].entity));
    const model = read(stepFile(release, [...subjects, ...entities].map((name, at) => blank(at + 1, name)).join("\n")));
    const blanks = model.size;

    const plain = (type: string): unknown => {
      const valueType = catalog.valueType(type);
      if (valueType.kind === "aggregate") return [1, 2];
      if (valueType.kind === "select") return { $type: "IfcLabel", value: "a" };
      return { STRING: "a", BOOLEAN: true, LOGICAL: "UNKNOWN" }[valueType.kind] ?? 1;
    };
    const values = (properties: Record<string, PropertyTemplate>, home: typeof model): object =>
      Object.fromEntries(Object.entries(properties).map(([name, template]) => [name, value(template, home)]));
    const value = (template: PropertyTemplate, home: typeof model): unknown => {
      if (template.kind === "complex") return values(template.properties, home);
      if (template.kind === "reference") return home.all(template.type)[0];
      const one = plain(template.type);
      if (template.kind === "enumerated") return template.items.slice(0, 2);
      if (template.kind === "table") return { defining: [one], defined: [plain(template.definedType)] };
      return { list: [one, one], bounded: { lower: one, upper: one } }[template.kind] ?? one;
    };

    const sets = Object.entries(templates);
    sets.forEach(([name, { properties }], at) => setProperties(model.get(at + 1), name, values(properties, model)));
    const saved = read(write(model));
    const shown = (set: object): string => JSON.stringify(set, (_, each) => each?.id ?? each);
    expect(sets.map(([name], at) => shown(propertySet(saved.get(at + 1), name)))).toEqual(
      sets.map(([, { properties }]) => shown(values(properties, saved))),
    );
    expect(validate(saved, { maxIssues: 1e6 }).filter(({ id }) => id > blanks)).toEqual([]);
  });
});

test("sets apply to subtypes, type objects, occurrences, histories, materials and profiles", () => {
  expect(psets4x3.applicableSets("IfcVibrationDamper")).toEqual(
    expect.arrayContaining(["Pset_ElementKinematics", "Qto_BodyGeometryValidation"]),
  );
  expect(psets4.applicableSets("IfcWallStandardCase")).toContain("Pset_WallCommon");
  expect(psets4.applicableSets("IfcWallType")).toContain("Pset_WallCommon");
  expect(psets4.applicableSets("IfcWallType")).not.toContain("Qto_WallBaseQuantities");
  expect(psets4.applicableSets("IfcElement")).not.toContain("Pset_WallCommon");
  expect(psets4.applicableSets("IfcPerformanceHistory")).toContain("Pset_ValvePHistory");
  expect(psets4.applicableSets("IfcMaterial")).toContain("Pset_MaterialSteel");
  expect(psets4.applicableSets("IfcCircleProfileDef")).toEqual(["Pset_ProfileMechanical"]);
  expect(psets2x3.applicableSets("IfcFlowController")).toContain("Pset_DamperTypeCommon");
  expect(psets2x3.applicableSets("IfcSystem")).toContain("Pset_Warranty");
  expect(psets4.applicableSets("IfcCartesianPoint")).toEqual([]);
  expect(() => psets4.applicableSets("ifcwall")).toThrow("did you mean IfcWall?");
});

test("a predefined type rules out the sets for the others", () => {
  const sets = psets4x3.applicableSets("IfcDamper", "FIREDAMPER");
  expect(sets).toEqual(expect.arrayContaining(["Pset_DamperTypeCommon", "Pset_DamperTypeFireDamper"]));
  expect(sets).not.toContain("Pset_DamperTypeSmokeDamper");
  expect(psets4x3.applicableSets("IfcDamper")).toContain("Pset_DamperTypeSmokeDamper");
});

test("the records of IFC4's library that lack an attribute are fixed", () => {
  for (const name of ["Pset_RampCommon", "Pset_RoofCommon", "Pset_StairCommon"])
    expect(psets4.templates[name].properties.LoadBearing).toEqual({ kind: "single", type: "IfcBoolean" });
});

test("an item that is published with a line break is written trimmed, and read from a model that has the break", () => {
  const name = "Pset_ElementComponentCommon";
  const model = ifc4.createModel();
  for (const item of ["STAINLESS", "\nSTAINLESS"]) {
    const fastener = model.create("IfcFastener", {});
    psets4.setProperties(fastener, name, { CorrosionTreatment: [item] });
    expect(psets4.propertySets(fastener)[name].CorrosionTreatment).toEqual(["STAINLESS"]);
  }
  const text = new TextDecoder().decode(ifc4.write(model)).replaceAll("'STAINLESS", "'\\X\\0ASTAINLESS");
  const stored = ifc4.read(text);
  const [fastener] = stored.all("IfcFastener");
  expect(psets4.propertySet(fastener, name)).toEqual({ CorrosionTreatment: ["STAINLESS"] });
  for (const item of ["STAINLESS", "\nSTAINLESS"]) psets4.setProperties(fastener, name, { CorrosionTreatment: [item] });
  expect(new TextDecoder().decode(ifc4.write(stored))).toBe(text);
  expect(() => psets4.setProperties(fastener, name, { CorrosionTreatment: ["\nRUSTY"] })).toThrow("is not one of");
});

describeWithData("the exports", () => {
  test.each([
    ["Office_A_20110811", 2834, ifc2x3, psets2x3],
    ["duplex", 597, ifc2x3, psets2x3],
    ["AC20-FZK-Haus", 90, ifc4, psets4],
    ["SampleHouse4", 194, ifc4, psets4],
    ["wall_door_columnt_rgb4x3", 51, ifc4x3, psets4x3],
  ])("%s keeps every byte when its values are written again", (file, least, { read, write }, psets) => {
    const bytes = readFileSync(sharedPath("models", "exports", `${file}.ifc`));
    const model = read(bytes);
    let count = 0;
    for (const entity of model.all("IfcObjectDefinition")) {
      for (const name of psets.applicableSets(entity.$type)) {
        for (const [key, value] of Object.entries(psets.propertySet(entity, name) ?? {})) {
          psets.setProperties(entity, name, { [key]: value });
          count++;
        }
      }
    }
    expect(count).toBeGreaterThanOrEqual(least);
    expect(Buffer.compare(write(model), bytes)).toBe(0);
  });
});

describeWithData("duplex.ifc", () => {
  const open = () => ifc2x3.read(readFileSync(sharedPath("models", "exports", "duplex.ifc")));
  const external = (model: ifc2x3.Model) =>
    model.all("IfcWall").filter((wall) => psets2x3.propertySet(wall, "Pset_WallCommon")?.IsExternal === true);

  test("has 23 external walls of 57", () => {
    const model = open();
    expect([external(model).length, model.all("IfcWall").length]).toEqual([23, 57]);
  });

  test("has one fewer after a change, and all else as before", () => {
    const model = open();
    const [changed] = external(model);
    const others = (of: ifc2x3.Model) =>
      of.all("IfcObjectDefinition").map((each) => each.$id === changed.$id || psets2x3.propertySets(each));
    const before = others(model);
    psets2x3.setProperties(changed, "Pset_WallCommon", { IsExternal: false });
    const saved = ifc2x3.read(ifc2x3.write(model));
    expect(external(saved)).toHaveLength(22);
    expect(others(saved)).toEqual(before);
  });
});
