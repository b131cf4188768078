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

/** In IFC2X3 these are implied where they are unset. In IFC4 they would be unknown. */
export const profileDefaults: Rows = {
  IfcAsymmetricIShapeProfileDef: { convert: topAsBottom },
  IfcLShapeProfileDef: {
    convert: ({ Depth }, draft) => {
      draft.fill("Width", Depth, "unset, it meant the Depth");
    },
  },
};

function topAsBottom(profile: Old<"IfcAsymmetricIShapeProfileDef">, draft: Draft): void {
  const { FlangeThickness, FilletRadius, TopFlangeWidth = 0, WebThickness = 0 } = profile;
  const reason = "unset, it meant that of the bottom flange";
  draft.fill("TopFlangeThickness", FlangeThickness, reason);
  // A narrow top flange has no room for the bottom one's fillet.
  if (FilletRadius !== undefined && FilletRadius <= (TopFlangeWidth - WebThickness) / 2)
    draft.fill("TopFlangeFilletRadius", FilletRadius, reason);
}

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
};

const namedProfiles = new WeakMap<Draft, Draft>();

/** IFC4 requires the profile. Where the properties only name it, so does a new profile without a shape. */
export function profileOf(source: Old<"IfcProfileProperties">, draft: Draft): Value {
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
