import { didYouMean } from "../../../express/resolve/suggest.js";
import { ANY_VALUE } from "../../../templates/ifc/psets/templates.js";
import type { Catalog } from "../../../templates/schema/catalog.js";

export const ANY_REFERENCE = "IfcObjectReferenceSelect";

/** The names that a template may use. Libraries differ from the schema in letter case, and have stray spaces. */
export class Vocabulary {
  readonly catalog: Catalog;
  /** The members of IfcValue. */
  readonly measures: ReadonlySet<string>;
  readonly #spellings: ReadonlyMap<string, string>;

  constructor(catalog: Catalog) {
    const values = catalog.valueType(ANY_VALUE);
    this.catalog = catalog;
    this.measures = values.kind === "select" ? values.tags : new Set();
    this.#spellings = new Map([...catalog.entities.keys(), ...catalog.types.keys()].map((n) => [n.toUpperCase(), n]));
  }

  entity(text: string): string | undefined {
    const name = this.#spelling(text);
    return this.catalog.entities.has(name) ? name : undefined;
  }

  measure(text: string): string | undefined {
    const name = this.#spelling(text);
    return this.measures.has(name) || name === ANY_VALUE ? name : undefined;
  }

  /** What an IfcPropertyReferenceValue can point to. */
  referable(text: string): string | undefined {
    const name = this.#spelling(text);
    const select = this.catalog.valueType(ANY_REFERENCE);
    const isMember = select.kind === "select" && [...select.entities].some((member) => this.isOf(name, member));
    return isMember || name === ANY_REFERENCE ? name : undefined;
  }

  isOf(entity: string, supertype: string): boolean {
    return this.catalog.entities.has(entity) && this.catalog.layout(entity).lineage.has(supertype);
  }

  /** For a name that is no `what`. */
  complaint(text: string, what: string, candidates: Iterable<string>): string {
    const { name } = this.catalog.schema;
    if (this.#spelling(text) !== "") return `${text} is no ${what} in ${name}`;
    return `${name} has no ${text}${didYouMean(text, candidates).replace(/^; (.*)/, " ($1)")}`;
  }

  #spelling(text: string): string {
    return this.#spellings.get(text.toUpperCase()) ?? "";
  }
}
