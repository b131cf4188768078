import type { Expression } from "../../express/schema/expressions.js";
import { baseOf, BOOLEAN, shapeOf } from "../../express/schema/types.js";
import { descendants } from "../../express/schema/walk.js";
import { hasValue, infix, Precedence, type Code } from "./code.js";
import type { Context } from "./context.js";
import { isNarrowing, type Facts } from "./facts.js";
import { negated } from "./logic.js";
import { canBeMoreSpecific } from "./original-types.js";

type Pair = readonly [Code, Code];

/** `===` or `!==`, where that gives the right answer and passes the type checker. */
export function strictEquality(
  context: Context,
  nodes: readonly Expression[],
  [left, right]: Pair,
  { isEqual, isTruthOnly }: { readonly isEqual: boolean; readonly isTruthOnly: boolean },
): Code | undefined {
  // With one `?`, `===` is false where EXPRESS has UNKNOWN.
  const isRight = isEqual && isTruthOnly ? [left, right].some(hasValue) : [left, right].every(hasValue);
  const isAccepted =
    isRight &&
    areScalars([left, right]) &&
    nodes.every((node) => keepsItsType(context, node)) &&
    staysOpen(context, [left, right], nodes[0]) &&
    staysOpen(context, [right, left], nodes[1]);
  if (!isAccepted) return undefined;
  const [subject, other] = left.isLiteral ? [right, left] : [left, right];
  const path = other.isLiteral ? subject.reference?.path : undefined;
  if (path !== undefined) context.narrowing.recordTest(path, other.text);
  const whenTrue: Facts = new Map(path === undefined ? [] : [[path, { literals: [other.text] }]]);
  const write = (sign: string): Code => infix(left, sign, right, Precedence.equality, BOOLEAN);
  const code = { ...write("==="), opposite: { text: write("!==").text, precedence: Precedence.equality }, whenTrue };
  return isEqual ? code : negated(code);
}

function areScalars([left, right]: Pair): boolean {
  const shape = shapeOf(left.type);
  if (shape !== shapeOf(right.type) || (left.isLiteral && right.isLiteral)) return false;
  return shape === "enumeration" ? baseOf(left.type) === baseOf(right.type) : shape === "number" || shape === "string";
}

/** Whether TypeScript sees the whole type here, and not just the literals that the value was made from. */
function keepsItsType(context: Context, node: Expression): boolean {
  if (node.kind === "builtin" && node.name === "NVL") return false;
  if (node.kind === "unary") return keepsItsType(context, node.operand);
  if (shapeOf(node.type) !== "enumeration") return node.kind !== "index" || !holdsLiterals(node.target);
  if (node.kind === "variable") return !context.assigned.has(node.variable);
  return node.kind === "attribute" ? !canBeMoreSpecific(context, node) : node.kind === "item" || node.kind === "self";
}

/** Whether TypeScript may infer the items of an aggregate from an initialiser in it. */
export function holdsLiterals(aggregate: Expression): boolean {
  if (aggregate.kind === "query") return holdsLiterals(aggregate.source);
  return aggregate.kind !== "attribute" && descendants([aggregate]).some(({ kind }) => kind === "aggregate");
}

/** Whether earlier tests of the subject leave TypeScript unable to rule this comparison out. */
function staysOpen({ narrowing }: Context, [subject, other]: Pair, node: Expression | undefined): boolean {
  if (subject.reference === undefined) return true;
  const { path, fact } = subject.reference;
  if (!narrowing.isTracked(path)) return false;
  if (isNarrowing(fact))
    return other.isLiteral === true && fact?.literals?.every((each) => each === other.text) === true;
  const base = baseOf(subject.type);
  if (base.kind !== "enumeration") return true;
  // Each comparison that fails takes an item out of the type. Running out of them would also empty a select owner.
  const compared = narrowing.comparedWith(path);
  const isNew = other.isLiteral ? !compared.has(other.text) : compared.size === 0;
  const isOfSelf = node?.kind === "attribute" && node.target.kind === "self" && !narrowing.wasTested("self");
  return isNew && (isOfSelf || compared.size + 1 < base.items.length);
}
