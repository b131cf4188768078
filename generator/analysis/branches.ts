import type { Schema } from "../../express/schema/declarations.js";
import type { Block, Expression, StatementOf } from "../../express/schema/expressions.js";
import { alwaysLeaves, childrenOf, descendants, withNested, type Node } from "../../express/schema/walk.js";

/** The condition of an IF, and whether it was TRUE. */
export interface Outcome {
  readonly condition: Expression;
  readonly isTrue: boolean;
}

const cache = new WeakMap<Schema, Branches>();

export function branchesOf(schema: Schema): Branches {
  const branches = cache.get(schema) ?? new Branches(schema);
  cache.set(schema, branches);
  return branches;
}

/** Which IF statements control has passed, and by which branch, when it reaches an expression. */
export class Branches {
  readonly #outcomes = new Map<Node, readonly Outcome[]>();
  readonly #shared = new Set<Node>();
  readonly #statements = new Map<Expression, StatementOf<"if">>();

  constructor({ functions, procedures, rules }: Schema) {
    for (const { body } of [...functions, ...procedures, ...rules].flatMap(withNested)) this.#visitBlock(body, []);
  }

  /** From the outermost. There is no answer for the target of an ALIAS, which stands in several places at once. */
  outcomesAt(node: Expression): readonly Outcome[] | undefined {
    return this.#shared.has(node) ? undefined : (this.#outcomes.get(node) ?? []);
  }

  isConditionOfIf(node: Expression): boolean {
    return this.#statements.has(node);
  }

  /** Whether what follows the statement may be reached by this outcome alone. A loop's condition always may. */
  canOutlast({ condition, isTrue }: Outcome): boolean {
    const statement = this.#statements.get(condition);
    if (statement === undefined) return true;
    const otherBranch = isTrue ? statement.otherwise : statement.body;
    return descendants(otherBranch).some(({ kind }) => kind === "return" || kind === "escape" || kind === "skip");
  }

  #visitBlock(block: Block, outer: readonly Outcome[]): void {
    let outcomes = outer;
    for (const statement of block) {
      if (statement.kind === "if") outcomes = this.#visitIf(statement, outcomes);
      else if (statement.kind === "repeat" || statement.kind === "case") {
        const blocks =
          statement.kind === "repeat"
            ? [statement.body]
            : [...statement.branches.map(({ body }) => body), statement.otherwise];
        const inner = new Set<Node>(blocks.flat());
        for (const child of childrenOf(statement)) if (!inner.has(child)) this.#record(child, outcomes);
        for (const each of blocks) this.#visitBlock(each, outcomes);
      } else this.#record(statement, outcomes);
    }
  }

  /** Returns the outcomes that hold after the statement. */
  #visitIf(statement: StatementOf<"if">, outer: readonly Outcome[]): readonly Outcome[] {
    const { condition, body, otherwise } = statement;
    const [inBody, inOtherwise] = [
      [...outer, { condition, isTrue: true }],
      [...outer, { condition, isTrue: false }],
    ];
    this.#statements.set(condition, statement);
    this.#record(condition, outer);
    this.#visitBlock(body, inBody);
    this.#visitBlock(otherwise, inOtherwise);
    return alwaysLeaves(body) ? inOtherwise : alwaysLeaves(otherwise) ? inBody : outer;
  }

  #record(root: Node, outcomes: readonly Outcome[]): void {
    for (const node of descendants([root])) {
      if ((this.#outcomes.get(node) ?? outcomes) !== outcomes) this.#shared.add(node);
      this.#outcomes.set(node, outcomes);
    }
  }
}
