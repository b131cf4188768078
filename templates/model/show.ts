import { Instance, isAggregate, isBinary, isTagged, valuesOf } from "./instance.js";

/** The method that `console.log` calls in Node, Deno and Bun. */
export const INSPECT: symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (value: unknown, options: object) => string;

/** The stored attributes that are set, with each reference replaced. */
function attributesOf(instance: Instance, refer: (target: Instance) => unknown): Record<string, unknown> {
  const plain = (value: unknown): unknown => {
    if (value instanceof Instance) return refer(value);
    if (isAggregate(value)) return value.map(plain);
    if (isTagged(value)) return { $type: value.$type, value: plain(value.value) };
    if (!isBinary(value)) return value;
    const hex = Array.from(value.bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return { hex, bitLength: value.bitLength };
  };
  const values = valuesOf(instance);
  const set = instance.$kind.layout.slots.filter(({ position }) => values[position] !== undefined);
  return Object.fromEntries(set.map(({ name, position }) => [name, plain(values[position])]));
}

/** A computed value has no id to go by, so it is shown in full. */
function referInJson(target: Instance): unknown {
  return target.$store === undefined ? entityToJson.call(target) : `#${target.$id}`;
}

export function entityToJson(this: Instance): object {
  return { $id: this.$id, $type: this.$type, ...attributesOf(this, referInJson) };
}

export function inspectEntity(this: Instance, depth: number | null, options: object, inspect: Inspect): string {
  const label = (instance: Instance): string => instance.$type + (instance.$store ? ` #${instance.$id}` : "");
  if (depth !== null && depth < 0) return label(this);
  const refer = (target: Instance): unknown => (target.$store ? { [INSPECT]: () => label(target) } : target);
  return `${label(this)} ${inspect(attributesOf(this, refer), { ...options, depth: 4 })}`;
}

/** Makes a computed value's attributes its own properties. It has no id by which a deep comparison could tell it apart. */
export function ownAttributes(computed: Instance): void {
  const { slots, byName } = computed.$kind.layout;
  if (byName.has("toJSON")) return;
  const prototype: unknown = Object.getPrototypeOf(computed);
  for (const { name, derivation } of slots) {
    const accessor = derivation === undefined ? Object.getOwnPropertyDescriptor(prototype, name) : undefined;
    if (accessor !== undefined) Object.defineProperty(computed, name, accessor);
  }
}

/**
 * For an entity whose attribute `toJSON` hides the method. `JSON.stringify` then lists the object's own properties, so
 * they are made to say the same.
 */
export function showWithoutToJson(instance: Instance): void {
  Object.defineProperties(instance, {
    $type: { enumerable: true, value: instance.$type },
    $attributes: { enumerable: true, get: () => attributesOf(instance, referInJson) },
  });
}
