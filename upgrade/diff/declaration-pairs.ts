import type { TypeReference } from "../../templates/descriptors.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import { knownRename, knownSuccessor } from "./known.js";
import { Pairs, type Likeness } from "./pairs.js";
import { namesIn, typeText } from "./type-text.js";

const upperCase = (name: string): string => name.toUpperCase();

/** Pairs the entities and types of two schemas: by name, by the table of known renames, and by shape. */
export function pairDeclarations(from: Catalog, to: Catalog): Pairs<string> {
  const namesOf = ({ entities, types }: Catalog): string[] => [...entities.keys(), ...types.keys()];
  const isSameSort = (before: string, after: string): boolean => from.entities.has(before) === to.entities.has(after);
  const pairs = new Pairs(namesOf(from), namesOf(to), (name) => name, isSameSort);
  pairs.match([knownRename, (name) => name], isSameSort);

  const shapes: Likeness<string> = [
    (name) => shapeOf(from, name, (each) => pairs.forward.get(each)),
    (name) => shapeOf(to, name, (each) => (pairs.backward.has(each) ? each : undefined)),
  ];
  const [usesBefore, usesAfter] = [usesIn(from), usesIn(to)];
  const isConvincing = (before: string, after: string): boolean => {
    if (knownSuccessor(before) === after || knownSuccessor(after) === before) return false;
    const uses = [...(usesBefore.get(before) ?? [])];
    if (uses.some((use) => usesAfter.get(after)?.has(use))) return true;
    // A select is no more than its uses, and a shape that others have too is a convention of the schema.
    if (from.types.get(before)?.kind === "select" && uses.length > 0) return false;
    const [shapeBefore] = shapes;
    const shape = shapeBefore(before);
    return isDistinctive(from, before) && namesOf(from).every((name) => name === before || shapeBefore(name) !== shape);
  };
  // One rename can reveal another.
  let count: number;
  do count = pairs.forward.size;
  while (pairs.match(shapes, isConvincing).forward.size > count);
  return pairs;
}

/** `paired` gives the second schema's name of a declaration that has found its counterpart. */
function shapeOf(catalog: Catalog, name: string, paired: (name: string) => string | undefined): string {
  // Where attributes' names vouch for an entity, its relatives may have been renamed along with it.
  const isVouchedFor = catalog.entities.get(name)?.attributes !== undefined;
  const spell = (each: string): string => paired(each) ?? (isVouchedFor && catalog.entities.has(each) ? "?" : each);
  const list = (names: readonly string[] = []): string => names.map(spell).sort().join();
  const type = catalog.types.get(name);
  if (type?.kind === "enumeration") return `enumeration ${type.items.map(upperCase).sort().join()}`;
  if (type?.kind === "select") return `select ${list(type.members)}`;
  if (type?.kind === "defined") return `defined ${typeText(type.type, spell)}`;
  const { supertypes, subtypes, attributes = [] } = catalog.entity(name);
  const own = attributes.map((each) => `${each.name.toUpperCase()}:${typeText(each.type, spell)}`);
  return `entity ${list(supertypes)};${list(subtypes)};${own.join()}`;
}

/** Whether the shape says enough. Any two integers are alike, as are any two entities that add next to nothing. */
function isDistinctive(catalog: Catalog, name: string): boolean {
  const type = catalog.types.get(name);
  if (type !== undefined) return type.kind !== "defined" && ("items" in type ? type.items : type.members).length > 2;
  const { subtypes = [], attributes = [] } = catalog.entity(name);
  return subtypes.length + attributes.length > 0;
}

/** The attributes and types in which each name is used, in upper case. */
function usesIn({ entities, types }: Catalog): Map<string, Set<string>> {
  const uses = new Map<string, Set<string>>();
  const note = (user: string, reference: TypeReference): void => {
    for (const name of namesIn(reference)) uses.set(name, (uses.get(name) ?? new Set()).add(user.toUpperCase()));
  };
  for (const [entity, { attributes = [] }] of entities) {
    for (const { name, type } of attributes) note(`${entity}.${name}`, type);
  }
  for (const [name, type] of types) {
    if (type.kind !== "enumeration") note(name, type.kind === "defined" ? type.type : { ...type, kind: "SELECT" });
  }
  return uses;
}
