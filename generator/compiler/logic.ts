import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { BOOLEAN, LOGICAL } from "../../express/schema/types.js";
import { coalesce, infix, isTwoValued, literal, operand, Precedence, type Code, type Facts } from "./code.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";

/** TRUE, FALSE or UNKNOWN, and never `?`. */
export function definiteLogical(code: Code): Code {
  return code.maybe ? coalesce(code, literal('"UNKNOWN"', LOGICAL), LOGICAL) : code;
}

/** Whether the expression is TRUE, as IF, QUERY, WHILE and UNTIL ask. */
export function compileCondition(context: Context, node: Expression): Code {
  return truthOf(context, compileAs(context, node, LOGICAL));
}

export function truthOf(context: Context, code: Code): Code {
  return isTwoValued(code) ? code : context.call("isTrue", [code], BOOLEAN, false);
}

export function negated(code: Code): Code {
  const facts = {
    ...(code.whenFalse && { whenTrue: code.whenFalse }),
    ...(code.whenTrue && { whenFalse: code.whenTrue }),
  };
  return {
    text: `!${operand(code, Precedence.unary)}`,
    precedence: Precedence.unary,
    type: BOOLEAN,
    maybe: false,
    ...facts,
  };
}

export function compileNot(context: Context, node: Expression): Code {
  const code = compileAs(context, node, LOGICAL);
  return isTwoValued(code) ? negated(code) : context.call("not", [code], LOGICAL, false);
}

/** Clause 12.4. After a two-valued operand JavaScript's own operator is right, and skips the rest. */
export function compileLogic(context: Context, node: ExpressionOf<"binary">, operator: "AND" | "OR" | "XOR"): Code {
  if (operator === "XOR") {
    return context.call(
      "xor",
      [node.left, node.right].map((each) => compileAs(context, each, LOGICAL)),
      LOGICAL,
      false,
    );
  }
  const operandsOf = (each: Expression): Expression[] =>
    each.kind === "binary" && each.operator === operator
      ? [...operandsOf(each.left), ...operandsOf(each.right)]
      : [each];
  const goesOn = operator === "AND" ? "whenTrue" : "whenFalse";
  let facts: Facts = new Map();
  const operands = operandsOf(node).map((each) => {
    const code = context.assuming(facts, () => compileAs(context, each, LOGICAL));
    if (isTwoValued(code)) facts = new Map([...facts, ...(code[goesOn] ?? [])]);
    return code;
  });
  const chain = join(context, operands, operator);
  return isTwoValued(chain) ? { ...chain, [goesOn]: facts } : chain;
}

export function join(context: Context, operands: readonly Code[], operator: "AND" | "OR"): Code {
  const [sign, precedence] = operator === "AND" ? ["&&", Precedence.and] : ["||", Precedence.or];
  const plain = operands.filter(isTwoValued);
  const others = operands.filter((code) => !isTwoValued(code));
  const rest =
    others.length > 1
      ? [context.call(operator === "AND" ? "and" : "or", others, LOGICAL, false)]
      : others.map(definiteLogical);
  return [...plain, ...rest].reduce((left, right) =>
    infix(left, sign, right, precedence, isTwoValued(right) ? BOOLEAN : LOGICAL),
  );
}
