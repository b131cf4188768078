import { schema } from "../../../../generated/ifc2x3/index.js";
import { attributesOf } from "../../../../templates/index.js";
import type { Draft, EntityMapping, Value } from "../../mappings.js";
import { keepAsProperties, propertiesOf, takeAsProperties } from "../../properties.js";
import { mergeInto } from "../moves.js";
import type { Old, Rows } from "./rows.js";

const MECHANICAL = "Pset_ProfileMechanical";

const centreOfGravity: EntityMapping = {
  convert: (_profile, draft) => {
    keepAsProperties(draft, ["CentreOfGravityInX", "CentreOfGravityInY"], MECHANICAL);
  },
};

const RAIL = [
  "OverallHeight",
  "HeadWidth",
  "Radius",
  "HeadDepth2",
  "HeadDepth3",
  "WebThickness",
  "BaseDepth1",
  "BaseDepth2",
];

/** IFC4 has no such shapes. The profile keeps its name and dimensions, so that what is swept from it stays. */
function craneRail(...dimensions: string[]): EntityMapping {
  const convert = (_rail: unknown, draft: Draft): void => {
    draft.note("dropped", "IFC4 has no crane rail shapes, so the profile has no outline");
  };
  return { to: "IfcProfileDef", keep: [...RAIL, ...dimensions, "CentreOfGravityInY"], convert };
}

export const profiles: Rows = {
  IfcAsymmetricIShapeProfileDef: {
    ...centreOfGravity,
    rename: {
      FilletRadius: "BottomFlangeFilletRadius",
      FlangeThickness: "BottomFlangeThickness",
      OverallWidth: "BottomFlangeWidth",
    },
  },
  IfcCShapeProfileDef: centreOfGravity,
  IfcLShapeProfileDef: centreOfGravity,
  IfcTShapeProfileDef: centreOfGravity,
  IfcUShapeProfileDef: centreOfGravity,
  IfcCraneRailAShapeProfileDef: craneRail("BaseWidth2", "BaseWidth4", "BaseDepth3"),
  IfcCraneRailFShapeProfileDef: craneRail(),
  IfcProfileProperties: { to: "IfcProfileProperties", convert: attributesAsSet },
  IfcRelAssociatesProfileProperties: { to: "IfcRelAssociatesMaterial", convert: associateProfileSet },
};

const namedProfiles = new WeakMap<Draft, Draft>();

/** IFC4 requires the profile. Where the properties only name it, so does a new profile without a shape. */
function profileOf(source: Old<"IfcProfileProperties">, draft: Draft): Value {
  const { ProfileName, ProfileDefinition } = source;
  let profile = ProfileDefinition ?? namedProfiles.get(draft);
  if (profile === undefined) {
    profile = draft.create("IfcProfileDef", { ProfileType: "AREA", ProfileName });
    namedProfiles.set(draft, profile);
    draft.take("ProfileName", "moved to a new profile");
  }
  return profile;
}

function attributesAsSet(source: Old<"IfcProfileProperties">, draft: Draft): void {
  const name = source.$type === "IfcRibPlateProfileProperties" ? "IFC2X3_RibPlate" : MECHANICAL;
  const own = attributesOf(schema, source.$type).filter(({ owner }) => owner !== "IfcProfileProperties");
  const properties = [
    ...propertiesOf(draft, { MassPerLength: draft.take("PhysicalWeight", `became MassPerLength in ${name}`) }),
    ...takeAsProperties(
      draft,
      own.map((attribute) => attribute.name),
      name,
    ),
  ];
  const profile = profileOf(source, draft);
  if (source.ProfileName === source.ProfileDefinition?.ProfileName) draft.take("ProfileName", "the profile has it");
  if (properties.length === 0) {
    mergeInto(draft, "its profile, since it holds no value", ["ProfileDefinition"]);
    return;
  }
  draft.fill("ProfileDefinition", profile, "IFC4 requires a profile");
  draft.move("ProfileName", "Description");
  draft.fill("Name", name, "the set with these properties");
  draft.fill("Properties", properties, "its former attributes");
}

/** A member's profile is now part of its material. */
function associateProfileSet(
  { RelatingProfileProperties: properties }: Old<"IfcRelAssociatesProfileProperties">,
  draft: Draft,
): void {
  if (properties === undefined) return;
  draft.take("RelatingProfileProperties", "its profile became a material profile set");
  const profile = draft.create("IfcMaterialProfile", { Profile: profileOf(properties, draft.of(properties)) });
  const set = draft.create("IfcMaterialProfileSet", { Name: properties.ProfileName, MaterialProfiles: [profile] });
  draft.fill("RelatingMaterial", set, "a new set with the profile");
}
