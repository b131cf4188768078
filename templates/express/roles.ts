import type { Binding } from "../model/binding.js";
import { Instance } from "../model/instance.js";
import { referrerIndexOf } from "../model/referrer-index.js";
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
  #entities: ReadonlyMap<string, string> | undefined;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  /** With the empty role, a referrer counts once for each attribute through which it refers. */
  users(target: unknown, role: string): readonly Instance[] {
    if (role === "") return this.#rolesOf(target).flatMap(({ entity, key }) => referrersThrough(target, entity, key));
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
    return this.#rolesOf(target).map(({ name }) => name);
  }

  /** The attributes through which something refers to the target. Only those of its referrers' entities are tried. */
  #rolesOf(target: unknown): Role[] {
    const store = target instanceof Instance ? target.$store : undefined;
    if (!(target instanceof Instance) || store === undefined) return [];
    const kinds = new Set(
      referrerIndexOf(store)
        .instances(target)
        .map(({ $kind }) => $kind),
    );
    const slots = new Map([...kinds].flatMap(({ layout }) => layout.slots.map(({ key, owner }) => [key, owner])));
    const { catalog } = this.#binding;
    return [...slots].flatMap(([key, entity]) => {
      if (store.inverses.referrers(target, entity, key).length === 0) return [];
      const name = `${qualifiedNames(catalog, entity)[0] ?? entity}${key.slice(entity.length)}`.toUpperCase();
      return [{ entity, key, name }];
    });
  }
}
