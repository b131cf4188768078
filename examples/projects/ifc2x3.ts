// A small IFC2X3 project. This release wants an owner history on every object, and has no IfcDamper: a damper is an
// IfcFlowController with an IfcDamperType.
import { writeFileSync } from "node:fs";
import { createModel, write, type IfcLocalPlacement, type IfcObjectPlacement } from "ifc-bindgen/ifc2x3";
import { validate } from "ifc-bindgen/ifc2x3/rules";

const model = createModel({
  header: { name: "project-ifc2x3.ifc", description: ["ViewDefinition [CoordinationView_V2.0]"] },
});

const firm = model.create("IfcOrganization", { Name: "Example Engineers" });
const OwnerHistory = model.create("IfcOwnerHistory", {
  OwningUser: model.create("IfcPersonAndOrganization", {
    ThePerson: model.create("IfcPerson", { GivenName: "Zoë" }),
    TheOrganization: firm,
  }),
  OwningApplication: model.create("IfcApplication", {
    ApplicationDeveloper: firm,
    Version: "1.0",
    ApplicationFullName: "Plant room builder",
    ApplicationIdentifier: "plant-room",
  }),
  ChangeAction: "ADDED",
  CreationDate: Math.floor(Date.now() / 1000),
});

const zero = model.create("IfcCartesianPoint", { Coordinates: [0, 0, 0] });
const origin = model.create("IfcAxis2Placement3D", { Location: zero });
const ContextOfItems = model.create("IfcGeometricRepresentationContext", {
  WorldCoordinateSystem: origin,
  CoordinateSpaceDimension: 3,
  ContextType: "Model",
});
const Units = [model.create("IfcSIUnit", { UnitType: "LENGTHUNIT", Name: "METRE" })];
const project = model.create("IfcProject", {
  OwnerHistory,
  Name: "Plant room",
  RepresentationContexts: [ContextOfItems],
  UnitsInContext: model.create("IfcUnitAssignment", { Units }),
});

function place(PlacementRelTo?: IfcObjectPlacement): IfcLocalPlacement {
  return model.create("IfcLocalPlacement", { PlacementRelTo, RelativePlacement: origin });
}

const spatial = { OwnerHistory, CompositionType: "ELEMENT" } as const;
const site = model.create("IfcSite", { ...spatial, Name: "Yard", ObjectPlacement: place() });
const building = model.create("IfcBuilding", {
  ...spatial,
  Name: "Annexe",
  ObjectPlacement: place(site.ObjectPlacement),
});
const storey = model.create("IfcBuildingStorey", { ...spatial, Name: "Ground floor" });
storey.ObjectPlacement = place(building.ObjectPlacement);
model.create("IfcRelAggregates", { OwnerHistory, RelatingObject: project, RelatedObjects: [site] });
model.create("IfcRelAggregates", { OwnerHistory, RelatingObject: site, RelatedObjects: [building] });
model.create("IfcRelAggregates", { OwnerHistory, RelatingObject: building, RelatedObjects: [storey] });

const centre = model.create("IfcAxis2Placement2D", {
  Location: model.create("IfcCartesianPoint", { Coordinates: [2.5, 0.1] }),
});
const SweptArea = model.create("IfcRectangleProfileDef", { ProfileType: "AREA", Position: centre, XDim: 5, YDim: 0.2 });
const up = model.create("IfcDirection", { DirectionRatios: [0, 0, 1] });
const body = model.create("IfcShapeRepresentation", {
  ContextOfItems,
  RepresentationIdentifier: "Body",
  RepresentationType: "SweptSolid",
  Items: [model.create("IfcExtrudedAreaSolid", { SweptArea, Position: origin, ExtrudedDirection: up, Depth: 3 })],
});
const wall = model.create("IfcWall", { OwnerHistory, Name: "Brandwand Süd" });
wall.ObjectPlacement = place(storey.ObjectPlacement);
wall.Representation = model.create("IfcProductDefinitionShape", { Representations: [body] });

const damper = model.create("IfcFlowController", { OwnerHistory, Name: "Riser's damper" });
damper.ObjectPlacement = place(wall.ObjectPlacement);
const RelatingType = model.create("IfcDamperType", { OwnerHistory, Name: "FD 90", PredefinedType: "FIREDAMPER" });
model.create("IfcRelDefinesByType", { OwnerHistory, RelatingType, RelatedObjects: [damper] });
const RelatedElements = [wall, damper];
model.create("IfcRelContainedInSpatialStructure", { OwnerHistory, RelatingStructure: storey, RelatedElements });

for (const issue of validate(model)) console.log(issue.message);
writeFileSync("project-ifc2x3.ifc", write(model));
