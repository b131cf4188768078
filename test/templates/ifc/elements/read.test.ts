import { describe, expect, test } from "@jest/globals";
import * as elements from "../../../../generated/ifc4/elements.js";
import { read } from "../../../../generated/ifc4/index.js";
import * as ifc2x3Elements from "../../../../generated/ifc2x3/elements.js";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import { stepFile, wall } from "../psets/files.js";
import { aggregates, contains, ids, storey, typedBy } from "./files.js";

const { byGlobalId, childrenOf, classificationsOf, containerOf, groupsOf, materialsOf, parentOf } = elements;
const { occurrencesOf, predefinedTypeOf, typeObjectOf } = elements;

function open(...records: string[]) {
  const model = read(stepFile("IFC4", records.join("\n")));
  return Object.assign((id: number) => model.get(id), { model });
}

/** With ids in place of entities. */
function plain(entries: object[]) {
  return entries.map((entry) => Object.fromEntries(Object.entries(entry).map(([key, v]) => [key, v.$id ?? v])));
}

const wallType = (id: number, predefined = "SOLIDWALL", text = "$") =>
  `#${id}=IFCWALLTYPE(@,$,'T',$,$,$,$,$,${text},.${predefined}.);`;

describe("byGlobalId", () => {
  const [one, two] = ["1", "2"].map((id) => id.padStart(22, "0"));

  test("follows assignment, creation and removal, and gives the first of several", () => {
    const at = open(wall(1), wall(2), wall(3));
    const { model } = at;
    expect([byGlobalId(model, one), byGlobalId(model, "other")]).toEqual([at(1), undefined]);
    const created = model.create("IfcWall", { GlobalId: two });
    at(3).GlobalId = two;
    expect(byGlobalId(model, two)).toBe(at(2));
    at(1).GlobalId = two;
    expect([byGlobalId(model, one), byGlobalId(model, two)]).toEqual([undefined, at(1)]);
    for (const holder of [at(1), at(2), at(3), created]) {
      expect(byGlobalId(model, two)).toBe(holder);
      model.remove(holder);
    }
    expect(byGlobalId(model, two)).toBeUndefined();
  });

  test("passes over a record without one", () => {
    const at = open("#1=IFCWALL($,$,$,$,$,$,$,$,$);", wall(2));
    expect(byGlobalId(at.model, two)).toBe(at(2));
    expect(() => byGlobalId(at.model, at(1).GlobalId)).toThrow("byGlobalId: expected text, got undefined");
  });
});

describe("types", () => {
  test("a dangling end, or one of the wrong entity, is passed over", () => {
    const at = open(wall(1), wall(2), wallType(3), typedBy(4, "#1", 99), typedBy(5, "#1,#98", 3), typedBy(6, "#2", 1));
    expect([typeObjectOf(at(1)), typeObjectOf(at(2))]).toEqual([at(3), undefined]);
    expect(ids(occurrencesOf(at(3)))).toEqual([1]);
  });

  test.each([
    ["SOLIDWALL", "$", ".SHEAR.", "SOLIDWALL"],
    ["NOTDEFINED", "'Cob'", ".SHEAR.", "SHEAR"],
    ["USERDEFINED", "'Cob'", ".SHEAR.", "Cob"],
    ["USERDEFINED", "$", "$", "Adobe"],
    ["NOTDEFINED", "$", ".USERDEFINED.", "Adobe"],
    ["NOTDEFINED", "$", ".NOTDEFINED.", "NOTDEFINED"],
    ["NOTDEFINED", "$", "$", undefined],
  ])("a type that is %s (%s) and a wall that is %s give %s", (ofType, text, own, expected) => {
    const at = open(`#1=IFCWALL(@,$,$,$,'Adobe',$,$,$,${own});`, wallType(2, ofType, text), typedBy(3, "#1", 2));
    expect(predefinedTypeOf(at(1))).toBe(expected);
  });

  test("a type object has its own predefined type, and USERDEFINED stays where there is no text", () => {
    const at = open(wallType(1, "USERDEFINED", "'Cob'"), wallType(2, "USERDEFINED"));
    expect([predefinedTypeOf(at(1)), predefinedTypeOf(at(2))]).toEqual(["Cob", "USERDEFINED"]);
  });
});

