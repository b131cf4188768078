import type { Binding } from "../../templates/model/binding.js";
import { facetOf, plain } from "../check-facets.js";
import type { Constraint, Facet } from "../document.js";
import { coveringInterfaces, entitiesMatching } from "./entity-types.js";
import { UniqueNames } from "./names.js";
import { BINDINGS } from "./source-text.js";
import { attributeTypes, isLiteral, listedIn, propertyTypes, simplified, textTypes } from "./value-types.js";

/** What a facet gives to its specification's record. */
export interface Field {
  readonly facet: Facet;
  /** A key, or the key of a property set and a key in it. */
  readonly path: readonly [string] | readonly [string, string];
  /** The members of a union. */
  readonly types: readonly string[];
}

export interface RecordShape {
  readonly entityTypes: readonly string[];
  readonly fields: readonly Field[];
}

/** `facets` are those of the applicability and then the requirements. */
export function recordShapeOf(facets: readonly Facet[], binding: Binding): RecordShape {
  const required = facets.filter(({ cardinality }) => cardinality === "required");
  const entities = entitiesMatching(binding, required.map(facetOf));
  const wishes = facets.flatMap((facet): Field[] => {
    const field = facet.cardinality === "prohibited" ? undefined : wishOf(facet, entities, binding);
    if (field === undefined) return [];
    const unset = facet.cardinality === "optional" ? ["undefined"] : [];
    return [{ facet, path: field.path, types: simplified([...field.types, ...unset]) }];
  });
  const fields = withUniqueKeys(wishes.filter((wish) => wish === mostTelling(wishes, wish)));
  return { entityTypes: interfacesOf(binding, entities), fields };
}

function wishOf(facet: Facet, entities: readonly string[], binding: Binding): Omit<Field, "facet"> | undefined {
  const { catalog } = binding;
  const value = "value" in facet ? plain(facet.value) : undefined;
  switch (facet.kind) {
    case "entity":
      return facet.predefinedType && { path: ["predefinedType"], types: textTypes(plain(facet.predefinedType)) };
    case "attribute": {
      const name = onlyName(facet.name);
      return name === undefined ? undefined : { path: [name], types: attributeTypes(catalog, entities, name, value) };
    }
    case "property": {
      const [set, name] = [onlyName(facet.propertySet), onlyName(facet.baseName)];
      if (set === undefined || name === undefined) return undefined;
      return { path: [set, name], types: propertyTypes(catalog, name, facet.dataType, value) };
    }
    // A material need not have a name, nor a reference a code.
    case "material":
    case "classification":
      return { path: [facet.kind], types: value === undefined ? ["string", "undefined"] : textTypes(value) };
    case "partOf": {
      const whole = facetOf({ ...facet, ...facet.entity, kind: "entity" });
      return { path: ["partOf"], types: interfacesOf(binding, entitiesMatching(binding, [whole])) };
    }
  }
}

function interfacesOf({ catalog }: Binding, entities: readonly string[]): string[] {
  return coveringInterfaces(catalog, entities).map((name) => `${BINDINGS}.${name}`);
}

function onlyName(constraint: Constraint): string | undefined {
  const names = listedIn(plain(constraint));
  return names?.length === 1 ? names[0] : undefined;
}

/** Of the facets on one attribute or property, one fills the field: a required one, with as few values as possible. */
function mostTelling(wishes: readonly Field[], wish: Field): Field | undefined {
  const { kind } = wish.facet;
  if (kind !== "entity" && kind !== "attribute" && kind !== "property") return wish;
  const rivals = wishes.filter(
    ({ facet, path }) => facet.kind === kind && path.every((key, at) => key === wish.path[at]),
  );
  const isOptional = ({ facet }: Field): number => Number(facet.cardinality === "optional");
  const openTypes = ({ types }: Field): number => types.filter((type) => !isLiteral(type)).length;
  return rivals.sort(
    (a, b) => isOptional(a) - isOptional(b) || openTypes(a) - openTypes(b) || a.types.length - b.types.length,
  )[0];
}

/** Attributes have the first claim to a key, then property sets, then the other facets. */
function withUniqueKeys(wishes: readonly Field[]): Field[] {
  const names = new UniqueNames(["entity"]);
  const ofKind = (kind: Facet["kind"]): Set<string> =>
    new Set(wishes.filter(({ facet }) => facet.kind === kind).map(({ path }) => path[0]));
  const [attributes, sets] = [ofKind("attribute"), ofKind("property")].map(
    (wanted) => new Map([...wanted].map((name) => [name, names.take(name)])),
  );
  return wishes.map(({ facet, types, path: [first, ...rest] }) => {
    const claimed = facet.kind === "attribute" ? attributes : facet.kind === "property" ? sets : undefined;
    return { facet, types, path: [claimed?.get(first) ?? names.take(first), ...rest] };
  });
}
