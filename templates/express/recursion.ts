import { fingerprint } from "./identity.js";

const MAX_RECURSION_DEPTH = 1000;
const MAX_LOOP_ITERATIONS = 10_000_000;
/** Nearly every evaluation ends within this many calls, and pays nothing for the bookkeeping. */
const UNRECORDED_CALLS = 32;

let depth = 0;
let calls = 0;
let cutoffs = 0;
let results: Map<unknown, Map<string, unknown>> | undefined;

/**
 * Runs the body of a recursive function. A call that needs its own result, as on a cycle of references, is `?`, and
 * so is one past the depth limit. Results are remembered, so shared references cannot make it exponential.
 * `args` is absent where the result depends on more than the arguments.
 */
export function recursive<Result>(
  callee: unknown,
  args: readonly unknown[] | undefined,
  body: () => Result,
): Result | undefined {
  if (depth >= MAX_RECURSION_DEPTH) {
    cutoffs++;
    return undefined;
  }
  depth++;
  try {
    return args === undefined || ++calls <= UNRECORDED_CALLS ? body() : recorded(callee, fingerprint(args), body);
  } catch (error) {
    // Large frames, or a deep caller, can use up the stack before the limit is reached.
    if (depth > 1 || !(error instanceof Error && /call stack|too much recursion/.test(error.message))) throw error;
    cutoffs++;
    return undefined;
  } finally {
    if (--depth === 0) [calls, results] = [0, undefined];
  }
}

function recorded<Result>(callee: unknown, key: string, body: () => Result): Result | undefined {
  results ??= new Map();
  const known = results.get(callee) ?? new Map<string, unknown>();
  if (known.has(key)) return known.get(key) as Result | undefined;
  results.set(callee, known.set(key, undefined));
  const result = body();
  known.set(key, result);
  return result;
}

/** Whether a REPEAT without a counter has run so long that its function gives up with `?`. */
export function isEndless(passes: number): boolean {
  if (passes < MAX_LOOP_ITERATIONS) return false;
  cutoffs++;
  return true;
}

/** How often a limit has cut an evaluation short. The validator reports the rules during which it rises. */
export function cutoffCount(): number {
  return cutoffs;
}
