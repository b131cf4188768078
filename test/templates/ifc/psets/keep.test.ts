import { describe, expect, test } from "@jest/globals";
import { binding } from "../../../../generated/ifc4/binding.js";
import { read, write } from "../../../../generated/ifc4/index.js";
import {
  findProperties,
  findProperty,
  propertySet,
  propertySets,
  setProperties,
} from "../../../../generated/ifc4/psets.js";
import { TemplateLibrary } from "../../../../templates/ifc/psets/library.js";
import { defines, set, single, stepFile, wall, wallType } from "./files.js";

const COMMON = "Pset_WallCommon";
const BASE = "Qto_WallBaseQuantities";
const MILLIMETRE = "#9=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);";

function open(...records: string[]) {
  const before = stepFile("IFC4", [wall(1), wall(2), ...records].join("\n"));
  const model = read(before);
  return { model, first: model.get(1), before, saved: () => new TextDecoder().decode(write(model)) };
}

const quantities = (id: number, method: string, members: string) =>
  `#${id}=IFCELEMENTQUANTITY(@,$,'${BASE}',$,'${method}',(${members}));`;
const length = (id: number, name: string, value: string) => `#${id}=IFCQUANTITYLENGTH('${name}',$,$,${value},$);`;
const ids = (instances) => instances.map(({ $id }) => $id);

describe("two sets of one name", () => {
  const SETS = [
    single(3, "FireRating", "IFCLABEL('A')"),
    single(4, "FireRating", "IFCLABEL('B')"),
    single(5, "LoadBearing", "IFCBOOLEAN(.F.)"),
    set(6, COMMON, "#3,#5"),
    set(7, COMMON, "#4"),
  ];
  const OWN = [...SETS, defines(8, "#1", "#6"), defines(9, "#1", "#7")];

  test("stay apart, and the later gets a new property", () => {
    const { first, before, saved } = open(...OWN);
    setProperties(first, COMMON, { IsExternal: true });
    const added = `${single(10, "IsExternal", "IFCBOOLEAN(.T.)")}\nENDSEC;\nEND-`;
    expect(saved()).toBe(before.replace("(#4)", "(#4,#10)").replace("ENDSEC;\nEND-", added));
  });

  test("have each property changed where it is read from", () => {
    const { first, before, saved } = open(...OWN);
    setProperties(first, COMMON, { FireRating: "C", LoadBearing: true });
    expect(saved()).toBe(before.replace("'B'", "'C'").replace(".F.", ".T."));
  });

  test("both lose a property that is removed", () => {
    const { model, first } = open(...OWN);
    setProperties(first, COMMON, { FireRating: undefined });
    expect(propertySet(first, COMMON)).toEqual({ LoadBearing: false });
    expect(ids(model.all("IfcRoot"))).toEqual([1, 2, 6, 8]);
  });

  test.each([
    ["its relationship", [defines(8, "#1,#2", "#6"), defines(9, "#1", "#7")]],
    ["the set", [defines(8, "#1", "#6"), defines(9, "#1", "#7"), defines(10, "#2", "#6")]],
    ["a set of sets", [defines(8, "#1,#2", "IFCPROPERTYSETDEFINITIONSET((#6,#7))")]],
    ["an untagged set of sets", [defines(8, "#1,#2", "(#6,#7)")]],
  ])("keep their order where the earlier is copied, because another wall shares %s", (_, ties) => {
    const { model, first } = open(...SETS, ...ties);
    const roots = ids(model.all("IfcRoot"));
    setProperties(first, COMMON, { LoadBearing: true });
    const saved = read(write(model));
    expect(ids(findProperties(saved.get(1), COMMON, "FireRating"))).toEqual([3, 4]);
    expect([1, 2].map((id) => propertySet(saved.get(id), COMMON).LoadBearing)).toEqual([true, false]);
    expect(ids(saved.all("IfcRoot"))).toEqual(expect.arrayContaining(roots));
  });

  test("keep their methods of measurement", () => {
    const { first, before, saved } = open(
      ...[length(3, "Width", "1."), length(4, "Height", "2."), length(5, "Height", "3.")],
      ...[quantities(6, "DIN", "#3,#4"), quantities(7, "RICS", "#5"), defines(8, "#1", "#6"), defines(9, "#1", "#7")],
    );
    setProperties(first, BASE, { Width: 4, Height: 5 });
    expect(saved()).toBe(before.replace(",1.,", ",4.,").replace(",3.,", ",5.,"));
  });
});

