// A small IFC4X3 project, built from the top down: a site, a building, a storey, a wall as a mesh, and a fire damper
// whose type has a property set.
import { writeFileSync } from "node:fs";
import { createModel, isA, write, type IfcObjectDefinition, type IfcProduct } from "ifc-bindgen/ifc4x3";
import { validate } from "ifc-bindgen/ifc4x3/rules";

const model = createModel({ header: { name: "project-ifc4x3.ifc", description: ["ViewDefinition [ReferenceView]"] } });

const origin = model.create("IfcAxis2Placement3D", {
  Location: model.create("IfcCartesianPoint", { Coordinates: [0, 0, 0] }),
});
const world = model.create("IfcGeometricRepresentationContext", {
  ContextType: "Model",
  CoordinateSpaceDimension: 3,
  WorldCoordinateSystem: origin,
});
const bodies = model.create("IfcGeometricRepresentationSubContext", {
  ParentContext: world,
  ContextIdentifier: "Body",
  ContextType: "Model",
  TargetView: "MODEL_VIEW",
});
const project = model.create("IfcProject", { Name: "Plant room", RepresentationContexts: [world] });
project.UnitsInContext = model.create("IfcUnitAssignment", {
  Units: [model.create("IfcSIUnit", { UnitType: "LENGTHUNIT", Name: "METRE" })],
});

/** Places a product in its parent, and relates the two. The inverses find the relationship that is there already. */
function put<Child extends IfcProduct>(child: Child, parent: IfcObjectDefinition): Child {
  child.ObjectPlacement = model.create("IfcLocalPlacement", {
    PlacementRelTo: isA(parent, "IfcProduct") ? parent.ObjectPlacement : undefined,
    RelativePlacement: origin,
  });
  if (isA(child, "IfcElement") && isA(parent, "IfcSpatialElement")) {
    const [contents] = parent.ContainsElements;
    if (contents !== undefined) model.add(contents, "RelatedElements", child);
    else model.create("IfcRelContainedInSpatialStructure", { RelatingStructure: parent, RelatedElements: [child] });
  } else model.create("IfcRelAggregates", { RelatingObject: parent, RelatedObjects: [child] });
  return child;
}

const site = put(model.create("IfcSite", { Name: "Yard" }), project);
const building = put(model.create("IfcBuilding", { Name: "Annexe" }), site);
const storey = put(model.create("IfcBuildingStorey", { Name: "Ground floor" }), building);

const corners = model.create("IfcCartesianPointList3D", {
  CoordList: [0, 3].flatMap((z) => [
    [0, 0, z] as const,
    [5, 0, z] as const,
    [5, 0.2, z] as const,
    [0, 0.2, z] as const,
  ]),
});
const sides = [
  [4, 3, 2, 1],
  [5, 6, 7, 8],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 4, 8, 7],
  [4, 1, 5, 8],
];
const box = model.create("IfcPolygonalFaceSet", {
  Coordinates: corners,
  Closed: true,
  Faces: sides.map((CoordIndex) => model.create("IfcIndexedPolygonalFace", { CoordIndex })),
});
const wall = put(model.create("IfcWall", { Name: "Brandwand Süd", PredefinedType: "SOLIDWALL" }), storey);
wall.Representation = model.create("IfcProductDefinitionShape", {
  Representations: [
    model.create("IfcShapeRepresentation", {
      ContextOfItems: bodies,
      RepresentationIdentifier: "Body",
      RepresentationType: "Tessellation",
      Items: [box],
    }),
  ],
});

const rating = model.create("IfcPropertySingleValue", {
  Name: "FireResistanceRating",
  NominalValue: { $type: "IfcLabel", value: "EI 90" },
});
const damperType = model.create("IfcDamperType", { Name: "FD 90", PredefinedType: "FIREDAMPER" });
const properties = model.create("IfcPropertySet", { Name: "Pset_DamperTypeFireDamper", HasProperties: [rating] });
model.add(damperType, "HasPropertySets", properties);
const damper = put(model.create("IfcDamper", { Name: "Riser's damper" }), storey);
model.create("IfcRelDefinesByType", { RelatingType: damperType, RelatedObjects: [damper] });

for (const issue of validate(model)) console.log(issue.message);
writeFileSync("project-ifc4x3.ifc", write(model));
