import type { BinaryOperator, Expression } from "../schema/expressions.js";
import { asAggregate, commonType, isAlwaysAggregate, isElementFor } from "../schema/type-relations.js";
import {
  aggregateOf,
  baseOf,
  BINARY,
  GENERIC,
  INTEGER,
  LOGICAL,
  REAL,
  shapeOf,
  STRING,
  viewsOf,
  type Type,
} from "../schema/types.js";
import { resolveExpression, type SyntaxOf } from "./expressions.js";
import type { Linker } from "./linker.js";
import type { Scope } from "./scope.js";
import { checkTypeNames } from "./type-strings.js";

/** Clauses 12.1 to 12.6 and 12.10. */
export function resolveBinary(linker: Linker, node: SyntaxOf<"binary">, scope: Scope, expected?: Type): Expression {
  const { operator, at } = node;
  // A bare name may be an item, and then the other side says of which enumeration.
  const rightFirst = node.left.kind === "name" && linker.enumerationsByItem.has(node.left.name.text.toLowerCase());
  const [firstNode, secondNode] = rightFirst ? [node.right, node.left] : [node.left, node.right];
  let first = resolveExpression(linker, firstNode, scope, expected);
  const second = resolveExpression(linker, secondNode, scope, first.type);
  if (first.kind === "item" || first.kind === "aggregate")
    first = resolveExpression(linker, firstNode, scope, second.type);
  const [left, right] = rightFirst ? [second, first] : [first, second];
  if (operator === "+" && left.kind === "string" && right.kind === "string")
    return { ...left, value: left.value + right.value };
  checkTypeNames(linker, left, right);
  checkTypeNames(linker, right, left);
  return { kind: "binary", at, operator, left, right, type: resultOf(operator, left.type, right.type) };
}

function resultOf(operator: BinaryOperator, left: Type, right: Type): Type {
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return aggregateResult(operator, left, right) ?? scalarResult(operator, left, right);
    case "**":
      return scalarResult(operator, left, right);
    case "/":
      return REAL;
    case "DIV":
    case "MOD":
      return INTEGER;
    case "||":
      return right.kind === "entity" && (left.kind !== "entity" || !left.lineage.has(right)) ? right : left;
    default:
      return LOGICAL;
  }
}

function scalarResult(operator: BinaryOperator, left: Type, right: Type): Type {
  const operands = [left, right];
  if (operands.every((type) => baseOf(type).kind === "integer")) return INTEGER;
  if (operator !== "+" || operands.some((type) => shapeOf(type) === "number")) return REAL;
  if (operands.some((type) => shapeOf(type) === "string")) return STRING;
  if (operands.some((type) => shapeOf(type) === "binary")) return BINARY;
  const [numbers, strings] = (["number", "string"] as const).map((shape) =>
    operands.some((type) => viewsOf(type, shape).length > 0),
  );
  return numbers ? REAL : strings ? STRING : GENERIC;
}

function aggregateResult(operator: "+" | "-" | "*", left: Type, right: Type): Type | undefined {
  if (!isAlwaysAggregate(left) && !isAlwaysAggregate(right)) return undefined;
  const [a, b] = [asAggregate(left), asAggregate(right)];
  if (operator === "+" && b !== undefined && isAlwaysAggregate(right) && isElementFor(b, left)) {
    const isInitializer = b.isInitializer === true && (left.kind !== "generic" || left.entityOnly === true);
    return { ...aggregateOf(b.collection, commonType(b.element, left)), isInitializer };
  }
  if (a === undefined) return GENERIC;
  if (operator === "*") {
    if ([a, b].some((each) => each?.collection === "set")) return aggregateOf("set", a.element);
    return aggregateOf(a.collection === "aggregate" && !a.isInitializer ? "aggregate" : "bag", a.element);
  }
  const isElement = b === undefined || isElementFor(a, right);
  const { collection, isInitializer = false } = a.isInitializer && !isElement ? b : a;
  const element = operator === "-" ? a.element : commonType(a.element, isElement ? right : b.element);
  return { ...aggregateOf(collection === "array" ? "list" : collection, element), isInitializer };
}
