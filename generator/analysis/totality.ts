// An operation is total if it gives a value whenever its operands have one.
import type { BuiltinName } from "../../express/schema/builtins.js";
import { constantNumber } from "../../express/schema/constant-value.js";
import type { Variable } from "../../express/schema/declarations.js";
import type { Counter, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { baseOf, shapeOf } from "../../express/schema/types.js";
import { childrenOf, rootOf } from "../../express/schema/walk.js";
import { sizesOf } from "../typing/references.js";
import { normalised } from "./normalised.js";

/** What the enclosing function does with its variables. */
export interface Variables {
  readonly counters: ReadonlyMap<Variable, Counter>;
  readonly assigned: ReadonlySet<Variable>;
}

const TOTAL_BUILTINS = new Set<BuiltinName>([
  "ABS",
  "BLENGTH",
  "COS",
  "EXP",
  "HIINDEX",
  "LENGTH",
  "LOINDEX",
  "ROLESOF",
  "SIN",
  "SIZEOF",
  "TAN",
  "USEDIN",
]);

export function isTotalBuiltin(name: BuiltinName, args: readonly Expression[]): boolean {
  return TOTAL_BUILTINS.has(name) && args.every(({ type }) => !["select", "generic"].includes(shapeOf(type)));
}

export function isTotalOperator(node: ExpressionOf<"binary" | "unary" | "interval">): boolean {
  const operands = childrenOf(node) as Expression[];
  if (operands.some(({ type }) => ["select", "generic"].includes(shapeOf(type)))) return false;
  if (node.kind !== "binary") return true;
  const right = constantNumber(node.right) ?? 0;
  if (node.operator === "**") return constantNumber(node.right) !== undefined && Number.isInteger(right) && right >= 0;
  return node.operator === "/" ? right !== 0 : !["DIV", "MOD"].includes(node.operator) || Math.trunc(right) !== 0;
}

/** A constant within the least size, or a counter that runs up to the size of the same, unchanged aggregate. */
export function isInRange({ target, index, last }: ExpressionOf<"index">, variables: Variables): boolean {
  const aggregate = baseOf(target.type);
  const root = rootOf(target);
  if (aggregate.kind !== "aggregate" || aggregate.optional || last !== undefined) return false;
  if (root.kind !== "self" && (root.kind !== "variable" || variables.assigned.has(root.variable))) return false;
  const isStored =
    target.kind === "attribute" && target.candidates.every(({ attribute }) => attribute.kind === "explicit");
  const first =
    aggregate.collection === "array"
      ? (constantNumber(aggregate.lower) ?? NaN)
      : aggregate.collection === "aggregate"
        ? NaN
        : 1;
  const offset = (constantNumber(index) ?? NaN) - first;
  if (isStored && offset >= 0 && offset < sizesOf(aggregate).min) return true;
  const counter = index.kind === "variable" ? variables.counters.get(index.variable) : undefined;
  if (counter === undefined || counter.by !== undefined) return false;
  const measures = (bound: Expression, ...names: string[]): boolean =>
    bound.kind === "builtin" &&
    names.includes(bound.name) &&
    bound.args.every((each) => normalised([each]) === normalised([target]));
  const startsInside = (constantNumber(counter.from) ?? NaN) >= first || measures(counter.from, "LOINDEX");
  return startsInside && (measures(counter.to, "HIINDEX") || (first === 1 && measures(counter.to, "SIZEOF")));
}

/** Whether the constructors leave a required attribute of a supertype without a value. */
export function lacksInherited(constructors: readonly ExpressionOf<"construct">[]): boolean {
  const given = new Set(constructors.flatMap(({ attributes }) => attributes));
  const declared = constructors.flatMap(({ entity }) => [...entity.lineage].flatMap(({ attributes }) => attributes));
  return declared.some((each) => each.kind === "explicit" && !each.optional && !given.has(each));
}
