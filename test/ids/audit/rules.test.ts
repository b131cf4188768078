import { describe, expect, test } from "@jest/globals";
import { auditIds, parseIds } from "../../../ids/index.js";
import {
  attribute,
  classification,
  entity,
  ids,
  material,
  oneOf,
  optional,
  partOf,
  pattern,
  prohibited,
  property,
  restriction,
  specification,
  WALL,
} from "../read/xml.js";

async function audit(applicability: string, requirements = "", options = {}) {
  return (await auditIds(parseIds(ids(specification(applicability, requirements, options))))).specifications[0];
}

/** The applicability, the requirements, and the start of each diagnostic. */
type Case = [applicability: string, requirements: string, ...expected: string[]];

function cases(ifcVersion: string, table: Case[]): void {
  const rows = table.map(([applicability, requirements, ...expected]) => ({ applicability, requirements, expected }));
  test.each(rows)(`${ifcVersion} case $#: $expected`, async ({ applicability, requirements, expected }) => {
    const { diagnostics } = await audit(applicability, requirements, { ifcVersion });
    const found = diagnostics.map(
      ({ severity, message }) => `${severity}: ${message.replace(`in ${ifcVersion}, `, "")}`,
    );
    expect(found).toEqual(expected.map((start) => expect.stringContaining(start)));
  });
}

const [DOOR, TASK, FLIGHT, POINT] = ["IFCDOOR", "IFCTASK", "IFCSTAIRFLIGHT", "IFCCARTESIANPOINT"].map((name) =>
  entity(name),
);
const typed = (dataType: string, value: string): string => property("Mine", "P", dataType, value);

describe("entities", () => {
  cases("IFC4", [
    [WALL, entity(oneOf("IFCWALL", "IFCSLAB"))],
    [entity("IFCWAL"), attribute("Name"), 'error: unknown entity "IFCWAL"; did you mean IFCWALL?'],
    [entity("Wall"), "", 'error: unknown entity "Wall"; did you mean IFCWALL?'],
    [entity("IfcWall"), "", "error: an entity's name must be in upper case; did you mean IFCWALL?"],
    [entity("__proto__"), "", 'error: unknown entity "__proto__"'],
    [
      entity("IFCFEATUREELEMENTADDITION"),
      "",
      "error: IFCFEATUREELEMENTADDITION is abstract, and an entity facet does not match subtypes; list IFCPROJECTIONELEMENT",
    ],
    [entity(oneOf("IFCWALL", "IFCSLAP")), "", 'warning: unknown entity "IFCSLAP"; did you mean IFCSLAB?'],
    [entity(pattern("Ifc.*")), "", "error: the restriction matches no entity"],
    [
      entity("IFCWALLSTANDARDCASE"),
      WALL,
      "error: the specification applies to IfcWallStandardCase, which is never exactly IfcWall",
    ],
    [entity("IFCFLOWTERMINAL"), entity("IFCAIRTERMINAL"), "error: the specification applies to IfcFlowTerminal"],
  ]);
  cases("IFC2X3", [
    [entity("IFCAIRTERMINAL", "DIFFUSER"), attribute("Tag")],
    [entity("IFCFLOWTERMINAL"), entity("IFCAIRTERMINAL")],
    [entity("IFCLAMP"), entity("IFCAIRTERMINAL"), "error: the specification applies to"],
    [
      entity("IFCAIRTERMINAL"),
      attribute("PredefinedType"),
      'error: there is no attribute "PredefinedType" on IfcFlowTerminal',
    ],
  ]);
});

describe("predefined types", () => {
  cases("IFC4X3_ADD2", [
    [entity("IFCWALL", "SHEAR"), ""],
    [entity("IFCWALL", "Radiation barrier"), ""],
    [
      entity("IFCWALL", "SOLIDWAL"),
      "",
      'warning: "SOLIDWAL" is no predefined type of IfcWall, and matches only as a user\'s text; did you mean SOLIDWALL?',
    ],
    [
      entity("IFCALIGNMENTCANTSEGMENT", "SINECURV"),
      "",
      'error: "SINECURV" is no predefined type of IfcAlignmentCantSegment; did you mean SINECURVE?',
    ],
    [entity("IFCALIGNMENTCANTSEGMENT", pattern("X.*")), "", "error: the restriction matches no predefined type"],
    [entity("IFCPERSON", "A"), "", "error: there is no predefined type on IfcPerson"],
  ]);
  cases("IFC2X3", [
    [entity("IFCWALLSTANDARDCASE", "SHEAR"), ""],
    [entity("IFCDOOR", "GATE"), "", "error: there is no predefined type on IfcDoor"],
  ]);
});

