import type { Binding } from "../model/binding.js";
import type { Instance } from "../model/instance.js";
import type { Aggregate } from "./aggregates.js";
import { referrersThrough } from "./instances.js";
import { asTypeNames, qualifiedNames } from "./type-of.js";

export type UsedIn = (target: unknown, role: string | undefined) => Aggregate<unknown> | undefined;
export type RolesOf = (target: unknown) => Aggregate<string> | undefined;

export function bindUsedIn(binding: Binding): UsedIn {
  const roles = new Roles(binding);
  return (target, role) => (target === undefined || role === undefined ? undefined : roles.users(target, role));
}

export function bindRolesOf(binding: Binding): RolesOf {
  const roles = new Roles(binding);
  return (target) => (target === undefined ? undefined : asTypeNames(roles.playedBy(target)));
}

interface Role {
  readonly entity: string;
  readonly key: string;
  /** Upper-case `SCHEMA.ENTITY.ATTRIBUTE`. */
  readonly name: string;
}

/** USEDIN and ROLESOF (ISO 10303-11, 15.26 and 15.20), where the role is known only at run time. */
class Roles {
  readonly #binding: Binding;
  #declared: readonly Role[] | undefined;
  #entities: ReadonlyMap<string, string> | undefined;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  /** With the empty role, a referrer counts once for each attribute through which it refers. */
  users(target: unknown, role: string): readonly Instance[] {
    if (role === "") return this.#all().flatMap(({ entity, key }) => referrersThrough(target, entity, key));
    const { catalog } = this.#binding;
    this.#entities ??= new Map(
      [...catalog.entities.keys()].flatMap((name) => qualifiedNames(catalog, name).map((each) => [each, name])),
    );
    const upper = role.toUpperCase();
    const dot = upper.lastIndexOf(".");
    const entity = this.#entities.get(upper.slice(0, dot));
    if (entity === undefined) return [];
    const names = [...catalog.layout(entity).byName].reverse();
    const member = names.find(([name]) => name.toUpperCase().split(".").at(-1) === upper.slice(dot + 1))?.[1];
    return member === undefined ? [] : referrersThrough(target, entity, member.key);
  }

  playedBy(target: unknown): string[] {
    return this.#all().flatMap(({ entity, key, name }) =>
      referrersThrough(target, entity, key).length > 0 ? [name] : [],
    );
  }

  #all(): readonly Role[] {
    const { catalog } = this.#binding;
    return (this.#declared ??= [...catalog.entities].flatMap(([entity, { attributes = [] }]) =>
      attributes.map(({ name }) => ({
        entity,
        key: `${entity}.${name}`,
        name: `${qualifiedNames(catalog, entity)[0] ?? entity}.${name}`.toUpperCase(),
      })),
    ));
  }
}
