import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { createModel, numbersOf, read, write } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";
import * as any from "../../../releases/any.js";
import { deferredAt } from "../../../templates/model/deferred-list.js";
import { valuesOf } from "../../../templates/model/instance.js";
import { checkoutFolder, load } from "../../support/bindings.js";
import { programErrors } from "../../support/snippets.js";
import { fileOf, modelOf } from "../validate/ifc-text.js";

const LONG = 200;
const repeated = (item: string, count = LONG) => Array(count).fill(item).join(",");
const points = (list: string) => `#1=IFCCARTESIANPOINTLIST3D((${list}));`;
const faces = (list: string, normals = "$") => `#2=IFCTRIANGULATEDFACESET(#1,${normals},$,(${list}),$);`;
const isDeferred = (entity, position: number) => deferredAt(valuesOf(entity), position) !== undefined;

const digits = (maxLength: number) => fc.stringMatching(new RegExp(`^[0-9]{1,${maxLength}}$`));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const sign = fc.constantFrom("", "", "-", "+");
const exponent = fc.oneof(fc.constant(""), joined(fc.constant("E"), sign, digits(1)));
const real = joined(sign, digits(6), fc.constant("."), fc.oneof(fc.constant(""), digits(20)), exponent);
const integer = joined(sign, digits(9));
const oddity = fc.constantFrom(
  ...["5", "4.", "4.5", ".5", "1e-3", "1.E400", "1.E-400", "0.E-400", "-0.", "9007199254740993.", "1.E22", "0"],
  ...["1\n2", "1.\r\n5", "1.E\n2", "1.\n", " 7 ", "/* c */1", "IFCREAL(1.)", "IFCLENGTHMEASURE(1.)"],
  ...["$", "*", "", "#1", "1.#INF", "nan", "1 2", "1.2.3", "-", "(1)", "1,1", "1)", "(1", "1;"],
);
const space = fc.constantFrom("", "", "", " ", "\n", "\r\n\t");
const rowsOf = (number) => fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 120, size: "max" });
const textOf = (rows: string[][], gap: string) => rows.map((row) => `(${gap}${row.join(`${gap},`)})`).join(`,${gap}`);

const KINDS = [
  { id: 1, attribute: "CoordList", number: real, Type: Float64Array, records: (list) => [points(list)] },
  {
    id: 2,
    attribute: "CoordIndex",
    number: integer,
    Type: Int32Array,
    records: (list) => [points(repeated("(0.,1.,2.)")), faces(list)],
  },
];

describe.each(KINDS)("$attribute", ({ id, attribute, number, Type, records }) => {
  test("the numbers are those of their text, bit for bit", () => {
    const property = fc.property(rowsOf(number), space, (rows, gap) => {
      const entity = modelOf(...records(textOf(rows, gap))).get(id);
      const expected = rows.map((row) => row.map(Number));
      expect(numbersOf(entity, attribute)).toStrictEqual(Type.from(expected.flat()));
      expect(entity[attribute]).toStrictEqual(expected);
    });
    fc.assert(property, { seed: 17, numRuns: 100 });
  });

  test("an odd list gives the values, problems and findings that it gives when read token by token", () => {
    const property = fc.property(rowsOf(number), oddity, fc.nat(), (rows, odd, place) => {
      const list = textOf(rows.with(place % rows.length, rows[place % rows.length].with(place % 3, odd)), "");
      // A list with a comment is never deferred.
      const [model, slow] = ["    ", "/**/"].map((start) => modelOf(...records(start + list)));
      const value = slow.get(id)[attribute];
      const expected = value && Type.from(value.flat());
      const numbers = () => numbersOf(model.get(id), attribute);
      if (value?.flat().some((each, index) => each !== expected[index])) expect(numbers).toThrow(RangeError);
      else expect(numbers()).toStrictEqual(expected);
      expect(validate(model)).toEqual(validate(slow));
      expect(model.problems).toEqual(slow.problems);
      expect(model.get(id)[attribute]).toStrictEqual(value);
    });
    fc.assert(property, { seed: 17, numRuns: 400 });
  });
});

