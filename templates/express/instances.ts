import { derivedValue } from "../model/derived.js";
import { Instance, propertyOf, valuesOf } from "../model/instance.js";
import { isTracing, traced } from "../model/trace.js";
import type { Entity } from "../values.js";

/** An attribute as the schema computes it. The getter gives `undefined` for a value with a part missing; this does not. */
export function computed<Owner extends Entity, Name extends keyof Owner & string>(
  owner: Owner | undefined,
  name: Name,
): Owner[Name] | undefined {
  if (!(owner instanceof Instance)) return undefined;
  const member = owner.$kind.layout.byName.get(name);
  return (member?.derivation === undefined ? propertyOf(owner, name) : derivedValue(owner, member)) as Owner[Name];
}

/** Assignment to an attribute changes a copy, which belongs to no model. */
export function withAttribute<Owner extends Entity>(
  owner: Owner | undefined,
  name: keyof Owner & string,
  value: unknown,
): Owner | undefined {
  if (!(owner instanceof Instance)) return undefined;
  const position = owner.$kind.layout.byName.get(name)?.position;
  const values = valuesOf(owner).slice();
  if (position !== undefined && position >= 0) values[position] = value;
  const changed: Entity = new owner.$kind.Instance(undefined, -1, values);
  return changed as Owner;
}

/** The built-in USEDIN with a role that is known: the instances of `entity` that refer through the attribute `key`. */
export function referrersThrough(target: unknown, entity: string, key: string): readonly Instance[] {
  if (!(target instanceof Instance)) return [];
  const referrers = target.$store?.inverses.referrers(target, entity, key) ?? [];
  return isTracing() ? traced(target, { name: `used in ${key}`, inverse: { entity } }, referrers) : referrers;
}
