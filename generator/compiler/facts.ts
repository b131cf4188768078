import type { Leaf } from "../../express/schema/types.js";

/** What a test has shown of a reference. That there is a fact at all says that it is not `?`. */
export interface Fact {
  /** It equals one of these literals. */
  readonly literals?: readonly string[];
  /** It is of one of these types. */
  readonly types?: readonly Leaf[];
}

/** By the reference's path. */
export type Facts = ReadonlyMap<string, Fact>;

export const NO_FACTS: Facts = new Map();

/** Whether TypeScript has narrowed the reference by the same test. EXISTS narrows nothing. */
export function isNarrowing(fact: Fact | undefined): boolean {
  return fact?.literals !== undefined || fact?.types !== undefined;
}

/** What holds after one test and then another. */
export function bothOf(earlier: Facts, later: Facts = NO_FACTS): Facts {
  const merged = new Map(earlier);
  for (const [path, fact] of later) merged.set(path, { ...earlier.get(path), ...fact });
  return merged;
}

/** What holds where two ways meet. */
export function eitherOf(left: Facts, right: Facts): Facts {
  const common = new Map<string, Fact>();
  for (const [path, { literals, types }] of left) {
    const other = right.get(path);
    if (other === undefined) continue;
    common.set(path, {
      ...(literals && other.literals && { literals: [...literals, ...other.literals] }),
      ...(types && other.types && { types: [...types, ...other.types] }),
    });
  }
  return common;
}
