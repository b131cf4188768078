import { schema } from "../../../../generated/ifc2x3/index.js";
import { attributesOf } from "../../../../templates/index.js";
import { onlyWhere } from "../../guards.js";
import type { Draft, EntityMapping, TypeMapping } from "../../mappings.js";
import { propertiesOf, takeAsProperties } from "../../properties.js";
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
  IfcRelOverridesProperties: { to: "IfcRelDefinesByProperties", convert: applyOverrides },
};

const MAX_LABEL_LENGTH = 255;

const isLong = (text: unknown): boolean => String(text).length > MAX_LABEL_LENGTH;

const textIfLong = onlyWhere(isLong, (label, place) => {
  if (!place.takes("IfcText") || !place.takes(label.$type)) return label;
  place.note("converted", `an ${label.$type} holds ${MAX_LABEL_LENGTH} characters at most, so it became an IfcText`);
  return { $type: "IfcText", value: label.value };
});

export const textTypes: Readonly<Record<string, TypeMapping>> = { IfcIdentifier: textIfLong, IfcLabel: textIfLong };

function attributesAsProperties({ $type }: { readonly $type: string }, draft: Draft): void {
  const own = attributesOf(schema, $type).filter(({ kind, owner }) => kind === "explicit" && owner !== "IfcRoot");
  const name = $type.replace(/^Ifc/, "");
  draft.fill("Name", name, "IFC4 wants a property set to have a name");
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
