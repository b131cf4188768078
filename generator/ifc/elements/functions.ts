import { HIERARCHY } from "../../../templates/ifc/elements/relations.js";

/** A function of elements.ts. In its types, a name that starts with `Ifc` is the schema's. */
export interface ElementFunction {
  readonly name: string;
  readonly doc: string;
  readonly parameters: Readonly<Record<string, string>>;
  readonly returns: string;
  /** The runtime's function, which takes the same arguments. */
  readonly helper: string;
  /** The entities that it reads or creates. Without one that its release has, it would give wrong answers. */
  readonly needs: readonly string[];
}

const OBJECT = { object: "IfcObjectDefinition" };
const TYPING = ["IfcRelDefinesByType"];
const PARENTS = HIERARCHY.map(({ entity }) => entity);

export const MATERIAL_PARTS = ["IfcMaterialLayer", "IfcMaterialProfile", "IfcMaterialConstituent"];

const MATERIALS = [
  ...["IfcRelAssociatesMaterial", "IfcMaterial", "IfcMaterialList", "IfcMaterialLayerSetUsage"],
  ...["IfcMaterialProfileSetUsage", "IfcMaterialProfileSetUsageTapering"],
  ...MATERIAL_PARTS.flatMap((part) => [part, `${part}Set`]),
];

const CLASSIFICATIONS = [
  ...["IfcRelAssociatesClassification", "IfcClassification", "IfcClassificationReference"],
  "IfcClassificationItem",
];

const CONVERSION = {
  parameters: { model: "Model", measure: "MeasureName", value: "number", "unit?": "IfcUnit" },
  returns: "number",
  needs: [
    ...["IfcProject", "IfcUnitAssignment", "IfcSIUnit", "IfcDerivedUnit"],
    ...["IfcConversionBasedUnit", "IfcConversionBasedUnitWithOffset"],
  ],
};

export const ELEMENT_FUNCTIONS: readonly ElementFunction[] = [
  {
    name: "byGlobalId",
    doc: "The instance with this GlobalId. Of several, the first in the file.",
    parameters: { model: "Model", globalId: "string" },
    returns: "IfcRoot | undefined",
    helper: "findByGlobalId",
    needs: ["IfcRoot"],
  },
  {
    name: "typeObjectOf",
    doc: "The type that the object is an occurrence of.",
    parameters: { object: "IfcObject" },
    returns: "IfcTypeObject | undefined",
    helper: "findTypeObject",
    needs: TYPING,
  },
  {
    name: "occurrencesOf",
    doc: "The objects of this type.",
    parameters: { type: "IfcTypeObject" },
    returns: "IfcObject[]",
    helper: "findOccurrences",
    needs: TYPING,
  },
  {
    name: "predefinedTypeOf",
    doc: "The type object's PredefinedType unless that is NOTDEFINED, else the object's own. For USERDEFINED, the user's text.",
    parameters: OBJECT,
    returns: "string | undefined",
    helper: "findPredefinedType",
    needs: TYPING,
  },
  {
    name: "parentOf",
    doc: "The first of: its container, its whole, what nests it, the opening that it fills, the element that it voids.",
    parameters: OBJECT,
    returns: "IfcObjectDefinition | undefined",
    helper: "findParent",
    needs: PARENTS,
  },
  {
    name: "childrenOf",
    doc: "The objects whose `parentOf` it is.",
    parameters: OBJECT,
    returns: "IfcObjectDefinition[]",
    helper: "findChildren",
    needs: PARENTS,
  },
  {
    name: "containerOf",
    doc: "The nearest ancestor that is a spatial element.",
    parameters: { ...OBJECT, "name?": "string" },
    returns: "IfcObjectDefinition | undefined",
    helper: "findContainer",
    needs: PARENTS,
  },
  {
    name: "groupsOf",
    doc: "The groups, systems and zones that the object is assigned to.",
    parameters: OBJECT,
    returns: "IfcGroup[]",
    helper: "findGroups",
    needs: ["IfcRelAssignsToGroup"],
  },
  {
    name: "materialsOf",
    doc: "The object's materials, else its type's: through usages, sets and lists, in their order.",
    parameters: OBJECT,
    returns: "MaterialShare[]",
    helper: "findMaterials",
    needs: [...TYPING, ...MATERIALS],
  },
  {
    name: "classificationsOf",
    doc: "The object's classifications, and then its type's in other systems.",
    parameters: OBJECT,
    returns: "ClassificationEntry[]",
    helper: "findClassifications",
    needs: [...TYPING, ...CLASSIFICATIONS],
  },
  {
    name: "placementOf",
    doc: "Where the product is, in the project's length unit. `undefined` unless local placements alone tell.",
    parameters: { product: "IfcProduct" },
    returns: "PlacementMatrix | undefined",
    helper: "findPlacement",
    needs: ["IfcProduct", "IfcLocalPlacement"],
  },
  {
    name: "toSI",
    doc: "Converts to SI from `unit`, or else from the project's unit for the measure. It throws if the unit cannot be converted.",
    helper: "convertToSI",
    ...CONVERSION,
  },
  {
    name: "fromSI",
    doc: "Converts from SI to `unit`, or else to the project's unit for the measure. It throws if the unit cannot be converted.",
    helper: "convertFromSI",
    ...CONVERSION,
  },
  {
    name: "setTypeObject",
    doc: "Makes the object an occurrence of this type, or of none. If it throws, nothing has changed.",
    parameters: { object: "IfcObject", type: "IfcTypeObject | undefined" },
    returns: "void",
    helper: "changeTypeObject",
    needs: TYPING,
  },
  {
    name: "setContainer",
    doc: "Puts the product in this spatial element, or in none, and leaves its placement. If it throws, nothing has changed.",
    parameters: { product: "IfcProduct", container: "IfcSpatialElement | undefined" },
    returns: "void",
    helper: "changeContainer",
    needs: PARENTS,
  },
  {
    name: "setWhole",
    doc: "Makes the object a part of this whole, or of none, and leaves its placement. If it throws, nothing has changed.",
    parameters: { part: "IfcObjectDefinition", whole: "IfcObjectDefinition | undefined" },
    returns: "void",
    helper: "changeWhole",
    needs: PARENTS,
  },
];
