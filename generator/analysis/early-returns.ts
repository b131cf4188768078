import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Block, Expression, Statement, StatementOf } from "../../express/schema/expressions.js";
import { isNamed, shapeOf, type Type } from "../../express/schema/types.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { mapBlocks, rewriteBlocks } from "./blocks.js";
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
    if (index < 1 || alwaysLeaves(block.slice(0, index))) return block;
    const before = returningLast(block.slice(0, index), variable);
    return [...before, ...block.slice(alwaysLeaves(before) ? index + 1 : index)];
  });
  const { initial } = variable;
  const isFlag = initial?.kind === "logical" && !variablesChangedIn(direct).has(variable);
  if (!isFlag) return direct;
  return rewriteBlocks(direct, (block) => block.map((each) => (isReturned(each) ? returnOf(initial) : each)));
}

function returnOf(value: Expression): Statement {
  return { kind: "return", at: value.at, value };
}

/** For a block after which the variable is returned: an assignment to it that comes last becomes a RETURN. */
function returningLast(block: Block, variable: Variable): Block {
  const last = block.at(-1);
  if (last === undefined) return block;
  // An aggregate that grows does so in place, which the expression alone would not.
  const isGrowth = growthOf(last) !== undefined && shapeOf(variable.type) === "aggregate";
  const inBlocks = last.kind === "repeat" ? returningForEscape : returningLast;
  const changed =
    isAssignmentTo(last, variable) && !isGrowth
      ? returnOf(last.value)
      : mapBlocks(last, (inner) => inBlocks(inner, variable));
  return [...block.slice(0, -1), changed];
}

/** The same for the body of a loop, which ESCAPE leaves. An inner loop's ESCAPE leads elsewhere. */
function returningForEscape(block: Block, variable: Variable): Block {
  const statements = block.map((statement) =>
    statement.kind === "repeat" ? statement : mapBlocks(statement, (inner) => returningForEscape(inner, variable)),
  );
  if (statements.at(-1)?.kind !== "escape") return statements;
  const before = returningLast(statements.slice(0, -1), variable);
  return alwaysLeaves(before) ? before : statements;
}
