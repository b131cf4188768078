import type { PropertyTemplate, SetTemplate } from "../templates/ifc/psets/templates.js";
import type { Change } from "../upgrade/diff/index.js";

export type Description = EntityDescription | TypeDescription;
export type AnyDescription = Description | NamedRuleDescription | PropertySetDescription;

export interface Prose {
  /** With `docs`: the specification's text, as Markdown, if it has any. */
  readonly description?: string;
}

interface DeclarationDescription extends Prose {
  /** The release in upper case, or the SCHEMA's name. */
  readonly schema: string;
  /** As the schema spells it. */
  readonly name: string;
  /** "Damper Type" for IfcDamperType. */
  readonly plainName: string;
  /** With `docs`: its names by language, such as `{ de: "Ventilator - Typ" }`. */
  readonly names?: Readonly<Record<string, string>>;
  /** Its page in the specification, for IFC4 and IFC4X3. */
  readonly link?: string;
  /** Inherited ones first. */
  readonly rules: readonly StatedRule<RuleDescription["kind"]>[];
  /** The attributes (`Owner.name`) and types whose declarations name it. */
  readonly usedBy: readonly string[];
  /** The release before, where there is one. */
  readonly since?: string;
  /** What `diff` lists for it between `since` and `schema`. */
  readonly changes: readonly Change[];
}

export interface EntityDescription extends DeclarationDescription {
  readonly kind: "entity";
  readonly abstract: boolean;
  /** All of them, from the root down, in the order in which their attributes stand in a record. */
  readonly supertypes: readonly string[];
  readonly directSupertypes: readonly string[];
  /** The direct ones. */
  readonly subtypes: readonly string[];
  /** By declaring entity, from the root down. */
  readonly attributes: readonly AttributeDescription[];
  /** The inverses whose size is limited, inherited ones first. */
  readonly inverseCounts: readonly StatedRule<"inverse">[];
  /** The standard property and quantity sets that apply to it. */
  readonly propertySets: readonly string[];
  /** With `docs`: the concepts that apply to it, by the entity whose page lists them, from the root down. */
  readonly concepts?: readonly { readonly owner: string; readonly name: string }[];
}

export type TypeDescription = DeclarationDescription &
  (
    | { readonly kind: "enumeration"; readonly items: readonly string[] }
    | { readonly kind: "select"; readonly members: readonly string[] }
    /** `underlying` is its underlying type, then that one's, down to one that is no defined type. */
    | { readonly kind: "defined"; readonly underlying: readonly string[] }
  );

export interface AttributeDescription extends Prose {
  readonly name: string;
  /** The entity that first declares it. */
  readonly owner: string;
  readonly kind: "explicit" | "derived" | "inverse";
  /** Its place in a record, from 1. An explicit attribute keeps it where a subtype derives the value. */
  readonly position?: number;
  /** As EXPRESS writes it, without OPTIONAL, and after every redeclaration. */
  readonly type: string;
  readonly optional: boolean;
  /** How many values it has when it is set. `max` is `null` where there is no limit. */
  readonly cardinality: { readonly min: number; readonly max: number | null };
  /** For an inverse: `Owner.name` of the attribute that refers here. */
  readonly inverseOf?: string;
  /** The last subtype that narrows, renames or derives it. */
  readonly redeclaredBy?: string;
}

export interface RuleDescription {
  /** `Owner.label`, as `validate` reports it. */
  readonly name: string;
  readonly kind: "where" | "unique";
  /** For a UNIQUE rule: `Owner.name` of each attribute. */
  readonly attributes?: readonly string[];
}

type RuleKind = RuleDescription["kind"] | "global" | "inverse";

export interface StatedRule<Kind extends RuleKind = RuleKind> extends Omit<RuleDescription, "kind">, Prose {
  readonly kind: Kind;
  /** What it demands, as in a finding. */
  readonly requirement: string;
  /** With `docs`: a WHERE rule's EXPRESS text, if the schema's file is at hand. */
  readonly expression?: string;
}

export interface NamedRuleDescription extends Pick<DeclarationDescription, "schema">, Prose {
  readonly kind: "rule";
  /** `Owner.label` as `validate` reports it, or the name of a whole global rule. */
  readonly name: string;
  /** The entity, type or global rule that declares it. */
  readonly owner: string;
  /** The owner's page in the specification, for IFC4 and IFC4X3. */
  readonly link?: string;
  /** The sentences of `rules`. */
  readonly requirement: string;
  /** One, unless the name is of a global rule with several clauses, or of unlabelled rules of two kinds. */
  readonly rules: readonly StatedRule[];
}

export interface PropertySetDescription
  extends Pick<DeclarationDescription, "schema" | "name">, Pick<SetTemplate, "templateType" | "applicableTo">, Prose {
  readonly kind: "propertySet" | "quantitySet";
  readonly properties: readonly PropertyDescription[];
}

export type PropertyDescription = { readonly name: string } & (
  | Exclude<PropertyTemplate, { kind: "complex" }>
  | { readonly kind: "complex"; readonly usage?: string; readonly properties: readonly PropertyDescription[] }
);
