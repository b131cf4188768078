import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Block, Expression, Statement, StatementOf } from "../../express/schema/expressions.js";
import { isNamed, shapeOf, type Type } from "../../express/schema/types.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { blocksOf, mapBlocks, rewriteBlocks } from "./blocks.js";
import { growthOf } from "./ownership.js";
import { isAssignmentTo, isVariable, variablesChangedIn } from "./variables.js";

/**
 * The same algorithm, returning as soon as it knows its result: without a variable that only carries the result to a
 * RETURN, and without an ELSE after a branch that leaves. The schema's own tree stays as it is.
 */
export function withEarlyReturns(algorithm: Algorithm): Algorithm {
  const body = resultVariables(algorithm).reduce(returnDirectly, algorithm.body);
  const withoutElse = (statement: Statement): Block =>
    statement.kind === "if" && alwaysLeaves(statement.body) && returnedTruth(statement, algorithm.result) === undefined
      ? [{ ...statement, otherwise: [] }, ...statement.otherwise]
      : [statement];
  return { ...algorithm, body: rewriteBlocks(body, (block) => block.flatMap(withoutElse)) };
}

/** For `IF … THEN RETURN (TRUE); ELSE RETURN (FALSE);` and its opposite: what the first branch returns. */
export function returnedTruth({ body, otherwise }: StatementOf<"if">, result: Type | undefined): boolean | undefined {
  const [first, second] = [body, otherwise].map(([statement, ...others]) =>
    statement?.kind === "return" && statement.value?.kind === "logical" && others.length === 0
      ? statement.value.value
      : undefined,
  );
  const isLogical = result !== undefined && shapeOf(result) === "logical";
  return isLogical && typeof first === "boolean" && second === !first ? first : undefined;
}

/** The locals whose type converts a value just as the result's type does. */
function resultVariables({ locals, nested, result }: Algorithm): Variable[] {
  if (result === undefined || nested.length > 0) return [];
  return locals.filter(({ role, type }) => role === "local" && convertsAlike(type, result));
}

function convertsAlike(a: Type, b: Type): boolean {
  if (a.kind === "aggregate" && b.kind === "aggregate")
    return a.collection === b.collection && a.collection !== "array" && convertsAlike(a.element, b.element);
  return a === b || (a.kind === b.kind && !isNamed(a));
}

function returnDirectly(body: Block, variable: Variable): Block {
  const isReturned = (statement: Statement | undefined): boolean =>
    statement?.kind === "return" && isVariable(statement.value, variable);
  const direct = rewriteBlocks(body, (block) => {
    const index = block.findIndex(isReturned);
    if (index < 1) return block;
    const before = block.slice(0, index);
    const returning = endingInReturn(before, variable);
    if (returning !== undefined && !alwaysLeaves(before)) return [...returning, ...block.slice(index + 1)];
    return block.map((statement, place) =>
      place === index - 1 && statement.kind === "repeat"
        ? { ...statement, body: returnForEscape(statement.body, variable) }
        : statement,
    );
  });
  const { initial } = variable;
  const isFlag = initial?.kind === "logical" && !variablesChangedIn(direct).has(variable);
  if (!isFlag) return direct;
  return rewriteBlocks(direct, (block) => block.map((each) => (isReturned(each) ? returnOf(initial) : each)));
}

function returnOf(value: Expression): Statement {
  return { kind: "return", at: value.at, value };
}

/** The block with a RETURN for each last assignment, if every way through it ends by assigning the variable. */
function endingInReturn(block: Block, variable: Variable): Block | undefined {
  const last = block.at(-1);
  if (last === undefined || last.kind === "repeat") return undefined;
  if (alwaysLeaves(block)) return block;
  // An aggregate that grows does so in place, which the expression alone would not.
  const isGrowth = growthOf(last) !== undefined && shapeOf(variable.type) === "aggregate";
  if (isAssignmentTo(last, variable)) return isGrowth ? undefined : [...block.slice(0, -1), returnOf(last.value)];
  const changed = mapBlocks(last, (branch) => endingInReturn(branch, variable) ?? branch);
  return blocksOf(last).length > 0 && alwaysLeaves([changed]) ? [...block.slice(0, -1), changed] : undefined;
}

/** For the body of a loop after which the variable is returned. An inner loop's ESCAPE leads elsewhere. */
function returnForEscape(block: Block, variable: Variable): Block {
  const statements = block.map((statement) =>
    statement.kind === "repeat" ? statement : mapBlocks(statement, (inner) => returnForEscape(inner, variable)),
  );
  if (statements.at(-1)?.kind !== "escape") return statements;
  return endingInReturn(statements.slice(0, -1), variable) ?? statements;
}
