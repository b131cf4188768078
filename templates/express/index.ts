// What compiled rules call. These names are part of the contract between generated code and the runtime.
export {
  at,
  boundOf,
  copy,
  hiIndex,
  loIndex,
  mapItems,
  repeat,
  setItem,
  single,
  sizeOf,
  startingAt,
  unorderedAs,
  withInserted,
  withItem,
  withRemoved,
  type Aggregate,
  type OwnAggregate,
} from "./aggregates.js";
export * from "./arithmetic.js";
export { binary, bitLength, joinBits, sliceBits } from "./bits.js";
export * from "./conversions.js";
export {
  describedAttribute,
  rank,
  tagCollection,
  taggedAttribute,
  bindDescribed,
  type Described,
} from "./described.js";
export * from "./equality.js";
export * from "./format.js";
export { computed, withAttribute } from "./instances.js";
export * from "./logic.js";
export * from "./order.js";
export * from "./plain-equality.js";
export * from "./queries.js";
export { isEndless, recursive } from "./recursion.js";
export {
  asAddend,
  combine,
  concat,
  concatInto,
  difference,
  distinct,
  intersection,
  isSubset,
  union,
  unionInto,
} from "./sets.js";
export * from "./strings.js";
