import type { CharacterSet } from "./character-sets.js";
import { PatternError } from "./error.js";
import type { Expression } from "./syntax.js";

/** The most characters, classes, branches and loops that a pattern may have once its counts are written out. */
export const MAX_PATTERN_SIZE = 10_000;

/** A state either takes one character of its `set`, or has none and leads on at once. */
export interface State {
  readonly set: CharacterSet | undefined;
  /** Indexes of states. */
  readonly next: number[];
}

/** A nondeterministic automaton, by Thompson's construction. */
export interface Automaton {
  readonly states: readonly State[];
  readonly start: number;
}

/** The state in which the whole pattern has matched. */
export const FINAL = 0;

export function buildAutomaton(whole: Expression): Automaton {
  if (sizeOf(whole) > MAX_PATTERN_SIZE)
    throw new PatternError(`with its counts written out, it has more than ${MAX_PATTERN_SIZE} parts`, 0);
  const states: State[] = [{ set: undefined, next: [] }];
  const add = (next: number[], set?: CharacterSet): number => states.push({ set, next }) - 1;

  /** The state that matches the expression and goes on to `after`. */
  const build = (expression: Expression, after: number): number => {
    switch (expression.kind) {
      case "character":
        return add([after], expression.set);
      case "sequence":
        return expression.parts.reduceRight((next, part) => build(part, next), after);
      case "choice": {
        const branches = expression.parts.map((part) => build(part, after));
        return branches.length > 1 ? add(branches) : (branches[0] ?? after);
      }
      case "repetition": {
        const { part, min, max } = expression;
        let start = max === Infinity ? loop(part, after, min === 0) : after;
        for (let count = min; count < max && max !== Infinity; count++) start = add([build(part, start), after]);
        for (let count = max === Infinity ? 1 : 0; count < min; count++) start = build(part, start);
        return start;
      }
    }
  };

  const loop = (part: Expression, after: number, mayBeSkipped: boolean): number => {
    const exits = [after];
    const fork = add(exits);
    const body = build(part, fork);
    exits.push(body);
    return mayBeSkipped ? fork : body;
  };

  return { states, start: build(whole, FINAL) };
}

/** It bounds both the states and the work of building them, so even an empty group counts. */
function sizeOf(expression: Expression): number {
  if (expression.kind === "character") return 1;
  if (expression.kind === "repetition") {
    const { part, min, max } = expression;
    const size = Math.min(sizeOf(part), MAX_PATTERN_SIZE + 1);
    return max === Infinity ? size * Math.max(min, 1) + 1 : Math.max(size * max + (max - min), 1);
  }
  const forks = expression.kind === "choice" && expression.parts.length > 1 ? 1 : 0;
  return Math.max(
    expression.parts.reduce((sum, part) => sum + sizeOf(part), forks),
    1,
  );
}
