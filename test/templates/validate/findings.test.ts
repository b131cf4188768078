import { beforeAll, describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import { createModel, read } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";
import { bindingTypeErrors, load } from "../../support/bindings.js";
import { fileOf } from "./ifc-text.js";

const ifc = (...records: string[]) => read(fileOf("IFC4", ...records));
const brief = (issues) => issues.map(({ kind, rule, attribute, id }) => `${kind} ${rule ?? attribute ?? "-"} ${id}`);
const guid = (digit: number) => `'${String(digit).repeat(22)}'`;
const wall = (id: number, globalId = guid(id), rest = "$,$,$,$,$,$,$") => `#${id}=IFCWALL(${globalId},$,${rest});`;

test.each([
  ["a clean model", [wall(1)], []],
  ["a missing value", ["#1=IFCMATERIAL($,$,$);"], ["attribute Name 1"]],
  [
    "a dangling reference, and no second finding for the empty list",
    ["#1=IFCMATERIALLIST((#9));"],
    ["reference Materials 1"],
  ],
  ["an empty list", ["#1=IFCMATERIALLIST(());"], ["attribute Materials 1"]],
  [
    "a repeat in a SET",
    ["#1=IFCMONETARYUNIT('EUR');", "#2=IFCUNITASSIGNMENT((#1,#1));"],
    ["attribute Units 2", "where IfcUnitAssignment.WR01 2"],
  ],
  [
    "a repeat in a LIST OF UNIQUE",
    ["#1=IFCPROPERTYENUMERATION('e',(IFCLABEL('a'),IFCLABEL('b'),IFCLABEL('a')),$);"],
    ["attribute EnumerationValues 1"],
  ],
  ["a label of 255 characters outside the basic plane", [`#1=IFCMATERIAL('${"🏠".repeat(255)}',$,$);`], []],
  ["a label of 256", [`#1=IFCMATERIAL('${"x".repeat(256)}',$,$);`], ["attribute Name 1"]],
  [
    "an over-long label in a select",
    [`#1=IFCPROPERTYSINGLEVALUE('p',$,IFCLABEL('${"x".repeat(256)}'),$);`],
    ["attribute NominalValue 1"],
  ],
  ["a short GlobalId", [wall(1, "'abc'")], ["attribute GlobalId 1"]],
  ["a GlobalId past 128 bits", [wall(4)], ["attribute GlobalId 4"]],
  [
    "each repeat of a GlobalId after the first",
    [wall(3), wall(2, guid(3)), wall(1, guid(3))],
    ["unique IfcRoot.UR1 2", "unique IfcRoot.UR1 1"],
  ],
  [
    "a type's rule, once for a list",
    ["#1=IFCPROPERTYLISTVALUE('p',$,(IFCPOSITIVELENGTHMEASURE(-1.),IFCPOSITIVELENGTHMEASURE(0.)),$);"],
    ["where IfcPositiveLengthMeasure.WR1 1"],
  ],
  [
    "an inverse without its referrer",
    ["#1=IFCMATERIALLAYER($,1.,$,$,$,$,$);"],
    ["inverse IfcMaterialLayer.ToMaterialLayerSet 1"],
  ],
  [
    "two projects",
    [1, 2].map((id) => `#${id}=IFCPROJECT(${guid(id)},$,'p',$,$,$,$,$,$);`),
    ["global IfcSingleProjectInstance.WR1 null"],
  ],
  ["an abstract entity", [`#1=IFCELEMENT(${guid(1)},$,$,$,$,$,$,$);`], ["syntax - 1"]],
])("%s", (_, records, expected) => {
  expect(brief(validate(ifc(...records)))).toEqual(expected);
});

describe("a message", () => {
  test("names the instance, the rule and the values that it read", () => {
    expect(validate(ifc(wall(1), wall(2, guid(2), "'North',$,$,$,$,$,.USERDEFINED.")))).toEqual([
      {
        kind: "where",
        severity: "error",
        rule: "IfcWall.CorrectPredefinedType",
        id: 2,
        line: 3,
        entity: "IfcWall",
        element: { id: 2, entity: "IfcWall", globalId: "2".repeat(22), name: "North" },
        requirement: "If PredefinedType is USERDEFINED, ObjectType must be set.",
        message: `IfcWall #2 (GlobalId "${"2".repeat(22)}", Name "North") breaks IfcWall.CorrectPredefinedType: PredefinedType = "USERDEFINED"; ObjectType = $`,
      },
    ]);
  });

  test("picks the repeated name out of many", () => {
    const model = createModel();
    const HasProperties = Array.from({ length: 20_000 }, (_, index) =>
      model.create("IfcPropertySingleValue", { Name: `p${index === 9000 ? 77 : index}` }),
    );
    model.create("IfcPropertySet", { Name: "Large", HasProperties });
    const [{ message, line }] = validate(model);
    expect([line, message.split(/Names: |; /)[1]]).toEqual([null, 'Name = "p77" on #78, #9001, 19998 other values']);
  });
});

describe("choosing", () => {
  const model = ifc(wall(1, guid(1), "$,$,$,$,$,$,.USERDEFINED."), wall(2, guid(1)), "#3=IFCMATERIAL($,$,$);");
  const [where, unique, attribute] = [
    "where IfcWall.CorrectPredefinedType 1",
    "unique IfcRoot.UR1 2",
    "attribute Name 3",
  ];

  test.each([
    [{}, [where, unique, attribute]],
    [{ rules: ["IfcRoot.UR1"] }, [unique]],
    [{ rules: ["ifcwall", "attribute"] }, [where, attribute]],
    [{ ignore: ["IfcWall_CorrectPredefinedType"] }, [unique, attribute]],
    [{ rules: ["where", "unique"], ignore: ["IfcRoot"] }, [where]],
    [{ maxIssues: 1 }, [where, "syntax - null"]],
  ])("%j", (options, expected) => {
    expect(brief(validate(model, options))).toEqual(expected);
  });

  test("a name that is no rule is refused", () => {
    expect(() => validate(model, { ignore: ["IfcWall.WR99"] })).toThrow('IFC4 has no rule "IfcWall.WR99"');
  });

  test("one entity alone, before and after an edit", () => {
    const edited = ifc(wall(1), wall(2, guid(1)), "#3=IFCMATERIAL($,$,$);");
    expect(brief(validate(edited.get(2)))).toEqual([unique]);
    edited.get(1).GlobalId = "0".repeat(22);
    edited.get(3).Name = "brick";
    expect([validate(edited.get(2)), validate(edited)]).toEqual([[], []]);
  });

  test("another release's model is refused", () => {
    expect(() => validate(ifc2x3.createModel())).toThrow("This model is of the IFC2X3 bindings");
  });
});

test("curves that are made of each other give no verdict, and no hang", () => {
  const segments = Array.from({ length: 30 }, (_, index) => index + 10);
  const model = ifc(
    `#1=IFCCOMPOSITECURVEONSURFACE((#${segments.join(",#")}),.F.);`,
    ...segments.map((id) => `#${id}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#1);`),
    "#2=IFCBOOLEANRESULT(.UNION.,#2,#2);",
  );
  expect(validate(model)).toEqual([]);
});

test("a chain past the depth limit is reported as undecided", () => {
  const chain = Array.from(
    { length: 1500 },
    (_, index) => `#${index + 1}=IFCOFFSETCURVE2D(#${index + 10_001},1.,.F.);`,
  );
  const trims = Array.from(
    { length: 1500 },
    (_, index) =>
      `#${index + 10_001}=IFCTRIMMEDCURVE(#${index + 10_002},(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);`,
  );
  const [issue] = validate(ifc(chain[0], ...trims).get(1));
  expect(issue).toMatchObject({
    severity: "warning",
    rule: "IfcOffsetCurve2D.DimIs2D",
    message: expect.stringContaining("could not be decided"),
  });
});

describe("beyond IFC", () => {
  let binding;
  beforeAll(async () => {
    binding = await load(`SCHEMA s;
      TYPE code = STRING(2) FIXED; END_TYPE;
      TYPE inner = SELECT (code); WHERE known : SELF <> 'zz'; END_TYPE;
      TYPE outer = SELECT (inner, grid); END_TYPE;
      ENTITY grid; n : INTEGER; cells : LIST OF ARRAY [1:n] OF INTEGER; mask : OPTIONAL BINARY(n); note : OPTIONAL outer; END_ENTITY;
      ENTITY constructor; toString : BINARY(4); UNIQUE toString; END_ENTITY;
      END_SCHEMA;`);
  });

  test("the checks compile", () => {
    expect(bindingTypeErrors(binding.folder)).toEqual([]);
  });

  test.each([
    [["#1=GRID(2,((1,2),(3,4)),\"23\",CODE('ab'));"], []],
    [["#1=GRID(2,((1,2),(3)),$,$);"], ["attribute cells 1"]],
    [['#1=GRID(2,(),"0F",$);'], ["attribute mask 1"]],
    [["#1=GRID(2,(),$,CODE('a'));"], ["attribute note 1"]],
    [["#1=GRID(2,(),$,CODE('zz'));"], ["where inner.known 1"]],
    [
      ['#1=CONSTRUCTOR("0FF");', '#2=CONSTRUCTOR("0FF");'],
      ["attribute toString 1", "attribute toString 2", "unique constructor.1 2"],
    ],
  ])("%j", (records, expected) => {
    expect(brief(binding.validate(binding.read(fileOf("S", ...records))))).toEqual(expected);
  });
});

test("an edit made between two batches of a validation stays", () => {
  const points = Array.from({ length: 20_000 }, (_, index) => `#${index + 3}=IFCCARTESIANPOINT((0.,0.));`);
  const model = ifc("#1=IFCPOLYLINE((#3,#20002));", ...points);
  const last = model.get(20_002);
  const onProgress = (done: number) => {
    if (done > 0 && last.Coordinates[0] === 0) last.Coordinates = [done, 0];
  };
  validate(model, { onProgress });
  expect(last.Coordinates[0]).toBeGreaterThan(0);
  expect(last.Coordinates[0]).toBeLessThan(10_000);
});