describe("attributes", () => {
  cases("IFC4", [
    [WALL, attribute("Nmae"), 'error: there is no attribute "Nmae" on IfcWall; did you mean Name?'],
    [WALL, attribute("constructor"), 'error: there is no attribute "constructor"'],
    [WALL, attribute("HasOpenings"), "error: HasOpenings is an inverse attribute"],
    [POINT, attribute("Dim"), "error: Dim is a derived attribute"],
    [entity("IFCSIUNIT"), attribute("Dimensions"), "error: Dimensions is a derived attribute"],
    [WALL, attribute(pattern("X.*")), "error: the restriction matches no stored attribute of IfcWall"],
    [WALL, attribute(oneOf("Name", "Tga")), 'warning: there is no attribute "Tga"'],
    [entity(oneOf("IFCWALL", "IFCDOOR")), attribute("OverallWidth")],
    [attribute("OverallWidth"), attribute("IsMilestone"), 'error: there is no attribute "IsMilestone"'],
    [
      entity(oneOf("IFCTASK", "IFCDOOR")),
      attribute("Tag") + attribute("IsMilestone"),
      "warning: no entity can meet both",
    ],
    [TASK, attribute("TaskTime")],
    [TASK, attribute("TaskTime", "1"), "error: IfcTaskTime is an entity"],
    [POINT, attribute("Coordinates", "1"), "error: LIST [1:3] OF IfcLengthMeasure is a list"],
    [entity("IFCPROPERTYSINGLEVALUE"), attribute("NominalValue", "1"), "error: IfcValue is a select"],
    [
      DOOR,
      attribute("OperationType", "REVOLVNG"),
      'error: "REVOLVNG" is no IfcDoorTypeOperationEnum; did you mean REVOLVING?',
    ],
    [DOOR, attribute("OperationType", pattern("REV.*"))],
    [DOOR, attribute("OperationType", pattern("X.*")), "error: no IfcDoorTypeOperationEnum meets"],
    [FLIGHT, attribute(oneOf("Name", "NumberOfRisers"), "many")],
  ]);
});

describe("values", () => {
  const number = (parts: Record<string, string | string[]>): string => restriction(parts, "double");
  cases("IFC4", [
    [WALL, typed("IFCREAL", "1.5e3") + typed("IFCREAL", "42.") + typed("IFCINTEGER", "-3") + typed("IFCBOOLEAN", "0")],
    [WALL, typed("IFCREAL", "1,5"), 'error: "1,5" is no IfcReal'],
    [WALL, typed("IFCINTEGER", "3.0"), 'error: "3.0" is no IfcInteger'],
    [WALL, typed("IFCBOOLEAN", "TRUE"), 'error: "TRUE" is no IfcBoolean'],
    [WALL, typed("IFCLOGICAL", "UNKNOWN"), 'error: "UNKNOWN" is no IfcLogical that can match'],
    [WALL, typed("IFCLABEL", ""), "error: an empty value matches nothing"],
    [WALL, typed("IFCLABEL", "A "), 'warning: the space around "A " must match too'],
    [WALL, typed("IFCDATE", "30.6.2024"), 'warning: "30.6.2024" does not have the form of an IfcDate'],
    [WALL, typed("IFCREAL", number({ enumeration: ["1", "two"] })), 'warning: "two" is no IfcReal'],
    [
      WALL,
      typed("IFCREAL", number({ enumeration: ["1", "2"], minExclusive: "2" })),
      "error: no IfcReal meets all parts",
    ],
    [WALL, typed("IFCREAL", pattern(".*")), "error: a pattern matches only text"],
    [WALL, typed("IFCREAL", number({ length: "2" })), "error: only text has a length"],
    [WALL, typed("IFCLABEL", restriction({ totalDigits: 2 })), "error: only numbers have digits"],
    [WALL, typed("IFCLABEL", pattern("")), "error: an empty pattern matches nothing"],
    [WALL, typed("IFCLABEL", restriction({ minLength: 3, maxLength: 2 })), "error: no text that counts as a value"],
    [WALL, typed("IFCLABEL", number({ minInclusive: "30" })), 'error: IfcLabel cannot be compared with the bound "30"'],
    [WALL, typed("IFCREAL", number({ minInclusive: "3 m" })), 'error: the bound "3 m" is no number'],
    [WALL, typed("IFCREAL", number({ minInclusive: "2", maxInclusive: "2" }))],
    [WALL, typed("IFCREAL", number({ minInclusive: "2", maxInclusive: "INF" }))],
    [WALL, typed("IFCREAL", number({ minInclusive: "2", maxExclusive: "2" })), "error: no IfcReal lies between"],
    [WALL, typed("IFCREAL", number({ minInclusive: "10", maxInclusive: "9" })), "error: no IfcReal lies between"],
    [WALL, typed("IFCINTEGER", number({ minExclusive: "1", maxExclusive: "2" })), "error: no IfcInteger lies between"],
    [WALL, typed("IFCINTEGER", number({ minInclusive: "1.5" })), "warning: the bound 1.5 is no whole number"],
    [WALL, typed("IFCDATE", restriction({ minInclusive: "2024-01-01", maxInclusive: "2024-06-30" }, "date"))],
    [
      WALL,
      typed("IFCDATE", restriction({ minInclusive: "2025-01-01", maxInclusive: "2024-06-30" }, "date")),
      "error: no IfcDate lies",
    ],
    [WALL, typed("IFCREAL", oneOf("1")), "warning: the base xs:string does not suit IfcReal"],
  ]);

  test("a long list of faults is cut short", async () => {
    const { diagnostics } = await audit(
      entity(oneOf("IFCWALL", ...Array.from({ length: 99 }, (_, index) => `X${index}`))),
    );
    expect(diagnostics).toHaveLength(21);
    expect(diagnostics.at(-1).message).toContain("more faults than are shown");
  });
});