describe("a mesh", () => {
  const mesh = (last = "(3,2,1)") =>
    modelOf(points(repeated("(0.,1.5,2.)")), faces(`${repeated("(1,2,3)")},${last}`, `(${repeated("(0.,0.,1.)")})`));

  test("is validated and given as numbers without building its lists, until one is read", () => {
    const model = mesh("(3,0,1)");
    const [pointList, faceSet] = [model.get(1), model.get(2)];
    expect(validate(model).map(({ rule, message }) => [rule, message.split(": ").at(-1)])).toEqual([
      ["IfcPositiveInteger.WR1", "CoordIndex holds 0"],
    ]);
    expect(numbersOf(faceSet.Coordinates, "CoordList").slice(-3)).toEqual(Float64Array.of(0, 1.5, 2));
    expect(numbersOf(faceSet, "Normals").slice(-3)).toEqual(Float64Array.of(0, 0, 1));
    expect(numbersOf(faceSet, "CoordIndex").slice(-4)).toEqual(Int32Array.of(3, 3, 0, 1));
    expect([isDeferred(pointList, 0), isDeferred(faceSet, 1), isDeferred(faceSet, 3)]).toEqual([true, true, true]);

    expect(faceSet.NumberOfTriangles).toBe(LONG + 1);
    expect([isDeferred(faceSet, 1), isDeferred(faceSet, 3)]).toEqual([true, false]);
    expect(faceSet.CoordIndex).toBe(faceSet.CoordIndex);
    expect([faceSet.CoordIndex, faceSet.CoordIndex[0]].every(Object.isFrozen)).toBe(true);
  });

  test("gives a new array each time", () => {
    const pointList = mesh().get(1);
    numbersOf(pointList, "CoordList").fill(9);
    expect(numbersOf(pointList, "CoordList")[1]).toBe(1.5);
    expect(pointList.CoordList[0]).toEqual([0, 1.5, 2]);
  });

  test("follows edits, and saves them", () => {
    const model = mesh();
    const [pointList, faceSet] = [model.get(1), model.get(2)];
    pointList.CoordList = [[7, 8, 9]];
    model.add(faceSet, "CoordIndex", [4, 5, 6]);
    faceSet.Normals = undefined;
    for (const each of [model, read(write(model))]) {
      expect(numbersOf(each.get(1), "CoordList")).toEqual(Float64Array.of(7, 8, 9));
      expect(numbersOf(each.get(2), "CoordIndex").slice(-6)).toEqual(Int32Array.of(3, 2, 1, 4, 5, 6));
      expect(numbersOf(each.get(2), "Normals")).toBeUndefined();
    }
  });

  test.each(["2147483648", "-2147483649", "1.5"])(
    "with the index %s is a RangeError that names the record",
    (index) => {
      expect(() => numbersOf(mesh(`(1,${index},2)`).get(2), "CoordIndex")).toThrow(
        new RangeError(
          `numbersOf: CoordIndex of IfcTriangulatedFaceSet #2 on line 3 holds ${index}, which an Int32Array cannot hold`,
        ),
      );
    },
  );

  test("of any release", async () => {
    const model = await any.read(fileOf("IFC4X3_ADD2", "#1=IFCCARTESIANPOINTLIST2D(((1.,2.),(3.,4.)),$);"));
    expect(any.numbersOf(model.get(1), "CoordList")).toEqual(Float64Array.of(1, 2, 3, 4));
  });
});

test("created and derived values, and rows of different lengths", () => {
  const model = createModel();
  const face = model.create("IfcIndexedPolygonalFaceWithVoids", {
    CoordIndex: [1, 2, 3],
    InnerCoordIndices: [
      [4, 5, 6],
      [7, 8, 9, 10],
    ],
  });
  expect(numbersOf(face, "InnerCoordIndices")).toEqual(Int32Array.of(4, 5, 6, 7, 8, 9, 10));
  const curve = modelOf(
    "#1=IFCCARTESIANPOINT((0.,0.));",
    "#2=IFCRATIONALBSPLINECURVEWITHKNOTS(1,(#1,#1),.UNSPECIFIED.,.F.,.F.,(2,2),(0.,1.),.UNSPECIFIED.,(0.5,2.));",
  ).get(2);
  expect(numbersOf(curve, "Weights")).toEqual(Float64Array.of(0.5, 2));
});

test("a long list is built for validation where its items must differ, or a rule reads it", async () => {
  const lists = await load(`SCHEMA lists;
    TYPE Rising = LIST [2:2] OF INTEGER; WHERE Rises: SELF[1] < SELF[2]; END_TYPE;
    ENTITY Sample; distinct : SET OF INTEGER; pairs : LIST OF Rising; few : LIST [1:20] OF NUMBER; END_ENTITY;
  END_SCHEMA;`);
  const record = `#1=SAMPLE((${repeated("1")}),(${repeated("(1,2)")},(2,1)),(${repeated("1,2.5", 300)}));`;
  const model = lists.read(fileOf("LISTS", record));
  expect(lists.validate(model).map(({ message }) => message.replace("Sample #1", ""))).toEqual([
    ": distinct: the items must differ, and 1 is repeated",
    " breaks Rising.Rises: pairs holds (2, 1)",
    ": few: expected 1 to 20 items, found 600",
  ]);
  expect(lists.numbersOf(model.get(1), "few").slice(0, 2)).toEqual(Float64Array.of(1, 2.5));
});

test("an untyped caller's mistakes are named", () => {
  const point = modelOf("#1=IFCCARTESIANPOINT((0.,0.));").get(1);
  expect(() => numbersOf(undefined, "Coordinates")).toThrow("numbersOf: expected an entity, got undefined");
  expect(() => numbersOf(point, "CoordList")).toThrow("IfcCartesianPoint has no attribute CoordList");
  expect(() => numbersOf(point, "Dim")).toThrow("IfcCartesianPoint.Dim is no aggregate of numbers");
});

test("only aggregates of numbers compile, each with its kind of array", () => {
  const uses = `
    const [faces] = model.all("IfcTriangulatedFaceSet");
    if (faces === undefined) throw new Error();
    export const points: Float64Array = numbersOf(faces.Coordinates, "CoordList");
    export const indices: Int32Array = numbersOf(faces, "CoordIndex");
    export const lists: Float64Array[] = model.all("IfcCartesianPointList").map((each) => numbersOf(each, "CoordList"));
    // @ts-expect-error optional
    export const normals: Float64Array = numbersOf(faces, "Normals");
    // @ts-expect-error integers
    export const reals: Float64Array = numbersOf(faces, "CoordIndex");
    // @ts-expect-error a number
    numbersOf(faces, "NumberOfTriangles");
    // @ts-expect-error entities
    model.all("IfcPolyline").map((line) => numbersOf(line, "Points"));
    // @ts-expect-error only some face sets have it
    model.all("IfcTessellatedFaceSet").map((each) => numbersOf(each, "CoordIndex"));`;
  const programs = {
    "release.ts": `import { numbersOf, read } from "ifc-bindgen/ifc4"; const model = read("");${uses}`,
    "any.ts": `import { numbersOf, read } from "ifc-bindgen/any"; const model = await read("");
      if (model.release === "ifc2x3") throw new Error();${uses}`,
  };
  const folder = checkoutFolder(programs);
  expect(programErrors(Object.keys(programs).map((name) => join(folder, name)))).toEqual([]);
});
