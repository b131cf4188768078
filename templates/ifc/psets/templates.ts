import type { Catalog } from "../../schema/catalog.js";

/** What a library says of one property set or quantity set. Entities and types are spelled as in the schema. */
export interface SetTemplate {
  readonly kind: "properties" | "quantities";
  /** The library's IfcPropertySetTemplateTypeEnum, such as `PSET_TYPEDRIVENOVERRIDE`. */
  readonly templateType?: string;
  /** Their subtypes are meant too. */
  readonly applicableTo: readonly Applicability[];
  readonly properties: PropertyTemplates;
}

export interface Applicability {
  readonly entity: string;
  readonly predefinedType?: string;
}

export type SetTemplates = Readonly<Record<string, SetTemplate>>;
export type PropertyTemplates = Readonly<Record<string, PropertyTemplate>>;

/** `type` is a member of IfcValue, or IfcValue itself where the library names none. For a reference it is an entity. */
export type PropertyTemplate =
  | { readonly kind: "single" | "bounded" | "list" | "reference" | "quantity"; readonly type: string }
  | { readonly kind: "enumerated"; readonly type: string; readonly items?: readonly (string | number | boolean)[] }
  | { readonly kind: "table"; readonly type: string; readonly definedType: string }
  | { readonly kind: "complex"; readonly usage?: string; readonly properties: PropertyTemplates };

/** Listed items are the property's type, and so are the same in any unit. */
export function hasItems(template: PropertyTemplate): boolean {
  return template.kind === "enumerated" && template.items !== undefined;
}

/** The entities that can have sets. */
export function ownersOf({ entities }: Catalog, kind: SetTemplate["kind"] = "properties"): string[] {
  const resources = entities.has("IfcExtendedProperties")
    ? ["IfcMaterialDefinition", "IfcProfileDef"]
    : ["IfcMaterial"];
  return ["IfcObjectDefinition", ...(kind === "properties" ? resources : [])].filter((name) => entities.has(name));
}

export const ANY_VALUE = "IfcValue";

/** By measure. `IfcQuantityArea` holds its value in `AreaValue`, and its template type is `Q_AREA`. */
export const QUANTITIES: Readonly<Record<string, string>> = {
  IfcAreaMeasure: "Area",
  IfcCountMeasure: "Count",
  IfcLengthMeasure: "Length",
  IfcMassMeasure: "Weight",
  IfcNumericMeasure: "Number",
  IfcTimeMeasure: "Time",
  IfcVolumeMeasure: "Volume",
};
