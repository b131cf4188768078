import type { Diagnostic } from "../express/diagnostics.js";

/** An IDS file as plain data. Names are spelled as in the file: nothing here depends on a release. */
export interface IdsDocument {
  /** The name under which its diagnostics are reported. */
  readonly file: string;
  /** Decoded, with line feeds as line ends. */
  readonly text: string;
  readonly info: Info;
  readonly specifications: readonly Specification[];
  /** The reader's warnings on what stands outside the specifications. Each of those has its own. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Info {
  readonly title: string;
  readonly copyright?: string;
  readonly version?: string;
  readonly description?: string;
  readonly author?: string;
  readonly date?: string;
  readonly purpose?: string;
  readonly milestone?: string;
}

/** Where an element starts in the document's text. Both count from 1. */
export interface Located {
  readonly line: number;
  readonly column: number;
}

export type Cardinality = "required" | "optional" | "prohibited";

export type IfcVersion = "IFC2X3" | "IFC4" | "IFC4X3_ADD2";

export interface Specification extends Located {
  readonly name: string;
  readonly identifier?: string;
  readonly description?: string;
  readonly instructions?: string;
  readonly ifcVersions: readonly IfcVersion[];
  /** Whether a model must, may or must not have an instance to which it applies. */
  readonly cardinality: Cardinality;
  readonly applicability: readonly Facet[];
  readonly requirements: readonly Facet[];
  readonly requirementsDescription?: string;
  /** The reader's. After an error, the facets are incomplete and must not be checked. */
  readonly diagnostics: readonly Diagnostic[];
}

export type Facet = EntityFacet | AttributeFacet | PropertyFacet | ClassificationFacet | MaterialFacet | PartOfFacet;

export interface FacetBase extends Located {
  /** Always `required` in an applicability, and for an entity facet. */
  readonly cardinality: Cardinality;
  readonly instructions?: string;
  readonly uri?: string;
}

export interface EntityChoice {
  readonly name: Constraint;
  readonly predefinedType?: Constraint;
}

export interface EntityFacet extends FacetBase, EntityChoice {
  readonly kind: "entity";
}

export interface AttributeFacet extends FacetBase {
  readonly kind: "attribute";
  readonly name: Constraint;
  readonly value?: Constraint;
}

export interface PropertyFacet extends FacetBase {
  readonly kind: "property";
  readonly propertySet: Constraint;
  readonly baseName: Constraint;
  /** In upper case: `IFCLABEL`. */
  readonly dataType?: string;
  readonly value?: Constraint;
}

export interface ClassificationFacet extends FacetBase {
  readonly kind: "classification";
  /** Absent only in a draft's file, where it means any system. */
  readonly system?: Constraint;
  readonly value?: Constraint;
}

export interface MaterialFacet extends FacetBase {
  readonly kind: "material";
  readonly value?: Constraint;
}

export type Relation =
  | "IFCRELAGGREGATES"
  | "IFCRELASSIGNSTOGROUP"
  | "IFCRELCONTAINEDINSPATIALSTRUCTURE"
  | "IFCRELNESTS"
  | "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT";

export interface PartOfFacet extends FacetBase {
  readonly kind: "partOf";
  readonly entity: EntityChoice;
  readonly relation?: Relation;
}

/** What a name or a value must be. Values stay text, since their type is that of what they are compared with. */
export type Constraint = SimpleValue | Restriction;

export interface SimpleValue extends Located {
  readonly kind: "simple";
  readonly value: string;
}

/** A value must meet all that is given. */
export interface Restriction extends Located {
  readonly kind: "restriction";
  /** An XML Schema type, without its prefix: `string`, `double`, `integer`, `boolean`, `date`. */
  readonly base?: string;
  /** One must be equal. */
  readonly enumeration?: readonly string[];
  /** XML Schema patterns. One must match. */
  readonly patterns?: readonly string[];
  readonly minInclusive?: string;
  readonly minExclusive?: string;
  readonly maxInclusive?: string;
  readonly maxExclusive?: string;
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
}
