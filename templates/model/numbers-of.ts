import { numberTypeIn } from "../schema/value-type.js";
import { describeValue } from "./admit.js";
import { deferredAt } from "./deferred-list.js";
import { Instance, isAggregate, propertyOf, valuesOf } from "./instance.js";

/** An attribute's numbers, however they are nested, in a new array. */
export function flatNumbers(entity: unknown, attribute: PropertyKey): Float64Array | Int32Array | undefined {
  if (!(entity instanceof Instance)) throw new TypeError(`numbersOf: expected an entity, got ${describeValue(entity)}`);
  const name = String(attribute);
  const { layout, binding } = entity.$kind;
  const member = layout.byName.get(name);
  if (member === undefined) throw new TypeError(`numbersOf: ${entity.$type} has no attribute ${name}`);
  const item = numberTypeIn(binding.catalog.valueType(member.type));
  if (item === undefined) throw new TypeError(`numbersOf: ${entity.$type}.${name} is no aggregate of numbers`);

  const numbers = deferredAt(valuesOf(entity), member.position)?.numbers() ?? flattened(propertyOf(entity, name));
  if (numbers === undefined) return undefined;
  if (item.kind !== "INTEGER") return new Float64Array(numbers);
  const integers = new Int32Array(numbers);
  for (let index = 0; index < integers.length; index++) {
    if (integers[index] !== numbers[index]) throw notAnInt32(entity, name, numbers[index]);
  }
  return integers;
}

function flattened(value: unknown, numbers: number[] = []): number[] | undefined {
  if (!isAggregate(value)) return undefined;
  for (const item of value) {
    if (typeof item === "number") numbers.push(item);
    else flattened(item, numbers);
  }
  return numbers;
}

function notAnInt32(entity: Instance, attribute: string, value: number | undefined): RangeError {
  const line = entity.$store?.line(entity.$row);
  const record = describeValue(entity) + (line === undefined ? "" : ` on line ${line}`);
  return new RangeError(`numbersOf: ${attribute} of ${record} holds ${String(value)}, which an Int32Array cannot hold`);
}
