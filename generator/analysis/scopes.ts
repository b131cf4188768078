import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Block, Expression, Statement } from "../../express/schema/expressions.js";
import type { Type } from "../../express/schema/types.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { blocksOf, mapBlocks } from "./blocks.js";
import { changedVariables, isAssignmentTo, variablesChangedIn, variablesIn } from "./variables.js";

export interface Declaration {
  readonly variable: Variable;
  readonly value: Expression | undefined;
  readonly isConstant: boolean;
  /** It goes before this statement, or at the top of the algorithm if there is none. */
  readonly statement?: Statement;
  /** It takes the place of the statement, which assigns the first value. */
  readonly replacesStatement?: boolean;
}

/**
 * Where to declare the locals: each as late and as deep as it can be. One that several blocks each assign before they
 * read it is declared in each, and one that is never used is left out.
 */
export function placeDeclarations(algorithm: Algorithm): Declaration[] {
  const { locals, body, rules, nested } = algorithm;
  const changed = changedVariables(algorithm);
  const readByDeclarations = variablesIn(
    locals.flatMap(({ initial, type }) => [...boundsOf(type), initial ?? []].flat()),
  );
  const readByRules = variablesIn(rules.map(({ expression }) => expression));
  const used = variablesIn(body);
  return locals.flatMap((variable) => {
    const { initial } = variable;
    const atTop = [{ variable, value: initial, isConstant: initial !== undefined && !changed.has(variable) }];
    if (nested.length > 0 || readByDeclarations.has(variable)) return atTop;
    const isUnused = !used.has(variable) && !readByRules.has(variable);
    if (isUnused && initial?.kind === "variable") return [];
    if (initial !== undefined && !(isLiteral(initial) && variablesIn(boundsOf(variable.type)).size === 0)) return atTop;
    if (!readByRules.has(variable)) return placeIn(body, variable, true) ?? atTop;
    // A global rule's WHERE clause follows the statements, so the variable must outlive their blocks.
    return (alwaysLeaves(body) ? undefined : atFirstAssignment(body, variable)) ?? atTop;
  });
}

function boundsOf(type: Type): Expression[] {
  if (type.kind !== "aggregate") return [];
  return [type.lower ?? [], type.upper ?? [], boundsOf(type.element)].flat();
}

/** A value that is the same wherever it is written. */
function isLiteral(node: Expression): boolean {
  if (node.kind === "unary") return isLiteral(node.operand);
  if (node.kind === "aggregate") return node.items.length === 0;
  return ["number", "string", "item", "logical", "indeterminate"].includes(node.kind);
}

function usesOf(block: Block, variable: Variable): Statement[] {
  return block.filter((statement) => variablesIn([statement]).has(variable));
}

function atFirstAssignment(block: Block, variable: Variable): Declaration[] | undefined {
  const [statement, ...others] = usesOf(block, variable);
  if (!isAssignmentTo(statement, variable) || variablesIn([statement.value]).has(variable)) return undefined;
  const isConstant = !variablesChangedIn(others).has(variable);
  return [{ variable, value: statement.value, isConstant, statement, replacesStatement: true }];
}

/** Nothing if the block may read a value from before it, unless that can only be the initial one. */
function placeIn(block: Block, variable: Variable, hasInitialValue: boolean): Declaration[] | undefined {
  const uses = usesOf(block, variable);
  const [statement] = uses;
  if (statement === undefined) return [];
  const assigned = atFirstAssignment(block, variable);
  if (assigned !== undefined) return assigned;
  const heads = uses.map((each) => mapBlocks(each, () => []));
  if (!variablesIn(heads).has(variable)) {
    const runsOnce = uses.length === 1 && statement.kind !== "repeat";
    const inner = uses.flatMap(blocksOf).map((each) => placeIn(each, variable, hasInitialValue && runsOnce));
    if (inner.every((each) => each !== undefined)) return inner.flat();
  }
  if (!hasInitialValue) return undefined;
  const { initial } = variable;
  return [
    {
      variable,
      value: initial,
      isConstant: initial !== undefined && !variablesChangedIn(uses).has(variable),
      statement,
    },
  ];
}
