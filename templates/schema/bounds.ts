import type { AggregateReference } from "../descriptors.js";

const MAX_TUPLE_LENGTH = 8;

export interface SizeRange {
  readonly min: number;
  /** `Infinity` where there is no limit. */
  readonly max: number;
}

export function sizeRange({ kind, lower, upper }: Omit<AggregateReference, "of">): SizeRange {
  if (kind !== "ARRAY") return { min: lower ?? 0, max: upper ?? Infinity };
  if (lower === undefined || upper === undefined) return { min: 0, max: Infinity };
  return { min: upper - lower + 1, max: upper - lower + 1 };
}

/** Whether the sizes are part of the TypeScript type, so that no getter may return another size. */
export function isTuple({ max }: SizeRange): boolean {
  return max <= MAX_TUPLE_LENGTH;
}
