import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { read as readIfc2x3 } from "../../../generated/ifc2x3/index.js";
import { read } from "../../../generated/ifc4/index.js";
import { pascalCase } from "../../../ids/generate/names.js";
import { checkIds, parseIds } from "../../../ids/index.js";
import { generateFromConfig } from "../../../index.js";
import { check, FireDoors, NoProxies, Walls } from "../../golden/ids/output/facets/index.js";
import { AirTerminals } from "../../golden/ids/output/mapped/index.js";
import * as names from "../../golden/ids/output/names/index.js";
import { ifcFile } from "../../releases/houses.js";
import { root } from "../../support/bindings.js";
import { programErrors } from "../../support/snippets.js";
import { HOUSE, NASTY } from "./house.js";

const golden = join(root, "test", "golden", "ids");
const model = read(HOUSE);
const [stairDoor, cupboard] = model.all("IfcDoor");
const [wall] = model.all("IfcWall");

// After a change that is meant, `npm run generate` rewrites them.
test("the IDS files give their golden files", async () => {
  const results = await generateFromConfig({ config: join(golden, "ifc-bindgen.config.json"), check: true });
  expect(results).toMatchObject([{ bindings: ["facets", "names", "mapped"], changed: [], missing: [], surplus: [] }]);
});

test("the records have the types that their IDS files say", () => {
  const modules = ["facets", "mapped", "names"].map((name) => join(golden, "output", name, "index.ts"));
  expect(programErrors([...modules, join(root, "test", "ids", "generate", "record-types.ts")])).toEqual([]);
});

test("only what applies and passes has a record", () => {
  const record = {
    entity: stairDoor,
    Name: "Stair door",
    Tag: undefined,
    OverallWidth: 0.9,
    Pset_DoorCommon: { FireRating: "T90", IsExternal: undefined },
  };
  expect(FireDoors.passing(model)).toStrictEqual([record]);
  expect([stairDoor, cupboard, wall].map(FireDoors.appliesTo)).toEqual([true, true, false]);
  expect([stairDoor, cupboard, wall].map(FireDoors.values)).toEqual([record, undefined, undefined]);
  expect(NoProxies.passing(model)).toEqual([]);
});

test("a field holds the value that matched: the user's type, a list's item, a measure as it is", () => {
  expect(Walls.values(wall)).toStrictEqual({
    entity: wall,
    predefinedType: "Gabion",
    PredefinedType: "USERDEFINED",
    Acme: { Checked: true, Height: 2.500001, Leaves: 2, Finish: "Tile", Note: 7 },
    partOf: model.get(4),
    classification: undefined,
    material: "Basalt",
    material_2: "Stone",
  });
});

test("check gives what checkIds does", () => {
  expect(check(model).map(({ passed, failures }) => [passed, failures.map(({ id }) => id)])).toEqual([
    [false, [11]],
    [true, []],
    [true, []],
    [true, []],
  ]);
  expect(check(model)).toEqual(checkIds(model, parseIds(readFileSync(join(golden, "facets.ids")))));
});

test("IFC2X3's air terminal is a flow terminal of that type", () => {
  const terminals = readIfc2x3(
    ifcFile("IFC2X3", [
      "#1=IFCFLOWTERMINAL('1',$,'Grille',$,$,$,$,$);",
      "#2=IFCFLOWTERMINAL('2',$,'Lamp',$,$,$,$,$);",
      "#3=IFCAIRTERMINALTYPE('3',$,$,$,$,$,$,$,$,.GRILLE.);",
      "#4=IFCRELDEFINESBYTYPE('4',$,$,$,(#1),#3);",
    ]),
  );
  expect(AirTerminals.passing(terminals)).toEqual([{ entity: terminals.get(1), Name: "Grille" }]);
});

test("a record is not given the types of another release", () => {
  expect(() => AirTerminals.values(wall)).toThrow("typed for ifc2x3, but this IfcWall is of IFC4");
});

test("a letter that no identifier may have separates words", () => {
  expect(pascalCase("\u2E2Ffire\u2E2Fdoors")).toBe("FireDoors");
});

test("each specification has an export of its own", () => {
  const exported = Object.entries(names).filter(([key]) => key !== "check");
  expect(Object.fromEntries(exported.map(([key, { name }]) => [key, name]))).toEqual({
    TürenAußen: "Türen, außen",
    TürenAußen_2: "türen außen",
    Specification21Walls: "2.1 walls",
    Specification: "*/",
    Check: "check",
    IfcWall: "IfcWall",
    Object_2: "Object",
    防火門: "防火門",
    Keys: "Keys",
  });
});

test("sets and properties keep their names, whatever those are", () => {
  const { entity, ...fields } = names.Keys.passing(model)[0];
  expect(entity).toBe(wall);
  expect(Object.entries(fields).map(([key, field]) => [key, key === "Name" ? field : Object.entries(field)])).toEqual([
    ["Name", "Garden wall"],
    ["Name_2", [["Fire rating", "a"]]],
    ["entity_2", [["constructor", "b"]]],
    ["__proto__", [["__proto__", "c"]]],
    ["Größe", [[NASTY, NASTY]]],
  ]);
  expect(names.Keys.description).toBe(`@deprecated\n${NASTY}`);
  expect(readFileSync(join(golden, "output", "names", "index.ts"), "utf8")).not.toMatch(/\u2028|\u202e|\* @/);
});
