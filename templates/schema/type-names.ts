import type { Catalog } from "./catalog.js";

const GENERALISATIONS = new Map([
  ["INTEGER", "REAL"],
  ["REAL", "NUMBER"],
  ["BOOLEAN", "LOGICAL"],
]);

/** Which types a value of a given type is also of (ISO 10303-11, 15.25). */
export class TypeNames {
  readonly #catalog: Catalog;
  readonly #closures = new Map<string, ReadonlySet<string>>();
  #containers: Map<string, string[]> | undefined;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** The type, its supertypes or underlying types, and every select that includes one of them. */
  of(name: string): ReadonlySet<string> {
    let closure = this.#closures.get(name);
    if (closure === undefined) {
      const names = new Set([name]);
      for (const each of names) this.#above(each).forEach((above) => names.add(above));
      this.#closures.set(name, (closure = names));
    }
    return closure;
  }

  #above(name: string): string[] {
    const type = this.#catalog.types.get(name);
    const underlying = type?.kind === "defined" ? type.type : GENERALISATIONS.get(name);
    return [
      ...(this.#catalog.entities.get(name)?.supertypes ?? []),
      ...(underlying === undefined ? [] : [typeof underlying === "string" ? underlying : underlying.kind]),
      ...((this.#containers ??= this.#findContainers()).get(name) ?? []),
    ];
  }

  #findContainers(): Map<string, string[]> {
    const containers = new Map<string, string[]>();
    for (const [name, type] of this.#catalog.types) {
      const members = type.kind === "select" ? type.members : [];
      const aliased = type.kind === "defined" && this.#catalog.valueType(name).kind === "select" ? [type.type] : [];
      for (const member of [...members, ...aliased]) {
        if (typeof member === "string") containers.set(member, [...(containers.get(member) ?? []), name]);
      }
    }
    return containers;
  }
}