describe("the hierarchy", () => {
  const house = () =>
    open(
      ...[storey(1), "#2=IFCSPACE(@,$,$,$,$,$,$,$,$,$,$);", wall(3), wall(6), wall(7), wall(8)],
      "#4=IFCOPENINGELEMENT(@,$,$,$,$,$,$,$,$);\n#5=IFCDOOR(@,$,$,$,$,$,$,$,$,$,$,$,$);",
      "#10=IFCRELVOIDSELEMENT(@,$,$,$,#3,#4);\n#11=IFCRELFILLSELEMENT(@,$,$,$,#4,#5);",
      "#12=IFCRELNESTS(@,$,$,$,#5,(#6,#7));",
      ...[aggregates(13, 1, "#2"), aggregates(14, 3, "#7,#8"), contains(15, "#3,#8", 2)],
    );

  test("the first relationship that exists gives the parent", () => {
    const at = house();
    const objects = [1, 2, 3, 4, 5, 6, 7, 8].map(at);
    expect(objects.map((each) => parentOf(each)?.$id)).toEqual([undefined, 1, 2, 3, 4, 5, 3, 2]);
    expect(objects.map((each) => ids(childrenOf(each)))).toEqual([[2], [3, 8], [7, 4], [5], [6], [], [], []]);
  });

  test("a container is an ancestor, and follows edits", () => {
    const at = house();
    expect([containerOf(at(6)), containerOf(at(2)), containerOf(at(1))]).toEqual([at(2), at(1), undefined]);
    expect([containerOf(at(6), "IfcBuildingStorey"), containerOf(at(6), "IfcWall")]).toEqual([at(1), at(3)]);
    at.model.remove(at(13));
    expect(containerOf(at(6), "IfcBuildingStorey")).toBeUndefined();
    at(15).RelatingStructure = at(1);
    expect([containerOf(at(6)), containerOf(at(6), "IfcBuildingStorey")]).toEqual([at(1), at(1)]);
  });

  test("the index that map passes is not taken for a name", () => {
    const at = house();
    expect([at(6), at(2)].map(containerOf)).toEqual([at(2), at(1)]);
  });

  test("a cycle ends, and nothing is its own parent or container", () => {
    const cycles = [aggregates(10, 1, "#2"), aggregates(11, 2, "#3"), aggregates(12, 3, "#1"), aggregates(13, 4, "#4")];
    const at = open(storey(1), wall(2), wall(3), wall(4), ...cycles);
    expect([1, 2, 3].map((id) => containerOf(at(id))?.$id)).toEqual([undefined, 1, 1]);
    expect([containerOf(at(2), "IfcSite"), parentOf(at(4)), childrenOf(at(4))]).toEqual([undefined, undefined, []]);
  });

  test("groups are given once each", () => {
    const assigns = (id: number, group: number) => `#${id}=IFCRELASSIGNSTOGROUP(@,$,$,$,(#1),$,#${group});`;
    const groups = "#2=IFCSYSTEM(@,$,$,$,$);\n#3=IFCZONE(@,$,$,$,$,$);";
    const at = open(wall(1), groups, assigns(4, 3), assigns(5, 2), assigns(6, 3), assigns(7, 99));
    expect(ids(groupsOf(at(1)))).toEqual([3, 2]);
  });

  test("what is no entity is refused by name", () => {
    expect(() => parentOf(undefined)).toThrow("parentOf: expected an entity, got undefined");
  });
});

