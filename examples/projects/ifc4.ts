// A small IFC4 project: a site, a building, a storey, an extruded wall, and a fire damper with its type.
import { writeFileSync } from "node:fs";
import {
  createModel,
  write,
  type IfcAxis2Placement3D,
  type IfcLocalPlacement,
  type IfcProduct,
} from "ifc-bindgen/ifc4";
import { validate } from "ifc-bindgen/ifc4/rules";

const model = createModel({
  header: { name: "project-ifc4.ifc", description: ["ViewDefinition [ReferenceView_V1.2]"], author: ["Zoë Example"] },
});

function at(x: number, y: number, z: number): IfcAxis2Placement3D {
  return model.create("IfcAxis2Placement3D", {
    Location: model.create("IfcCartesianPoint", { Coordinates: [x, y, z] }),
  });
}

function within(parent: IfcProduct | undefined, RelativePlacement = at(0, 0, 0)): IfcLocalPlacement {
  return model.create("IfcLocalPlacement", { PlacementRelTo: parent?.ObjectPlacement, RelativePlacement });
}

const context = model.create("IfcGeometricRepresentationContext", {
  ContextType: "Model",
  CoordinateSpaceDimension: 3,
  Precision: 1e-5,
  WorldCoordinateSystem: at(0, 0, 0),
});
const metre = model.create("IfcSIUnit", { UnitType: "LENGTHUNIT", Name: "METRE" });
const project = model.create("IfcProject", {
  Name: "Plant room",
  RepresentationContexts: [context],
  UnitsInContext: model.create("IfcUnitAssignment", { Units: [metre] }),
});

const site = model.create("IfcSite", { Name: "Yard", ObjectPlacement: within(undefined) });
const building = model.create("IfcBuilding", { Name: "Annexe", ObjectPlacement: within(site) });
const storey = model.create("IfcBuildingStorey", { Name: "Ground floor", ObjectPlacement: within(building) });
model.create("IfcRelAggregates", { RelatingObject: project, RelatedObjects: [site] });
model.create("IfcRelAggregates", { RelatingObject: site, RelatedObjects: [building] });
model.create("IfcRelAggregates", { RelatingObject: building, RelatedObjects: [storey] });

const centre = model.create("IfcAxis2Placement2D", {
  Location: model.create("IfcCartesianPoint", { Coordinates: [2.5, 0.1] }),
});
const solid = model.create("IfcExtrudedAreaSolid", {
  SweptArea: model.create("IfcRectangleProfileDef", { ProfileType: "AREA", Position: centre, XDim: 5, YDim: 0.2 }),
  Position: at(0, 0, 0),
  ExtrudedDirection: model.create("IfcDirection", { DirectionRatios: [0, 0, 1] }),
  Depth: 3,
});
const body = model.create("IfcShapeRepresentation", {
  ContextOfItems: context,
  RepresentationIdentifier: "Body",
  RepresentationType: "SweptSolid",
  Items: [solid],
});
const wall = model.create("IfcWall", {
  Name: "Brandwand Süd",
  ObjectPlacement: within(storey),
  Representation: model.create("IfcProductDefinitionShape", { Representations: [body] }),
});

const damper = model.create("IfcDamper", { Name: "Riser's damper", ObjectPlacement: within(wall, at(1, 0, 2.4)) });
const damperType = model.create("IfcDamperType", { Name: "FD 90", PredefinedType: "FIREDAMPER" });
model.create("IfcRelDefinesByType", { RelatingType: damperType, RelatedObjects: [damper] });
model.create("IfcRelContainedInSpatialStructure", { RelatingStructure: storey, RelatedElements: [wall, damper] });

for (const issue of validate(model)) console.log(issue.message);
writeFileSync("project-ifc4.ifc", write(model));
