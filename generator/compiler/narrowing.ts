import type { Expression } from "../../express/schema/expressions.js";
import type { Branches } from "../analysis/branches.js";
import type { Code, Reference } from "./code.js";
import { bothOf, isNarrowing, NO_FACTS, type Fact, type Facts } from "./facts.js";

/**
 * Follows TypeScript's narrowing through one function. The code may rely on it, and must also stay clear of it:
 * TypeScript refuses a comparison whose outcome it can tell, and a read from what it has narrowed to `never`.
 */
export class Narrowing {
  readonly #branches: Branches;
  readonly #conditions = new Map<Expression, Code>();
  /** The literals that each path has been compared with. */
  readonly #compared = new Map<string, Set<string>>();
  /** The paths that TypeScript may have narrowed in a way that is not followed here. */
  readonly #untracked = new Set<string>();
  readonly #tested = new Set<string>();
  /** From the operands to the left, within the innermost callback. */
  #facts = NO_FACTS;
  /** From the operands outside that callback, if there is one. */
  #outerFacts: Facts | undefined;

  constructor(branches: Branches) {
    this.#branches = branches;
  }

  /** The reference with what is known of it where `node` stands. */
  at(node: Expression, { path, isProperty, isAssigned }: Reference): Reference {
    const outcomes = this.#branches.outcomesAt(node);
    if (outcomes === undefined) this.#untracked.add(path);
    const fromStatements = (outcomes ?? []).map(({ condition, isTrue }) =>
      this.#conditions.get(condition)?.[isTrue ? "whenTrue" : "whenFalse"]?.get(path),
    );
    const outer = merged([...fromStatements, this.#outerFacts?.get(path)]);
    // In a callback TypeScript forgets what it knew of properties.
    const kept = outer && isProperty && this.#outerFacts ? {} : outer;
    return { path, isProperty, isAssigned, fact: merged([kept, this.#facts.get(path)]) };
  }

  assuming<Result>(facts: Facts, use: () => Result): Result {
    const before = this.#facts;
    this.#facts = bothOf(before, facts);
    const result = use();
    this.#facts = before;
    return result;
  }

  inCallback<Result>(parameter: string, use: () => Result): Result {
    const [facts, outerFacts] = [this.#facts, this.#outerFacts];
    [this.#facts, this.#outerFacts] = [NO_FACTS, bothOf(outerFacts ?? NO_FACTS, facts)];
    const result = use();
    [this.#facts, this.#outerFacts] = [facts, outerFacts];
    // The next callback may have a parameter of the same name.
    for (const paths of [this.#compared, this.#untracked, this.#tested])
      for (const path of paths.keys()) if (path.split(".")[0] === parameter) paths.delete(path);
    return result;
  }

  /** Notes the condition of a statement, whose facts hold in its branches. */
  recordCondition(condition: Expression, code: Code): void {
    this.#conditions.set(condition, code);
    for (const isTrue of [true, false]) {
      const paths = [...((isTrue ? code.whenTrue : code.whenFalse) ?? [])].filter(([, fact]) => isNarrowing(fact));
      if (paths.length > 0 && this.#branches.canOutlast({ condition, isTrue }))
        for (const [path] of paths) this.#untracked.add(path);
    }
  }

  /** Notes a test that narrows: a type guard, or a comparison with `literal`. */
  recordTest(path: string, literal?: string): void {
    this.#tested.add(path);
    if (literal !== undefined) this.#compared.set(path, new Set(this.comparedWith(path)).add(literal));
  }

  comparedWith(path: string): ReadonlySet<string> {
    return this.#compared.get(path) ?? new Set();
  }

  isTracked(path: string): boolean {
    return !this.#untracked.has(path);
  }

  wasTested(path: string): boolean {
    return this.#tested.has(path) || this.#untracked.has(path);
  }

  /** Whether a `switch` may test the reference. Its narrowing is not followed here, so it must be the only test. */
  claimForSwitch({ path }: Reference): boolean {
    if (this.wasTested(path)) return false;
    this.#untracked.add(path);
    return true;
  }

  /** Gives up on some paths, by default on all that were tested so far. */
  untrack(paths: Iterable<string> = this.#tested): void {
    for (const path of paths) this.#untracked.add(path);
  }
}

function merged(facts: readonly (Fact | undefined)[]): Fact | undefined {
  return facts.reduce((earlier, later) => (later ? { ...earlier, ...later } : earlier), undefined);
}
