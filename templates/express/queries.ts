import { tracedTest } from "../model/trace.js";
import type { Logical } from "../values.js";
import { inheritTraits, mapItems, type Aggregate } from "./aggregates.js";

/** Clause 12.6.7 of ISO 10303-11. An item matches when it is not `?` and the test is TRUE for it. */
type Test<Item> = (item: Item) => Logical | undefined;
type Operand<Item> = Aggregate<Item> | undefined;

export function query<Item>(items: Operand<Item>, test: Test<Item>): Operand<Item> {
  if (items === undefined) return undefined;
  test = tracedTest(items, test);
  return inheritTraits(
    items.filter((item) => item !== undefined && test(item) === true),
    items,
  );
}

/** QUERY on an ARRAY leaves `?` in place of what it drops. */
export function queryArray<Item>(items: Operand<Item>, test: Test<Item>): Operand<Item> {
  return mapItems(items, (item) => (test(item) === true ? item : undefined));
}

/** How many items match. */
export function count<Item>(items: Operand<Item>, test: Test<Item>): number | undefined {
  if (items === undefined) return undefined;
  test = tracedTest(items, test);
  let matches = 0;
  for (const item of items) if (item !== undefined && test(item) === true) matches++;
  return matches;
}

/** Whether an item matches. It is UNKNOWN only where the aggregate is `?`, as are `none` and `every`. */
export function some<Item>(items: Operand<Item>, test: Test<Item>): Logical {
  if (items === undefined) return "UNKNOWN";
  test = tracedTest(items, test);
  for (const item of items) if (item !== undefined && test(item) === true) return true;
  return false;
}

export function none<Item>(items: Operand<Item>, test: Test<Item>): Logical {
  return items === undefined ? "UNKNOWN" : some(items, test) === false;
}

export function every<Item>(items: Operand<Item>, test: Test<Item>): Logical {
  if (items === undefined) return "UNKNOWN";
  test = tracedTest(items, test);
  for (const item of items) if (item === undefined || test(item) !== true) return false;
  return true;
}