describe("properties", () => {
  cases("IFC4", [
    [entity("IFCMATERIAL"), property("Mine", "P")],
    [POINT, property("Mine", "P"), "error: there can be no property on IfcCartesianPoint"],
    [WALL, property("Mine", "P", "IFCLABLE"), 'error: unknown data type "IFCLABLE"; did you mean IFCLABEL?'],
    [WALL, property("Mine", "P", "IFCLENGTH"), 'error: unknown data type "IFCLENGTH"; did you mean IFCLENGTHMEASURE?'],
    [WALL, property("Mine", "P", "IFCVALUE"), 'error: unknown data type "IFCVALUE"'],
    [WALL, property("Mine", ""), "error: an empty value matches nothing"],
    [
      DOOR,
      typed("IFCDOORPANELOPERATIONENUM", "SLIDNG"),
      'warning: "SLIDNG" is no IfcDoorPanelOperationEnum; did you mean SLIDING?',
    ],
  ]);
  cases("IFC2X3", [[WALL, property("Mine", "P", "IFCDATE"), 'error: unknown data type "IFCDATE"']]);
});

describe("standard sets", () => {
  cases("IFC4", [
    [entity("IFCWALLTYPE"), property("Pset_WallCommon", "IsExternal", "IFCBOOLEAN", "true")],
    [WALL, property("Qto_WallBaseQuantities", "Length", "IFCLENGTHMEASURE") + property("ePset_WallCommon", "P")],
    [WALL, property("constructor", "__proto__") + property(pattern("Pset_.*Common"), "Mine")],
    [
      WALL,
      property("Pset_WallComon", "P"),
      'warning: "Pset_WallComon" is no standard set; did you mean Pset_WallCommon?',
    ],
    [WALL, property("Pest_WallCommon", "P"), "did you mean Pset_WallCommon?"],
    [
      WALL,
      property("Pset_Ourselves", "P"),
      'warning: "Pset_Ourselves" is no standard set, although its prefix is reserved',
    ],
    [WALL, property(pattern("Pset_Our.*"), "P"), "warning: the pattern matches no standard set"],
    [DOOR, property("Pset_WallCommon", "IsExternal"), "warning: Pset_WallCommon is meant for IfcWall"],
    [
      WALL,
      property("Pset_WallCommon", "FireRatng"),
      'warning: there is no standard property "FireRatng" in Pset_WallCommon; did you mean FireRating?',
    ],
    [WALL, property("Pset_WallCommon", pattern("X.*")), "warning: the restriction matches no standard property"],
    [
      WALL,
      property("Pset_WallCommon", "IsExternal", "IFCLABEL"),
      "warning: in the standard, IsExternal has the data type IFCBOOLEAN, not IFCLABEL",
    ],
    [
      WALL,
      property("Pset_WallCommon", "IsExternal", undefined, "yes"),
      "warning: a property with a value should",
      "warning: in the standard, IsExternal is an IfcBoolean, which cannot",
    ],
    [
      WALL,
      property("Pset_WallCommon", "Status", "IFCLABEL", "EXISTNG"),
      'warning: in the standard, Status has no value "EXISTNG"; did you mean EXISTING?',
    ],
    [
      entity("IFCACTIONREQUEST"),
      property("Pset_ActionRequest", "RequestSourceName"),
      "is a reference property, which IDS cannot check",
    ],
  ]);
  cases("IFC2X3", [
    [WALL, property("Qto_WallBaseQuantities", "Length")],
    [entity("IFCAIRTERMINAL"), property("Pset_AirTerminalTypeCommon", "Shape")],
  ]);
});

