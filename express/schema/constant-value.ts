import type { Constant, Variable } from "./declarations.js";
import type { Expression } from "./expressions.js";

/** The value of a number or string that literals and constants decide. */
export function constantValue(
  expression: Expression | undefined,
  seen: readonly (Constant | Variable)[] = [],
): number | string | undefined {
  switch (expression?.kind) {
    case "number":
    case "string":
      return expression.value;
    case "constant":
      return seen.includes(expression.constant)
        ? undefined
        : constantValue(expression.constant.value, [...seen, expression.constant]);
    case "variable": {
      const { variable } = expression;
      return variable.role !== "constant" || seen.includes(variable)
        ? undefined
        : constantValue(variable.initial, [...seen, variable]);
    }
    case "unary": {
      const operand = constantValue(expression.operand, seen);
      return typeof operand !== "number" ? undefined : expression.operator === "-" ? 0 - operand : operand;
    }
    case "binary": {
      const left = constantValue(expression.left, seen);
      const right = left === undefined ? undefined : constantValue(expression.right, seen);
      if (typeof left === "string" && typeof right === "string")
        return expression.operator === "+" ? left + right : undefined;
      if (typeof left !== "number" || typeof right !== "number") return undefined;
      const { operator } = expression;
      return operator === "+"
        ? left + right
        : operator === "-"
          ? left - right
          : operator === "*"
            ? left * right
            : undefined;
    }
    default:
      return undefined;
  }
}

export function constantNumber(expression: Expression | undefined): number | undefined {
  const value = constantValue(expression);
  return typeof value === "number" ? value : undefined;
}

export function constantString(expression: Expression | undefined): string | undefined {
  const value = constantValue(expression);
  return typeof value === "string" ? value : undefined;
}