describe("materialsOf", () => {
  const LIBRARY = `#10=IFCMATERIAL('Brick',$,$);
    #11=IFCMATERIAL('Wool',$,$);
    #12=IFCMATERIALLIST((#11,#99,#10));
    #20=IFCMATERIALLAYER(#10,100.,$,$,$,$,$);
    #21=IFCMATERIALLAYER($,40.,.T.,$,$,$,$);
    #22=IFCMATERIALLAYER(#11,0.,$,$,$,$,$);
    #23=IFCMATERIALLAYERSET((#22,#21,#20),$,$);
    #24=IFCMATERIALLAYERSETUSAGE(#23,.AXIS2.,.POSITIVE.,0.,$);
    #30=IFCMATERIALCONSTITUENT($,$,#10,0.25,$);
    #31=IFCMATERIALCONSTITUENTSET($,$,(#30));
    #32=IFCMATERIALCONSTITUENTSET($,$,$);
    #40=IFCMATERIALPROFILE($,$,#10,$,$,$);
    #41=IFCMATERIALPROFILESET($,$,(#40),$);
    #42=IFCMATERIALPROFILESETUSAGETAPERING(#41,$,$,#41,$);`;
  const madeOf = (id: number, object: number, material: number) =>
    `#${id}=IFCRELASSOCIATESMATERIAL(@,$,$,$,(#${object}),#${material});`;

  test.each([
    ["a material", 10, [{ material: 10 }]],
    ["a list", 12, [{ material: 11 }, { material: 10 }]],
    [
      "a usage of layers, one of which has no material",
      24,
      [
        { material: 11, part: 22, thickness: 0 },
        { material: 10, part: 20, thickness: 100 },
      ],
    ],
    ["constituents", 31, [{ material: 10, part: 30, fraction: 0.25 }]],
    ["an empty set, which still overrides the type's", 32, []],
    ["a tapering usage of profiles", 42, [{ material: 10, part: 40 }]],
    ["a dangling end, which leaves the type's", 99, [{ material: 11 }]],
  ])("%s", (_, material, expected) => {
    const at = open(LIBRARY, wall(1), wallType(2), typedBy(3, "#1", 2), madeOf(4, 2, 11), madeOf(5, 1, material));
    expect(plain(materialsOf(at(1)))).toStrictEqual(expected);
  });
});

describe("classificationsOf", () => {
  const system = (id: number, name: string) => `#${id}=IFCCLASSIFICATION($,$,$,'${name}',$,$,$);`;
  const reference = (id: number, source: string) => `#${id}=IFCCLASSIFICATIONREFERENCE($,'C${id}','N',${source},$,$);`;
  const classifies = (object: number, target: number) =>
    `#${100 + target}=IFCRELASSOCIATESCLASSIFICATION(@,$,$,$,(#${object}),#${target});`;

  test("its own override its type's, system by system, and follow edits", () => {
    const at = open(
      ...[wall(1), wallType(2), typedBy(3, "#1", 2), system(10, "A"), system(11, "A"), system(12, "B")],
      ...[reference(20, "#10"), reference(21, "#20"), reference(22, "#11")],
      ...[classifies(1, 21), classifies(2, 22), classifies(2, 12)],
    );
    expect(plain(classificationsOf(at(1)))).toStrictEqual([
      { reference: 21, source: 10, system: "A", code: "C21", name: "N" },
      { reference: 12, source: 12, system: "B" },
    ]);
    at(20).ReferencedSource = at(12);
    expect(classificationsOf(at(1)).map(({ system, code }) => `${system} ${code}`)).toEqual(["B C21", "A C22"]);
  });

  test.each(["$", "#99", "#21"])("a reference whose source is %s has no system", (source) => {
    const at = open(wall(1), reference(20, source), reference(21, "#20"), classifies(1, 20));
    expect(plain(classificationsOf(at(1)))).toStrictEqual([{ reference: 20, code: "C20", name: "N" }]);
  });

  test("IFC2X3 has item references and notations", () => {
    const records = `#1=IFCWALL(@,$,$,$,$,$,$,$);
      #10=IFCCLASSIFICATION('S','1',$,'A');
      #20=IFCCLASSIFICATIONREFERENCE($,'21.1','Outer',#10);
      #21=IFCCLASSIFICATIONNOTATION((#22));
      #22=IFCCLASSIFICATIONNOTATIONFACET('L6');
      #23=IFCCLASSIFICATIONITEM(#22,#10,'Walls');`;
    const model = ifc2x3.read(stepFile("IFC2X3", [records, classifies(1, 20), classifies(1, 21)].join("\n")));
    expect(plain(ifc2x3Elements.classificationsOf(model.get(1)))).toStrictEqual([
      { reference: 20, source: 10, system: "A", code: "21.1", name: "Outer" },
      { reference: 21, source: 10, system: "A", code: "L6", name: "Walls" },
    ]);
  });
});