describe("relationships", () => {
  cases("IFC4", [
    [entity("IFCMATERIAL"), classification("Uniclass")],
    [POINT, classification("Uniclass"), "error: there can be no classification on IfcCartesianPoint"],
    [WALL, classification(""), "error: an empty value matches nothing"],
    [entity("IFCMATERIAL"), material(), "error: there can be no material on IfcMaterial"],
    [DOOR, partOf(WALL, "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT") + partOf(entity("IFCZONE"))],
    [DOOR, partOf(entity("IFCSPAEC")), 'error: unknown entity "IFCSPAEC"; did you mean IFCSPACE?'],
    [DOOR, partOf(WALL, "IFCRELASSIGNSTOGROUP"), "error: nothing can be part of IfcWall through IFCRELASSIGNSTOGROUP"],
    [
      TASK,
      partOf(entity("IFCSITE"), "IFCRELCONTAINEDINSPATIALSTRUCTURE"),
      "error: an instance of IfcTask cannot be part of anything",
    ],
  ]);
});

describe("cardinalities", () => {
  cases("IFC4", [
    [WALL, prohibited(attribute("Nmae")), 'warning: this prohibited facet never matches: there is no attribute "Nmae"'],
    [TASK, optional(attribute("Priority", "high")), "warning: this optional facet never matches"],
    [TASK, optional(attribute("IsMilestone", "yes")), 'error: "yes" is no IfcBoolean'],
    [WALL, prohibited(attribute("GlobalId")), "warning: the schema requires this attribute"],
    [WALL, optional(attribute("Name")), "warning: an optional attribute facet should have a value"],
    [WALL, optional(property("Mine", "P")), "warning: an optional property should have a dataType"],
    [WALL, prohibited(property("Mine", "P", "IFCLABEL")), "warning: a prohibited property should have neither"],
  ]);

  test.each([
    ['minOccurs="0" maxOccurs="0"', material(), ["error"]],
    ['minOccurs="0" maxOccurs="0"', "", []],
    ['minOccurs="0"', "", ["warning"]],
  ])("a specification with %s and the requirements '%s'", async (occurs, requirements, severities) => {
    const { diagnostics } = await audit(WALL, requirements, { occurs });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
  });
});

test("the entities that apply, and those that can pass", async () => {
  const applicability = entity(oneOf("IFCDOOR", "IFCTASK", "IFCWALL")) + attribute("Tag");
  expect(await audit(applicability, attribute("OverallWidth") + prohibited(attribute("OperationType")))).toMatchObject({
    applicableEntities: ["IfcDoor", "IfcWall"],
    passingEntities: ["IfcDoor"],
  });
});

test("a diagnostic is given once, with its place and the listed releases in which it holds", async () => {
  const document = parseIds(ids(specification(entity("IFCALIGNMENT"), "", { ifcVersion: "IFC2X3 IFC4 IFC4X3_ADD2" })));
  const message = expect.stringContaining('in IFC2X3 and IFC4, unknown entity "IFCALIGNMENT"');
  expect((await auditIds(document)).diagnostics).toMatchObject([{ severity: "error", line: 4, column: 15, message }]);
  expect((await auditIds(document, { release: "ifc4x3" })).diagnostics).toEqual([]);
});