test("of two layers of one name the later is shown, and findProperties gives both", () => {
  const layer = (id: number) => `#${id}=IFCPHYSICALCOMPLEXQUANTITY('Plaster',$,(#${id - 1}),'layer',$,$);`;
  const { first } = open(
    ...[length(3, "Width", "0.1"), layer(4), length(5, "Width", "0.2"), layer(6), length(9, "Width", "0.3")],
    ...[quantities(7, "", "#4,#6,#9"), defines(8, "#1", "#7")],
    ...[wallType(20, "#22", "#1"), quantities(22, "", "#23"), length(23, "Width", "0.4")],
  );
  expect(propertySets(first)).toEqual({ [BASE]: { Plaster: { Width: 0.2 }, Width: 0.3 } });
  expect(ids(findProperties(first, BASE, "Plaster"))).toEqual([4, 6]);
  expect(ids(findProperties(first, BASE, "Plaster", "Width"))).toEqual([3, 5]);
  expect(ids(findProperties(first, BASE, "Width"))).toEqual([23, 9]);
  expect([findProperties(first, BASE, "Width", "Width"), findProperties(first, COMMON, "Width")]).toEqual([[], []]);
});

const L = (value: number) => `IFCLENGTHMEASURE(${value}.)`;
const LENGTH = "IfcLengthMeasure";
const ENUMERATION = "#8=IFCPROPERTYENUMERATION('E',(IFCTEXT('a'),IFCTEXT('b')),#9);";

// The template, the record, its value, another value, and the record after that is written.
describe.each([
  [
    { kind: "single", type: LENGTH },
    "SINGLEVALUE('P','d',IFCPOSITIVELENGTHMEASURE(1.0E0),#9)",
    1,
    2,
    `SINGLEVALUE('P','d',${L(2)},#9)`,
  ],
  [{ kind: "single", type: LENGTH }, "SINGLEVALUE('P','d',$,#9)", undefined, 2, `SINGLEVALUE('P','d',${L(2)},#9)`],
  [
    { kind: "single", type: LENGTH },
    "SINGLEVALUE('P','d',IFCREAL(1.),#9)",
    undefined,
    2,
    `SINGLEVALUE('P','d',${L(2)},#9)`,
  ],
  [
    { kind: "list", type: LENGTH },
    `LISTVALUE('P','d',(${L(1)}),#9)`,
    [1],
    [2, 3],
    `LISTVALUE('P','d',(${L(2)},${L(3)}),#9)`,
  ],
  [{ kind: "list", type: LENGTH }, "LISTVALUE('P','d',$,#9)", undefined, [2], `LISTVALUE('P','d',(${L(2)}),#9)`],
  [
    { kind: "bounded", type: LENGTH },
    `BOUNDEDVALUE('P','d',${L(3)},${L(1)},#9,$)`,
    { lower: 1, upper: 3, setPoint: undefined },
    { lower: 1 },
    `BOUNDEDVALUE('P','d',$,${L(1)},#9,$)`,
  ],
  [
    { kind: "table", type: LENGTH, definedType: LENGTH },
    `TABLEVALUE('P','d',(${L(1)}),(${L(2)}),'2x',#9,#9,.LINEAR.)`,
    { defining: [1], defined: [2] },
    { defining: [1], defined: [3] },
    `TABLEVALUE('P','d',(${L(1)}),(${L(3)}),$,#9,#9,.LINEAR.)`,
  ],
  [
    { kind: "enumerated", type: "IfcLabel" },
    "ENUMERATEDVALUE('P','d',(IFCTEXT('a')),#8)",
    ["a"],
    ["b"],
    "ENUMERATEDVALUE('P','d',(IFCTEXT('b')),#8)",
  ],
  [
    { kind: "single", type: "IfcLabel" },
    "ENUMERATEDVALUE('P','d',(IFCTEXT('a')),#8)",
    "a",
    "b",
    "ENUMERATEDVALUE('P','d',(IFCTEXT('b')),#8)",
  ],
  [
    { kind: "enumerated", type: LENGTH },
    `SINGLEVALUE('P','d',${L(1)},#9)`,
    [1],
    [2],
    `SINGLEVALUE('P','d',${L(2)},#9)`,
  ],
  [{ kind: "quantity", type: LENGTH }, "LENGTH('P','d',#9,0.10,'a+b')", 0.1, 2, "LENGTH('P','d',#9,2.,$)"],
  [{ kind: "quantity", type: LENGTH }, "LENGTH('P','d',#9,-1.,'a-b')", -1, 2, "LENGTH('P','d',#9,2.,$)"],
])("%j as %s", (template, record, present, other, changed) => {
  const isQuantity = template.kind === "quantity";
  const kind = isQuantity ? "quantities" : "properties";
  const library = new TemplateLibrary(
    binding,
    { [BASE]: { kind, applicableTo: [{ entity: "IfcWall" }], properties: { P: template } } },
    {},
  );
  const prefix = isQuantity ? "IFCQUANTITY" : "IFCPROPERTY";
  const records = [
    `#3=${prefix}${record};`,
    isQuantity ? quantities(4, "", "#3") : set(4, BASE, "#3"),
    ENUMERATION,
    MILLIMETRE,
  ];

  test("changes in nothing but its value and its formula", () => {
    const { first, before, saved } = open(...records, defines(5, "#1", "#4"));
    library.write(first, BASE, { P: other });
    expect(saved()).toBe(before.replace(record, () => changed));
  });

  test("is copied with all but those where it is shared", () => {
    const { first, saved } = open(...records, defines(5, "#1,#2", "#4"));
    library.write(first, BASE, { P: other });
    expect(saved()).toContain(records[0]);
    expect(saved()).toContain(`#${findProperty(first, BASE, "P").$id}=${prefix}${changed};`);
  });

  if (present !== undefined)
    test.each([defines(5, "#1", "#4"), defines(5, "#1,#2", "#4"), wallType(20, "#4", "#1")])(
      "keeps every byte for its present value, case %#",
      (tie) => {
        const { first, before, saved } = open(...records, tie);
        library.write(first, BASE, { P: present });
        expect(saved()).toBe(before);
      },
    );
});

