import type {
  Applicability,
  PropertyTemplate,
  SetTemplate,
  SetTemplates,
} from "../../templates/ifc/psets/templates.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import { entryOf } from "../../templates/validate/rule-set.js";

/** A release's standard sets. */
export interface Library {
  readonly templates: SetTemplates;
  readonly catalog: Catalog;
}

/** A property of a standard set. */
export interface Place {
  readonly set: string;
  readonly property: string;
}

export function nameOfPlace({ set, property }: Place): string {
  return `${set}.${property}`;
}

export function setIn({ templates }: Library, set: string): SetTemplate | undefined {
  return entryOf(templates, set);
}

export function propertyIn(library: Library, { set, property }: Place): PropertyTemplate | undefined {
  return entryOf(setIn(library, set)?.properties ?? {}, property);
}

export function propertyNames(library: Library, set: string): string[] {
  return Object.keys(setIn(library, set)?.properties ?? {});
}

/** As in `single IfcLabel`. */
export function typeTextOf(template: PropertyTemplate): string {
  if (template.kind === "complex") return "complex";
  return `${template.kind} ${template.type}${template.kind === "table" ? ` to ${template.definedType}` : ""}`;
}

/** The items of one template that the other does not list. */
export function itemsOnlyIn(a: PropertyTemplate, b: PropertyTemplate): unknown[] {
  if (a.kind !== "enumerated" || b.kind !== "enumerated") return [];
  return a.items?.filter((item) => b.items?.includes(item) === false) ?? [];
}

/**
 * What a set is about, in the entities of `catalog`. Every history applies to IfcPerformanceHistory, and IFC2X3's sets
 * for a type to an occurrence as broad as IfcFlowTerminal, so those say nothing.
 */
export function subjectsOf({ applicableTo }: SetTemplate, catalog: Catalog): Applicability[] {
  const known = applicableTo.filter(({ entity }) => entity !== "IfcPerformanceHistory" && catalog.entities.has(entity));
  const isType = ({ entity }: Applicability): boolean => entity.endsWith("Type");
  return applicableTo.slice(0, 1).some(isType) ? known.filter(isType) : known;
}

/** Whether all that `narrow` stands for is among what `wide` does. */
export function covers(catalog: Catalog, wide: Applicability, narrow: Applicability): boolean {
  const isOfKind = wide.predefinedType === undefined || wide.predefinedType === narrow.predefinedType;
  return isOfKind && catalog.entities.has(narrow.entity) && catalog.layout(narrow.entity).lineage.has(wide.entity);
}
