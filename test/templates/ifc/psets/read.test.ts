import { describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import * as psets2x3 from "../../../../generated/ifc2x3/psets.js";
import { read } from "../../../../generated/ifc4/index.js";
import { findProperty, propertySet, propertySets } from "../../../../generated/ifc4/psets.js";
import { defines, set, single, stepFile, wall, wallType } from "./files.js";

function wallWith(...records: string[]) {
  return read(stepFile("IFC4", [wall(1), ...records].join("\n"))).all("IfcWall")[0];
}

/** A wall whose set has the property #4. */
function holding(name: string, ...records: string[]) {
  return wallWith(defines(2, "#1", "#3"), set(3, name, "#4"), ...records);
}

describe("a value is given only as what it is", () => {
  test.each([
    ["Pset_WallCommon", "IsExternal", "IFCBOOLEAN(.F.)", false, false],
    ["Pset_WallCommon", "IsExternal", "IFCLOGICAL(.T.)", true, true],
    ["Pset_WallCommon", "IsExternal", "IFCLOGICAL(.U.)", undefined, "UNKNOWN"],
    ["Pset_WallCommon", "IsExternal", "IFCLABEL('TRUE')", undefined, "TRUE"],
    ["Pset_WallCommon", "IsExternal", "IFCINTEGER(1)", undefined, 1],
    ["Pset_WallCommon", "IsExternal", "$", undefined, undefined],
    ["Pset_WallCommon", "Reference", "IFCLABEL('W1')", "W1", "W1"],
    ["Pset_WallCommon", "Reference", `IFCTEXT('${"x".repeat(256)}')`, undefined, "x".repeat(256)],
    ["Pset_WallCommon", "ThermalTransmittance", "IFCLENGTHMEASURE(2.)", undefined, 2],
    ["Pset_WallCommon", "ThermalTransmittance", "IFCREAL(2.)", undefined, 2],
    ["Pset_WallCommon", "Status", "IFCLABEL('NEW')", ["NEW"], "NEW"],
    ["Pset_WallCommon", "Status", "IFCLABEL('Planned')", undefined, "Planned"],
    ["Pset_ConcreteElementGeneral", "ConcreteCover", "IFCLENGTHMEASURE(2.)", 2, 2],
    ["Pset_ConcreteElementGeneral", "ConcreteCover", "IFCLENGTHMEASURE(-2.)", undefined, -2],
    ["Pset_Warranty", "WarrantyStartDate", "IFCLABEL('soon')", undefined, "soon"],
  ])("%s.%s, case %#", (name, property, value, typed, plain) => {
    const subject = holding(name, single(4, property, value));
    expect(propertySet(subject, name)).toEqual({ [property]: typed });
    expect(propertySets(subject)[name][property]).toEqual(plain);
  });

  test("one stray item spoils an enumerated value", () => {
    const subject = holding(
      "Pset_WallCommon",
      "#4=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW'),IFCLABEL('Odd')),$);",
    );
    expect(propertySet(subject, "Pset_WallCommon")).toEqual({});
    expect(propertySets(subject)).toEqual({ Pset_WallCommon: { Status: ["NEW", "Odd"] } });
  });

  test("an area is not a length", () => {
    const subject = wallWith(
      defines(2, "#1", "#3"),
      "#3=IFCELEMENTQUANTITY(@,$,'Qto_WallBaseQuantities',$,$,(#4,#5));",
      "#4=IFCQUANTITYAREA('Length',$,$,3.,$);",
      "#5=IFCQUANTITYLENGTH('Width',$,$,0.2,$);",
    );
    expect(propertySet(subject, "Qto_WallBaseQuantities")).toEqual({ Width: 0.2 });
    expect(propertySets(subject)).toEqual({ Qto_WallBaseQuantities: { Length: 3, Width: 0.2 } });
  });
});

test("an occurrence overrides its type property by property, even with no value or a wrong one", () => {
  const subject = wallWith(
    wallType(10, "#12", "#1"),
    set(12, "Pset_WallCommon", "#13,#14,#15,#16"),
    ...["IsExternal", "LoadBearing", "Combustible", "Compartmentation"].map((name, index) =>
      single(13 + index, name, "IFCBOOLEAN(.T.)"),
    ),
    defines(2, "#1", "#3"),
    set(3, "Pset_WallCommon", "#4,#5,#6"),
    single(4, "IsExternal", "IFCBOOLEAN(.F.)"),
    single(5, "Combustible", "$"),
    single(6, "Compartmentation", "IFCLABEL('no')"),
  );
  expect(propertySet(subject, "Pset_WallCommon")).toEqual({ IsExternal: false, LoadBearing: true });
  expect(propertySet(subject.IsTypedBy[0].RelatingType, "Pset_WallCommon")?.IsExternal).toBe(true);
  expect(propertySet(subject, "Pset_Warranty")).toBeUndefined();
  expect(findProperty(subject, "Pset_WallCommon", "LoadBearing")?.$id).toBe(14);
});

test("the sets of an IfcPropertySetDefinitionSet are found, whatever they are called", () => {
  const subject = wallWith(
    defines(2, "#1", "IFCPROPERTYSETDEFINITIONSET((#3,#5))"),
    set(3, "__proto__", "#4"),
    single(4, "constructor", "IFCLABEL('a')"),
    set(5, "Mine", "#6,#99"),
    single(6, "__proto__", "IFCLABEL('b')"),
  );
  const sets = propertySets(subject);
  expect(JSON.stringify(sets)).toBe('{"__proto__":{"constructor":"a"},"Mine":{"__proto__":"b"}}');
  expect([sets["toString"], sets["Mine"]["constructor"]]).toEqual([undefined, undefined]);
});

describe("complex properties", () => {
  const complex = (id: number, members: string): string => `#${id}=IFCCOMPLEXPROPERTY('C${id}',$,'U',(${members}));`;

  test("end where they contain themselves", () => {
    const subject = holding("Mine", complex(4, "#5"), complex(5, "#4,#6"), single(6, "X", "IFCINTEGER(1)"));
    expect(JSON.stringify(propertySets(subject))).toBe('{"Mine":{"C4":{"C5":{"X":1}}}}');
  });

  test("are read to a depth of 32, and once each", () => {
    const ladder = Array.from({ length: 20_000 }, (_, index) => {
      const next = 6 + index - (index % 2);
      return complex(4 + index, `#${next},#${next + 1}`);
    });
    let depth = 0;
    for (let at = propertySets(holding("Mine", ladder.join("\n")))["Mine"]; at; at = Object.values(at)[0]) depth++;
    expect(depth).toBe(33);
  });
});

test("IFC2X3 finds the type through IsDefinedBy, and honours IfcRelOverridesProperties", () => {
  const model = ifc2x3.read(
    stepFile(
      "IFC2X3",
      `#1=IFCWALL(@,$,$,$,$,$,$,$);
       #2=IFCRELOVERRIDESPROPERTIES(@,$,$,$,(#1),#3,(#5));
       ${set(3, "Pset_WallCommon", "#4")}
       ${single(4, "IsExternal", "IFCBOOLEAN(.T.)")}
       ${single(5, "IsExternal", "IFCBOOLEAN(.F.)")}
       ${wallType(10, "#12", "#1")}
       ${set(12, "Pset_WallCommon", "#13")}
       ${single(13, "FireRating", "IFCLABEL('F90')")}`,
    ),
  );
  const [subject] = model.all("IfcWall");
  expect(psets2x3.propertySet(subject, "Pset_WallCommon")).toEqual({ IsExternal: false, FireRating: "F90" });
  expect(() => propertySets(subject)).toThrow("IfcWall #1 is of the IFC2X3 bindings");
});

test("a mistake in the call is named", () => {
  expect(() => propertySet(wallWith(), "constructor")).toThrow('There is no template for the set "constructor"');
  expect(() => propertySets(undefined)).toThrow("Expected an entity, got undefined");
});
