import { describeAs } from "../express/described.js";
import { fingerprint } from "../express/identity.js";
import { editCount } from "../model/derived.js";
import { propertyOf, type Instance } from "../model/instance.js";
import type { Store } from "../model/store.js";

export interface UniqueRule {
  readonly name: string;
  readonly entity: string;
  /** `Owner.name` of each attribute. */
  readonly keys: readonly string[];
}

interface Repeats {
  readonly editCount: number;
  /** By rule: for each instance that repeats an earlier one's values, the first that has them. */
  readonly byRule: Map<string, ReadonlyMap<Instance, Instance>>;
}

/** Kept until the next edit, so that validating entity after entity does not search the model each time. */
const known = /* @__PURE__ */ new WeakMap<Store, Repeats>();

/** The attributes of a UNIQUE rule on one instance, by name. */
export function uniqueValues(instance: Instance, { keys }: UniqueRule): [string, unknown][] {
  return keys.map((key) => {
    const name = nameOf(instance, key);
    return [name, propertyOf(instance, name)];
  });
}

function nameOf({ $kind }: Instance, key: string): string {
  return $kind.layout.byName.get(key)?.name ?? key;
}

/** The order of a SET or BAG does not count, at any depth. */
function comparableValue(instance: Instance, key: string): unknown {
  const { layout, binding } = instance.$kind;
  const member = layout.byName.get(key);
  const value = propertyOf(instance, member?.name ?? key);
  if (typeof value !== "object" || member === undefined) return value;
  return describeAs(value, binding.catalog.valueType(member.type), binding.catalog);
}

/** ISO 10303-11, 9.2.2.1: values compare by instance, and an instance that lacks one of them repeats nothing. */
export function repeatsOf(store: Store, rule: UniqueRule): ReadonlyMap<Instance, Instance> {
  const kept = known.get(store);
  const repeats =
    kept?.editCount === editCount()
      ? kept
      : { editCount: editCount(), byRule: new Map<string, ReadonlyMap<Instance, Instance>>() };
  if (repeats !== kept) known.set(store, repeats);
  const found = repeats.byRule.get(rule.name) ?? findRepeats(store, rule);
  repeats.byRule.set(rule.name, found);
  return found;
}

function findRepeats(store: Store, rule: UniqueRule): Map<Instance, Instance> {
  const firsts = new Map<unknown, Instance>();
  const repeats = new Map<Instance, Instance>();
  for (const instance of store.all(rule.entity)) {
    const values = rule.keys.map((key) => comparableValue(instance, key));
    if (values.includes(undefined)) continue;
    const [only] = values;
    const key = values.length === 1 && typeof only === "string" ? only : fingerprint(values);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, instance);
    else repeats.set(instance, first);
  }
  return repeats;
}
