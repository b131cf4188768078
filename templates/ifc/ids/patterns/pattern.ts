import { quoted } from "../wording.js";
import { buildAutomaton } from "./automaton.js";
import type { PatternWarning } from "./cursor.js";
import { SlowPatternError } from "./error.js";
import { Runner } from "./runner.js";
import { parsePattern } from "./syntax.js";

export { MAX_PATTERN_SIZE } from "./automaton.js";
export { MAX_PATTERN_NESTING, type PatternWarning } from "./cursor.js";
export { PatternError, SlowPatternError } from "./error.js";

/** A regular expression of XML Schema. */
export interface Pattern {
  /**
   * Whether it matches the whole text. It never backtracks, so the time is linear in the text's length.
   *
   * @throws {SlowPatternError} where even that is too long.
   */
  matches(text: string): boolean;
  /** What XML Schema does not allow, but can only mean one thing: `\/` and `(?:`. */
  readonly warnings: readonly PatternWarning[];
}

/** @throws {PatternError} for a pattern that is faulty, too large or too deeply nested. */
export function compilePattern(source: string): Pattern {
  const { expression, warnings } = parsePattern(source);
  const runner = new Runner(buildAutomaton(expression));
  const giveUp = (): never => {
    throw new SlowPatternError(
      `the pattern ${quoted(source)} takes too long; give it smaller counts or fewer branches`,
    );
  };
  return { matches: (text) => runner.accepts(text) ?? giveUp(), warnings };
}
