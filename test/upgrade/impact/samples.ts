// A line that is affected ends in `//! ` and the releases on the way to which it is. A `*` marks one that --fix settles.

export const IFC2X3_PROJECT: Record<string, string> = {
  "src/ifc.ts": `export * from "ifc-bindgen/ifc2x3";
export { IfcCurrencyEnum as Currency } from "ifc-bindgen/ifc2x3"; //! ifc4 ifc4x3
`,
  "src/report.ts": `import { attributesOf, isA, schema, IfcAirTerminalTypeEnum, IfcRoleEnum, type Entities, type Model } from "./ifc.js";
import type { IfcStair, IfcWall, IfcAirTerminalType, IfcFlowSegment, IfcRoof, IfcRamp, IfcActorRole } from "ifc-bindgen/ifc2x3";
import type { IfcBuildingElement } from "./ifc.js"; //! ifc4x3*
import type { IfcBuildingElementType as ElementType } from "ifc-bindgen/ifc2x3"; //! ifc4x3*
import type { IfcCalendarDate as Day } from "ifc-bindgen/ifc2x3"; //! ifc4 ifc4x3
import * as ifc from "ifc-bindgen/ifc2x3";
import { IfcDamperType_WR1 } from "ifc-bindgen/ifc2x3/rules"; //! ifc4* ifc4x3*
import * as rules from "ifc-bindgen/ifc2x3/rules";

// IfcBuildingElement, stair.ShapeType and "IfcCalendarDate" in a comment.
interface Own { ShapeType: string; OwnerHistory: number; kind: "EYEBALL" | "IfcCalendarDate" }
export function own(value: Own, all: (name: string) => void): unknown {
  all("IfcBuildingElement");
  const { ShapeType } = value;
  const copy: Own = { ShapeType, OwnerHistory: value.OwnerHistory, kind: "EYEBALL" };
  return copy.kind === "IfcCalendarDate" || value["ShapeType"] === "COMISSIONINGENGINEER";
}

export function names(model: Model, type: ElementType): unknown[] {
  const first: IfcBuildingElement | undefined = model.all("IfcWall")[0]; //! ifc4x3*
  return [
    first?.Name,
    type.ApplicableOccurrence,
    model.all("IfcWall").map((wall) => wall.GlobalId),
    model.all('IfcBuildingElement').length, //! ifc4 ifc4x3
    model.all("IfcElectricDistributionPoint").length, //! ifc4 ifc4x3
    isA(first, "IfcBuildingElement"), //! ifc4x3*
    ifc.isA(first, \`IfcProxy\`), //! ifc4x3
    attributesOf(schema, "IfcMove"), //! ifc4 ifc4x3
    ifc.IfcStructuralCurveTypeEnum.CABLE, //! ifc4* ifc4x3*
    model.all("IfcDamperType").map(IfcDamperType_WR1), //! ifc4* ifc4x3*
    rules.IfcWall_WR1, //! ifc4 ifc4x3
    rules.IfcCalendarDate_WR21, //! ifc4 ifc4x3
    rules.IfcDotProduct,
  ];
}

export function count<Name extends keyof Entities>(model: Model, name: Name): number {
  return model.all(name).length;
}
export const counts = (model: Model): number[] => [
  count(model, "IfcSlab"),
  count(model, "IfcBuildingElementType"), //! ifc4x3*
];
export const wanted: (keyof Entities)[] = [
  "IfcDoor",
  "IfcDoorStyle", //! ifc4x3
];
export type Style = Entities["IfcWindowStyle"]; //! ifc4x3

export function year(day: Day): number { //! ifc4 ifc4x3
  return day.YearComponent; //! ifc4 ifc4x3
}

export function attributes(wall: IfcWall, stair: Readonly<IfcStair>, pipe: IfcFlowSegment, either: IfcRoof | IfcRamp): unknown[] {
  const history = wall.OwnerHistory; //! ifc4 ifc4x3
  const { Name, ShapeType } = stair; //! ifc4* ifc4x3*
  const { ShapeType: shape } = either; //! ifc4* ifc4x3*
  let assigned: unknown;
  ({ ShapeType: assigned } = stair); //! ifc4* ifc4x3*
  wall.OwnerHistory = stair.OwnerHistory ?? history;
  return [
    history.CreationDate, //! ifc4 ifc4x3
    wall.OwnerHistory?.CreationDate,
    [Name, ShapeType, shape, assigned, wall.Tag, wall.HasOpenings, wall.ContainedInStructure],
    stair["ShapeType"], //! ifc4* ifc4x3*
    stair.ShapeType === "SPIRAL_STAIR", //! ifc4* ifc4x3*
    wall.HasPorts, //! ifc4 ifc4x3
    pipe.HasPorts,
    wall.IsDefinedBy.length, //! ifc4 ifc4x3
  ];
}
export type Shape = IfcStair["ShapeType"]; //! ifc4* ifc4x3*
export type Brief = Pick<IfcStair, "Name" | "ShapeType">; //! ifc4* ifc4x3*
export const brief = (stair: Brief): unknown => stair.ShapeType; //! ifc4* ifc4x3*
export const generic = <Stair extends IfcStair>(stair: Stair): unknown => stair.ShapeType; //! ifc4* ifc4x3*

export function items(terminal: IfcAirTerminalType, role: IfcActorRole, element: ifc.IfcElement): unknown[] {
  switch (element.$type) {
    case "IfcWall":
    case "IfcEquipmentElement": //! ifc4 ifc4x3
      break;
  }
  switch (terminal.PredefinedType) {
    case "GRILLE":
    case "IRIS": //! ifc4 ifc4x3
      return [];
  }
  return [
    element.$type === "IfcElectricalElement", //! ifc4 ifc4x3
    ["IfcSlab", "IfcElectricalElement"].includes(element.$type), //! ifc4 ifc4x3
    terminal.PredefinedType === "EYEBALL", //! ifc4 ifc4x3
    IfcAirTerminalTypeEnum.GRILLE,
    IfcAirTerminalTypeEnum.LINEARGRILLE, //! ifc4 ifc4x3
    IfcRoleEnum.COMISSIONINGENGINEER, //! ifc4* ifc4x3*
    role.Role !== "COMISSIONINGENGINEER", //! ifc4* ifc4x3*
  ];
}
export const labels: Partial<Record<IfcRoleEnum, string>> = {
  ARCHITECT: "architect",
  COMISSIONINGENGINEER: "engineer", //! ifc4* ifc4x3*
};
`,
  "src/walls.ts": `import { isA, type IfcWall } from "ifc-bindgen/ifc2x3";
import { propertySet } from "ifc-bindgen/ifc2x3/psets";

export const facts = (wall: IfcWall): unknown[] => [
  propertySet(wall, "Pset_WallCommon")?.IsExternal,
  propertySet(wall, "Pset_Draughting"), //! ifc4 ifc4x3
  wall.ContainedInStructure[0]?.RelatingStructure.Name,
  wall.Decomposes.map( //! ifc4 ifc4x3
    (relation) => relation.RelatingObject.Name,
  ),
  wall.HasAssociations.filter((each) => isA(each, "IfcRelAssociatesMaterial")),
];
`,
  "src/silent.ts": `import { isA, schema, type IfcPerson, type Model } from "./ifc.js";

const label = (person: { Id?: string; FamilyName?: string }): unknown => person.Id;
const surname = (person: { FamilyName?: string }): unknown => person.FamilyName;
const own = { entities: { IfcMove: 1 } };

export const stillCompiles = (model: Model, person: IfcPerson): unknown[] => [
  model.all("IfcBuildingElement").filter( //! ifc4 ifc4x3
    (each) =>
      isA(each, "IfcReinforcingBar") || //! ifc4 ifc4x3
      isA(each, "IfcWall") ||
      isA(each, "IfcPerson"),
  ),
  model.all("IfcObject").filter((each) => isA(each, "IfcProject")), //! ifc4 ifc4x3
  model.all("IfcElement").filter((each) => isA(each, "IfcReinforcingBar")),
  isA(model.get(1), "IfcProject"),
  label(person), //! ifc4 ifc4x3
  model.all("IfcPerson").map(label), //! ifc4 ifc4x3
  model.all("IfcPerson").map(surname),
  label({ Id: "7" }),
  schema.entities["IfcBuildingElement"], //! ifc4x3*
  schema.entities.IfcMove, //! ifc4 ifc4x3
  schema.types["IfcCurrencyEnum"], //! ifc4 ifc4x3
  schema.entities["IfcWall"],
  own.entities["IfcMove"],
];
`,
  "src/sets.ts": `import type { IfcBuildingStorey, IfcSpace, IfcFlowTerminal, IfcSite } from "./ifc.js";
import { findProperty, propertySet, propertySets, setProperties, templates, type PropertySets } from "ifc-bindgen/ifc2x3/psets";

export function sets(space: IfcSpace, storey: IfcBuildingStorey, terminal: IfcFlowTerminal, site: IfcSite): unknown[] {
  const common = propertySet(space, "Pset_SpaceCommon");
  const all = propertySets(space);
  const own = { Pset_SpaceCommon: { FloorCovering: "oak" } };
  const { NetAreaPlanned } = propertySet(storey, "Pset_BuildingStoreyCommon") ?? {}; //! ifc4* ifc4x3*
  setProperties(storey, "Pset_BuildingStoreyCommon", { GrossAreaPlanned: NetAreaPlanned }); //! ifc4* ifc4x3*
  setProperties(space, "Pset_SpaceCommon", { WallCovering: "paint" }); //! ifc4 ifc4x3
  setProperties(space, "Pset_SpaceCommon", { PubliclyAccessible: true });
  return [
    common?.FloorCovering, //! ifc4 ifc4x3
    common?.Category, //! ifc4 ifc4x3
    common?.NetPlannedArea,
    propertySet(site, "Pset_DrainageCatchment"), //! ifc4 ifc4x3
    propertySet(terminal, "Pset_LampTypeCommon"), //! ifc4 ifc4x3
    findProperty(space, "Pset_SpaceCommon", "FloorCovering"), //! ifc4 ifc4x3
    findProperty(space, "ACME", "FloorCovering"),
    all["Pset_SpaceCommon"]?.["CeilingCovering"], //! ifc4 ifc4x3
    all.Pset_Draughting, //! ifc4 ifc4x3
    all.ACME?.FloorCovering,
    templates["Pset_Draughting"], //! ifc4 ifc4x3
    own.Pset_SpaceCommon.FloorCovering,
  ];
}
export type Pump = PropertySets["Pset_FlowMovingDevicePump"]; //! ifc4* ifc4x3*
export const date = (set: PropertySets["Pset_ManufacturerOccurrence"]): unknown => set.AcquisitionDate; //! ifc4 ifc4x3
`,
  "src/rule-lists.ts": `export const KNOWN = [
  "ifcdampertype_wr1", //! ifc4* ifc4x3*
  "IfcCalendarDate.WR21", //! ifc4 ifc4x3
  "IfcRoot.UR1",
];
export const notes = { ignore: ["IfcCalendarDate.WR21"] };
`,
  "src/check.ts": `import { validate } from "ifc-bindgen/ifc2x3/rules";
import type { Model } from "./ifc.js";
import { KNOWN } from "./rule-lists.js";

const ignore = [...KNOWN, "reference"];
const options = { rules: ["IfcMove"] }; //! ifc4 ifc4x3
export const check = (model: Model, isQuick: boolean): unknown[] => [
  validate(model, { ignore }),
  validate(model, { ...options, maxIssues: 1 }),
  validate(model, { rules: isQuick ? ["IfcDamperType.WR1"] : ["where"] }), //! ifc4* ifc4x3*
  validate(model, { rules: ["IfcDamperType", "IfcSingleProjectInstance"] }),
];
`,
  "src/mixed.ts": `import type { IfcPerson } from "./ifc.js";

export const either = (value: IfcPerson | { Id: string }): unknown => value.Id; //! ifc4 ifc4x3
export const pattern = ({ Id }: IfcPerson | Record<"Id", string>): unknown => Id; //! ifc4 ifc4x3
export const both = (value: IfcPerson & { Id: string }): unknown => value.Id; //! ifc4 ifc4x3
export const table = (value: IfcPerson | Record<string, string>): unknown => value["Id"]; //! ifc4 ifc4x3
export const tells = (value: IfcPerson | { Identification: string }): unknown => "Id" in value; //! ifc4 ifc4x3
export const maybe = (value: (IfcPerson & { note: string }) | undefined): unknown => value?.Id; //! ifc4* ifc4x3*
`,
  "src/build.ts": `import { createModel, type IfcOwnerHistory, type IfcPropertySingleValue, type Inits } from "./ifc.js";
import { Currency } from "./ifc.js"; //! ifc4 ifc4x3

export function build(OwnerHistory: IfcOwnerHistory, Id: string, property: IfcPropertySingleValue, amount: number): void {
  const model = createModel();
  const wall = model.create("IfcWall", { OwnerHistory, Name: "ShapeType" });
  model.create("IfcStair", {
    OwnerHistory,
    ShapeType: "SPIRAL_STAIR", //! ifc4* ifc4x3*
  });
  model.create("IfcPerson", { Id }); //! ifc4* ifc4x3*
  const loose = { Id, FamilyName: "Doe" };
  model.create("IfcPerson", loose); //! ifc4 ifc4x3
  model.create("IfcPerson", {
    ...loose, //! ifc4 ifc4x3
    GivenName: "Jo",
  });
  const typed: Inits["IfcOrganization"] = { Id, Name: "Acme" }; //! ifc4* ifc4x3*
  model.create("IfcOrganization", { ...typed });
  model.create("IfcSpace", {
    OwnerHistory,
    CompositionType: "ELEMENT",
    InteriorOrExteriorSpace: "INTERNAL", //! ifc4 ifc4x3
  });
  model.create("IfcFastenerType", { //! ifc4 ifc4x3
    OwnerHistory,
  });
  model.create("IfcLocalTime", { //! ifc4 ifc4x3
    HourComponent: 12,
  });
  model.create("IfcMonetaryUnit", { Currency: "EUR" });
  model.create("IfcMonetaryUnit", { Currency: Currency.EUR }); //! ifc4 ifc4x3
  model.create("IfcQuantityCount", { Name: "Doors", CountValue: 4 });
  model.create("IfcQuantityCount", { Name: "Doors", CountValue: amount }); //! ifc4x3
  model.create("IfcPropertySingleValue", { Name: "Note", Description: "x" }); //! ifc4x3*
  property.NominalValue = { $type: "IfcLabel", value: "IfcCalendarDate" };
  const group = model.create("IfcRelAggregates", { OwnerHistory, RelatingObject: wall, RelatedObjects: [] });
  model.add(group, "RelatedObjects", wall);
  for (const schedule of model.all("IfcCostSchedule")) {
    model.discard(schedule, "TargetUsers"); //! ifc4 ifc4x3
    schedule.UpdateDate = undefined;
    schedule.SubmittedOn = model.get(1) as never as typeof schedule.UpdateDate;
  }
}
`,
};

