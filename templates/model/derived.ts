import { isTuple } from "../schema/bounds.js";
import type { Member } from "../schema/layout.js";
import type { ValueType } from "../schema/value-type.js";
import { Instance, isAggregate, isTagged, valuesOf } from "./instance.js";
import { ownAttributes } from "./show.js";
import { isTracing, traced, withTracer } from "./trace.js";

type Results = WeakMap<Instance, Map<Member, unknown>>;

/** Rules index derived arrays inside loops, so values that were built are kept until the next edit to any model. */
let results: Results | undefined;

let edits = 0;

export function forgetDerivedValues(): void {
  results = undefined;
}

export function noteEdit(): void {
  results = undefined;
  edits++;
}

/** Changes with every edit to a model, so that what was worked out from one can be kept until then. */
export function editCount(): number {
  return edits;
}

/** The value as the schema computes it, which may lack items or break its bounds. */
export function derivedValue(instance: Instance, member: Member): unknown {
  if (isTracing())
    return traced(
      instance,
      member,
      withTracer(undefined, () => derivedValue(instance, member)),
    );
  const kept = results?.get(instance)?.get(member);
  if (kept !== undefined) return kept;
  const value = derivedAfresh(instance, member);
  if (typeof value !== "object" || (value instanceof Instance && value.$store !== undefined)) return value;
  freeze(value);
  results ??= new WeakMap();
  results.set(instance, (results.get(instance) ?? new Map<Member, unknown>()).set(member, value));
  return value;
}

/** Computes the value even if it is kept, so that a tracer sees what it is made from. */
export function derivedAfresh(instance: Instance, { derivation }: Member): unknown {
  if (derivation === undefined) return undefined;
  return instance.$kind.binding.derivations()[derivation.entity]?.[derivation.name]?.(instance as never);
}

function freeze(value: unknown): void {
  if (value instanceof Instance) {
    if (value.$store !== undefined) return;
    ownAttributes(value);
    valuesOf(value).forEach(freeze);
  } else if (isAggregate(value) && !Object.isFrozen(value)) Object.freeze(value).forEach(freeze);
  else if (isTagged(value)) freeze(Object.freeze(value).value);
}

/** Whether a computed value is all that its TypeScript type promises: no missing part, and no tuple of another size. */
export function fitsDeclaredType(value: unknown, type: ValueType): boolean {
  if (typeof value !== "object") return value !== undefined;
  if (value instanceof Instance) return value.$store !== undefined || isComplete(value);
  if (type.kind !== "aggregate" || !isAggregate(value)) return true;
  if (isTuple(type) && (value.length < type.min || value.length > type.max)) return false;
  return value.every((item) => (item === undefined ? type.reference.optional : fitsDeclaredType(item, type.element)));
}

function isComplete(constructed: Instance): boolean {
  const { layout, slotTypes } = constructed.$kind;
  const values = valuesOf(constructed);
  return slotTypes.every((type, position) => {
    const slot = layout.slots[position];
    const value = values[position];
    return value === undefined ? slot?.optional === true || slot?.derivation : fitsDeclaredType(value, type);
  });
}
