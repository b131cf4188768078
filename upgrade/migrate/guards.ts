import type { TypeMapping } from "./mappings.js";

type Guard = (value: unknown) => boolean;

const guards = new WeakMap<TypeMapping, Guard>();

/** A mapping of only some values of a type. A record that has none of them is carried without a draft. */
export function onlyWhere(concerns: Guard, mapping: TypeMapping): TypeMapping {
  const guarded: TypeMapping = (tagged, place) => (concerns(tagged.value) ? mapping(tagged, place) : tagged);
  guards.set(guarded, concerns);
  return guarded;
}

export function guardOf(mapping: TypeMapping): Guard | undefined {
  return guards.get(mapping);
}