export const IFC4_PROJECT: Record<string, string> = {
  "src/main.ts": `import { isA, read, type IfcBuildingElement, type IfcFillAreaStyle, type IfcSurfaceStyle } from "ifc-bindgen/ifc4"; //! ifc4x3*
import { IfcBuildingElement_MaxOneMaterialAssociation as hasOneMaterial } from "ifc-bindgen/ifc4/rules"; //! ifc4x3*

const model = read("");
export const elements: IfcBuildingElement[] = model.all("IfcBuildingElement"); //! ifc4x3*
export const checked = elements.map(hasOneMaterial);
export const beams = elements.filter((each) => isA(each, "IfcBeamStandardCase")); //! ifc4x3
export const notes = model.all("IfcProperty").map(({ Description }) => Description); //! ifc4x3*
export const descriptions = elements.map(({ Description }) => Description);
export const isModel = (style: IfcFillAreaStyle): unknown => style.ModelorDraughting; //! ifc4x3*
export const dimensions = model.all("IfcCartesianPoint").map((point) => point.Dim); //! ifc4x3
export const styled = (style: IfcSurfaceStyle): unknown => [
  model.create("IfcStyledItem", { Styles: [style] }),
  model.create("IfcPresentationStyleAssignment", { //! ifc4x3
    Styles: [
      style,
      { $type: "IfcNullStyle", value: "NULL" }, //! ifc4x3
    ],
  }),
];
export const later = async (): Promise<unknown> => (await import("ifc-bindgen/ifc4")).createModel();
`,
  "src/clash.ts": `import type { IfcBuildingElement } from "ifc-bindgen/ifc4"; //! ifc4x3*
export interface IfcBuiltElement { readonly source: IfcBuildingElement }
export type Type = import("ifc-bindgen/ifc4").IfcBuildingElementType; //! ifc4x3*
`,
  "src/sets.ts": `import type { IfcLamp, IfcSpace, Model } from "ifc-bindgen/ifc4";
import { propertySet } from "ifc-bindgen/ifc4/psets";
import { validate } from "ifc-bindgen/ifc4/rules";
export const colour = (lamp: IfcLamp): unknown => propertySet(lamp, "Pset_LampTypeCommon")?.ColorTemperature; //! ifc4x3*
export const light = (space: IfcSpace): unknown => propertySet(space, "Pset_SpaceLightingRequirements")?.Illuminance; //! ifc4x3*
export const check = (model: Model): unknown => [
  validate(model, { ignore: ["IfcBuildingElement.MaxOneMaterialAssociation"] }), //! ifc4x3*
  validate(model, { ignore: ["IfcBuildingElement"] }), //! ifc4x3*
  validate(model, { ignore: ["IfcProxy.WR1"] }), //! ifc4x3
];
`,
  "src/plain.js": `/** @param {import("ifc-bindgen/ifc4").IfcWorkTime} time */
export function start(time) {
  return time.Start; //! ifc4x3*
}
`,
};
