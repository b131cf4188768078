import type { Expression } from "../../express/schema/expressions.js";
import { shapeOf } from "../../express/schema/types.js";
import type { Logical } from "../../templates/values.js";
import { and, not, or } from "../../templates/express/logic.js";
import { normalised } from "./normalised.js";

const ANY: readonly Logical[] = [true, false, "UNKNOWN"];

/**
 * An attribute of SELF that a rule compares with several literals, and without which the rule is UNKNOWN whatever the
 * rest says. Once it is known to exist, those comparisons are two-valued.
 */
export function decidingAttribute(rule: Expression): Expression | undefined {
  const compared = operandsOf(rule).flatMap((operand) => comparedAttribute(operand) ?? []);
  return compared.find(
    (attribute) =>
      compared.filter((other) => isSame(attribute, other)).length > 1 &&
      valuesWithout(attribute, rule).every((value) => value === "UNKNOWN"),
  );
}

function isSame(left: Expression, right: Expression | undefined): boolean {
  return right !== undefined && normalised([left]) === normalised([right]);
}

function operandsOf(node: Expression): Expression[] {
  if (node.kind === "unary" && node.operator === "NOT") return operandsOf(node.operand);
  const isChain = node.kind === "binary" && (node.operator === "AND" || node.operator === "OR");
  return isChain ? [...operandsOf(node.left), ...operandsOf(node.right)] : [node];
}

/** The `a` of `a = literal` or `a <> literal`. */
function comparedAttribute(node: Expression): Expression | undefined {
  if (node.kind !== "binary" || (node.operator !== "=" && node.operator !== "<>")) return undefined;
  const { left, right } = node;
  if (left.kind !== "attribute" || !["item", "string", "number"].includes(right.kind)) return undefined;
  const owner = left.target.kind === "group" ? left.target.target : left.target;
  return owner.kind === "self" && shapeOf(left.type) === shapeOf(right.type) ? left : undefined;
}

/** The values that the expression can have where the attribute is `?`. */
function valuesWithout(attribute: Expression, node: Expression): readonly Logical[] {
  if (node.kind === "unary" && node.operator === "NOT") return valuesWithout(attribute, node.operand).map(not);
  if (node.kind !== "binary" || (node.operator !== "AND" && node.operator !== "OR"))
    return isSame(attribute, comparedAttribute(node)) ? ["UNKNOWN"] : ANY;
  const operator = node.operator === "AND" ? and : or;
  const [lefts, rights] = [valuesWithout(attribute, node.left), valuesWithout(attribute, node.right)];
  return [...new Set(lefts.flatMap((left) => rights.map((right) => operator(left, right))))];
}
