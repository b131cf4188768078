import { schema } from "../../../../generated/ifc2x3/index.js";
import { attributesOf, type Entity } from "../../../../templates/index.js";
import type { Draft, EntityMapping } from "../../mappings.js";
import { propertiesOf, takeAsProperties } from "../../properties.js";
import { memoize } from "../memoize.js";
import { setsOf } from "./namesakes.js";
import type { Old, Rows } from "./rows.js";

/** A set with fixed attributes becomes an ordinary one, with a property for each. */
const ordinarySet: EntityMapping = { to: "IfcPropertySet", convert: attributesAsProperties };

export const propertySets: Rows = {
  IfcEnergyProperties: ordinarySet,
  IfcFluidFlowProperties: ordinarySet,
  IfcServiceLifeFactor: ordinarySet,
  IfcSoundProperties: { to: "IfcPropertySet", convert: soundProperties },
  IfcSoundValue: ordinarySet,
  IfcSpaceThermalLoadProperties: ordinarySet,
  IfcWindowPanelProperties: { convert: loosePanel },
  IfcRelOverridesProperties: { to: "IfcRelDefinesByProperties", convert: applyOverrides },
};

/** Only a window's type may have them in their own form. */
function loosePanel(panel: Old<"IfcWindowPanelProperties">, draft: Draft): void {
  if (panel.DefinesType?.[0]?.$type === "IfcWindowStyle" || panel.ShapeAspectStyle !== undefined) return;
  draft.become("IfcPropertySet");
  attributesAsProperties(panel, draft);
}

type SetDefinition = Old<"IfcPropertySetDefinition">;

const nameOf = ({ Name, $type }: SetDefinition): string => Name ?? $type.replace(/^Ifc/, "");

/** By name, the set that keeps it: an ordinary one, or else the first. */
const nameHolders = memoize((owner: Entity) => {
  const holders = new Map<string, SetDefinition>();
  for (const set of setsOf(owner)) {
    if (set.$type === "IfcPropertySet" || !holders.has(nameOf(set))) holders.set(nameOf(set), set);
  }
  return holders;
});

function giveUniqueName(set: SetDefinition, draft: Draft): void {
  const { DefinesType = [], PropertyDefinitionOf = [] } = set;
  const owners = [...DefinesType, ...PropertyDefinitionOf.flatMap(({ RelatedObjects = [] }) => RelatedObjects)];
  const isTaken = owners.some((owner) => nameHolders(owner).get(nameOf(set)) !== set);
  const name = isTaken ? `${nameOf(set)}_${set.$id}` : nameOf(set);
  if (!draft.fill("Name", name, "IFC4 wants a property set to have a name") && isTaken)
    draft.set("Name", name, "its object has another set of that name");
}

function attributesAsProperties(set: Entity, draft: Draft): void {
  const own = attributesOf(schema, set.$type).filter(({ kind, owner }) => kind === "explicit" && owner !== "IfcRoot");
  giveUniqueName(set as SetDefinition, draft);
  const properties = takeAsProperties(
    draft,
    own.map((attribute) => attribute.name),
    "the same set",
  );
  draft.fill("HasProperties", properties.length > 0 ? properties : undefined, "its former attributes");
}

/** A set cannot hold sets, so each sound value is repeated as a complex property. */
function soundProperties(source: Old<"IfcSoundProperties">, draft: Draft): void {
  draft.take("SoundValues", "became complex properties");
  attributesAsProperties(source, draft);
  const bands = (source.SoundValues ?? []).map(({ Frequency, SoundLevelSingleValue, SoundLevelTimeSeries }, index) => {
    const frequency = Frequency === undefined ? undefined : { $type: "IfcFrequencyMeasure", value: Frequency };
    const HasProperties = propertiesOf(draft, { Frequency: frequency, SoundLevelSingleValue, SoundLevelTimeSeries });
    return draft.create("IfcComplexProperty", {
      Name: `SoundValue${index + 1}`,
      UsageName: "SoundValue",
      HasProperties,
    });
  });
  draft.append("HasProperties", bands, "its former SoundValues");
}

/** The objects get a set of their own: the shared one's properties, with the overriding ones in their place. */
function applyOverrides(source: Old<"IfcRelOverridesProperties">, draft: Draft): void {
  const { RelatingPropertyDefinition: shared, OverridingProperties = [] } = source;
  if (shared?.$type !== "IfcPropertySet") return;
  const { Name, Description, HasProperties: defaults = [] } = shared as Old<"IfcPropertySet">;
  const overridden = new Set(OverridingProperties.map((property) => property.Name));
  const HasProperties = [...defaults.filter((property) => !overridden.has(property.Name)), ...OverridingProperties];
  draft.take("OverridingProperties", "moved to a new property set");
  const set = draft.create("IfcPropertySet", { Name, Description, HasProperties });
  draft.set("RelatingPropertyDefinition", set, `a copy of #${shared.$id} with the overrides applied`);
}
