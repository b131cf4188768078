import { describe, expect, test } from "@jest/globals";
import { binding } from "../../../../generated/ifc4/binding.js";
import { read, write } from "../../../../generated/ifc4/index.js";
import { propertySets } from "../../../../generated/ifc4/psets.js";
import { validate } from "../../../../generated/ifc4/rules.js";
import { TemplateLibrary } from "../../../../templates/ifc/psets/library.js";
import { defines, set, single, stepFile, wall, wallType } from "./files.js";

const applicableTo = [{ entity: "IfcWall" }, { entity: "IfcWallType" }];
const complex = (properties: object) => ({ kind: "complex", usage: "U", properties });
const nested = (member: object) => ({ Cx: complex({ A: member, B: member, In: complex({ C: member, D: member }) }) });
const library = new TemplateLibrary(
  binding,
  {
    S: { kind: "properties", applicableTo, properties: nested({ kind: "single", type: "IfcReal" }) },
    Q: { kind: "quantities", applicableTo, properties: nested({ kind: "quantity", type: "IfcLengthMeasure" }) },
  },
  {},
);

const BEFORE = { A: 1, B: 2, In: { C: 3, D: 4 } };
const PROPERTIES = [
  set(3, "S", "#20"),
  "#20=IFCCOMPLEXPROPERTY('Cx',$,'U',(#22,#23,#21));#21=IFCCOMPLEXPROPERTY('In',$,'U',(#24,#25));",
  ...["A", "B", "C", "D"].map((name, at) => single(22 + at, name, `IFCREAL(${at + 1}.)`)),
];
const QUANTITIES = [
  "#3=IFCELEMENTQUANTITY(@,$,'Q',$,$,(#20));",
  "#20=IFCPHYSICALCOMPLEXQUANTITY('Cx',$,(#22,#23,#21),'U',$,$);#21=IFCPHYSICALCOMPLEXQUANTITY('In',$,(#24,#25),'U',$,$);",
  ...["A", "B", "C", "D"].map((name, at) => `#${22 + at}=IFCQUANTITYLENGTH('${name}',$,$,${at + 1}.,$);`),
];

const open = (...records: string[]) => read(stepFile("IFC4", [wall(1), wall(2), ...records].join("\n")));

describe.each([
  ["S", PROPERTIES],
  ["Q", QUANTITIES],
])("a complex member of %s", (name, records) => {
  test.each([
    ["the wall's own", [defines(6, "#1", "#3")], undefined],
    ["shared", [defines(6, "#1,#2", "#3")], BEFORE],
    ["the type's", [wallType(10, "#3", "#1,#2")], BEFORE],
  ])("that is %s keeps what it is not given", (_, ties, others) => {
    const model = open(...records, ...ties);
    library.write(model.get(1), name, { Cx: { A: 5 } });
    library.write(model.get(1), name, { Cx: { In: { C: 6 } } });
    const saved = read(write(model));
    expect(saved.all("IfcWall").map((each) => propertySets(each)[name]?.Cx)).toEqual([
      { A: 5, B: 2, In: { C: 6, D: 4 } },
      others,
    ]);
    expect(validate(saved)).toEqual([]);
  });

  test("loses a member that is undefined, and goes with its last one", () => {
    const model = open(...records, defines(6, "#1", "#3"));
    library.write(model.get(1), name, { Cx: { A: undefined, In: { C: undefined, D: undefined } } });
    expect(propertySets(model.get(1))).toEqual({ [name]: { Cx: { B: 2 } } });
    expect(model.get(23)?.Name).toBe("B");
    library.write(model.get(1), name, { Cx: { B: undefined } });
    expect(model.size).toBe(2);
  });
});

test("a shared complex property keeps members that the template lacks, even faulty ones", () => {
  const model = open(
    set(3, "S", "#20"),
    defines(6, "#1,#2", "#3"),
    "#20=IFCCOMPLEXPROPERTY('Cx',$,'U',(#21,#22));#21=IFCCOMPLEXPROPERTY('Loop',$,'U',(#21));",
    "#22=IFCPROPERTYSINGLEVALUE($,$,IFCLABEL('nameless'),$);",
  );
  library.write(model.get(1), "S", { Cx: { A: 5 } });
  expect(propertySets(model.get(1)).S.Cx).toMatchObject({ A: 5, "": "nameless", Loop: {} });
});