test("an area that becomes a length keeps only a unit of length", () => {
  const { first } = open(
    ...["#3=IFCQUANTITYAREA('Width',$,#9,1.,$);", "#4=IFCQUANTITYAREA('Height',$,#8,1.,$);"],
    ...[quantities(5, "", "#3,#4"), defines(6, "#1", "#5"), "#8=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);", MILLIMETRE],
  );
  setProperties(first, BASE, { Width: 2, Height: 2 });
  expect(["Width", "Height"].map((name) => findProperty(first, BASE, name).Unit?.$id)).toEqual([9, undefined]);
});

describe("what could not be read", () => {
  const records = ["#3=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('A'),#9);", "#9=IFCNOVELTY();"];

  test("stays in a record that is changed in place, and keeps its set alive", () => {
    const { first, before, saved } = open(...records, set(4, COMMON, "#3,#9"), defines(5, "#1", "#4"));
    setProperties(first, COMMON, { FireRating: "B" });
    expect(saved()).toBe(before.replace("'A'", "'B'"));
    setProperties(first, COMMON, { FireRating: undefined });
    expect(saved()).toBe(before.replace(`${records[0]}\n`, "").replace("#3,#9", "#9"));
  });

  test("exactly keeps its text in a copy", () => {
    const odd = "'a\xFFb'";
    const records = [
      `#3=IFCPROPERTYSINGLEVALUE('FireRating',${odd},IFCLABEL('A'),$);`,
      `#4=IFCPROPERTYSET(@,$,'${COMMON}',${odd},(#3));`,
      `#5=IFCRELDEFINESBYPROPERTIES(@,$,'Name',${odd},(#1,#2),#4);`,
    ];
    const model = read(Buffer.from(open(...records).before, "latin1"), { encoding: "utf-8" });
    setProperties(model.get(1), COMMON, { FireRating: "B" });
    expect(Buffer.from(write(model)).toString("latin1").split(odd).length - 1).toBe(6);
  });

  test("in a list that cannot take an item stops the whole write", () => {
    const { first, before, saved } = open(
      ...[
        single(3, "FireRating", "IFCLABEL('A')"),
        set(4, COMMON, "#3"),
        `#6=IFCPROPERTYSET(@,$,'${COMMON}',$,'odd');`,
      ],
      ...[defines(5, "#1", "#4"), defines(7, "#1", "#6")],
    );
    expect(() => setProperties(first, COMMON, { FireRating: "B", IsExternal: true })).toThrow("could not be read");
    expect(saved()).toBe(before);
  });

  test.each([
    ["IfcPropertySet #4", "#3,#9", "#4"],
    ["IfcPropertySingleValue #3", "#3", "#4"],
    ["IfcRelDefinesByProperties #5", "#3", "IFCPROPERTYSETDEFINITIONSET((#4,#9))"],
  ])("in %s stops a copy", (subject, members, definition) => {
    const { first, before, saved } = open(...records, set(4, COMMON, members), defines(5, "#1,#2", definition));
    expect(() => setProperties(first, COMMON, { IsExternal: true, FireRating: "B" })).toThrow(
      `would lose a part of ${subject} on line`,
    );
    expect(saved()).toBe(before);
  });
});
