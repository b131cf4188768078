import type { Catalog } from "../templates/schema/catalog.js";
import type { Layout, Member } from "../templates/schema/layout.js";

const WRAPPER = /-wrapper$/i;

/** Finds a schema's names in any letter case, since writers differ in it. */
export class Names {
  readonly #entities: ReadonlyMap<string, string>;
  readonly #types: ReadonlyMap<string, string>;

  constructor({ entities, types }: Catalog) {
    this.#entities = byUpperCase(entities.keys());
    this.#types = byUpperCase(types.keys());
  }

  entity(name: string): string | undefined {
    return this.#entities.get(name.toUpperCase());
  }

  /** For `T` and for `T-wrapper`. */
  type(name: string): string | undefined {
    return this.#types.get(name.replace(WRAPPER, "").toUpperCase());
  }

  /** Whether a name is meant as an entity's, even if this release has no such entity. */
  isForEntity(name: string): boolean {
    return isDeclarationName(name) && !WRAPPER.test(name) && this.type(name) === undefined;
  }
}

/** The names of IFC's entities and types start with `Ifc`, and that of no attribute does. */
export function isDeclarationName(name: string): boolean {
  return /^ifc/i.test(name);
}

export function memberNamed({ byName, members }: Layout, name: string): Member | undefined {
  const exact = byName.get(name);
  return exact?.name === name ? exact : members.find((member) => member.name.toUpperCase() === name.toUpperCase());
}

function byUpperCase(names: Iterable<string>): Map<string, string> {
  return new Map(Array.from(names, (name) => [name.toUpperCase(), name]));
}
