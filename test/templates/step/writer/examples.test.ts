import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { attributesOf } from "../../../../templates/index.js";
import { root } from "../../../support/bindings.js";
import { scratchFolder } from "../../../support/scratch.js";
import { programErrors, runProgram } from "../../../support/snippets.js";
import { instancesOf, valuesIn } from "./contents.js";
import { releases } from "./releases.js";

const { IfcAPI } = createRequire(import.meta.url)("web-ifc");
const webIfc = new IfcAPI();
const exampleOf = (release: string): string => join(root, "examples", "projects", `${release}.ts`);

beforeAll(() => webIfc.Init());

/** Either library's value, with references as ids and without tags. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value ?? null;
  return value.$id ?? plain(value.value);
}

test("the examples compile without a cast", () => {
  expect(programErrors(Object.keys(releases).map(exampleOf))).toEqual([]);
});

describe.each([
  ["ifc2x3", "IFC2X3"],
  ["ifc4", "IFC4"],
  ["ifc4x3", "IFC4X3_ADD2"],
])("the %s example", (release, fileSchema) => {
  const { read, validate } = releases[release];
  let printed, model, opened;

  beforeAll(() => {
    const folder = scratchFolder();
    printed = runProgram(exampleOf(release), folder);
    const bytes = new Uint8Array(readFileSync(join(folder, `project-${release}.ifc`)));
    model = read(bytes);
    opened = webIfc.OpenModel(bytes);
  });

  test("has no finding, in memory or as a file", () => {
    expect([printed, model.problems, validate(model)]).toEqual(["", [], []]);
    expect(model.header.schemaIdentifiers).toEqual([fileSchema]);
    const [type] = model.all("IfcDamperType");
    const [damper] = (type.Types ?? type.ObjectTypeOf)[0].RelatedObjects;
    expect([type.PredefinedType, damper.ContainedInStructure[0].RelatingStructure.Name]).toEqual([
      "FIREDAMPER",
      "Ground floor",
    ]);
  });

  test("has the same values in web-ifc", () => {
    expect(webIfc.GetAllLines(opened).size()).toBe(model.size);
    for (const instance of instancesOf(model)) {
      const line = webIfc.GetLine(opened, instance.$id);
      const stored = attributesOf(model.schema, instance.$type).filter(({ kind }) => kind === "explicit");
      const valuesOf = (entity) => stored.map(({ name }) => [`${instance.$type}.${name}`, plain(entity[name])]);
      expect(valuesOf(line)).toEqual(valuesOf(instance));
    }
  });

  test("gives web-ifc the wall's mesh: a box of 5 by 0.2 by 3", () => {
    const { geometries } = webIfc.GetFlatMesh(opened, model.all("IfcWall")[0].$id);
    const geometry = webIfc.GetGeometry(opened, geometries.get(0).geometryExpressID);
    const vertices = [...webIfc.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize())];
    // Each vertex is a position and a normal.
    const extents = [0, 1, 2].map((axis) => {
      const coordinates = vertices.filter((_, index) => index % 6 === axis);
      return Number((Math.max(...coordinates) - Math.min(...coordinates)).toFixed(4));
    });
    expect([geometries.size(), geometry.GetIndexDataSize() / 3, extents]).toEqual([1, 12, [5, 0.2, 3]]);
  });

  test("is read back from what web-ifc saves", () => {
    const again = read(webIfc.SaveModel(opened));
    expect(valuesIn(again)).toEqual(valuesIn(model));
    expect(validate(again)).toEqual([]);
  });
});
