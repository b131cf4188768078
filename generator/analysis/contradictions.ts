import { constantValue } from "../../express/schema/constant-value.js";
import type { Expression } from "../../express/schema/expressions.js";
import { normalised } from "./normalised.js";

/** An expression, and the outcome that it must have. */
interface Demand {
  readonly node: Expression;
  readonly outcome: boolean;
}

/** Why the operands of a chain of AND, OR and NOT cannot all be as `outcome` needs them, if that can be seen. */
export function contradictionIn(chain: Expression, outcome: boolean): string[] | undefined {
  const outcomes = new Map<string, boolean>();
  const values = new Map<string, string | number>();
  for (const demand of demandsOf(chain, outcome)) {
    const test = normalised([demand.node]);
    if (outcomes.get(test) === !demand.outcome) return ["one test would have to be both TRUE and FALSE"];
    outcomes.set(test, demand.outcome);
    const equation = equationOf(demand);
    if (equation === undefined) continue;
    const { subject, value } = equation;
    if ((values.get(subject) ?? value) !== value) return ["one value would have to equal two different constants"];
    values.set(subject, value);
  }
  return undefined;
}

function demandsOf(node: Expression, outcome: boolean): Demand[] {
  if (node.kind === "unary" && node.operator === "NOT") return demandsOf(node.operand, !outcome);
  return node.kind === "binary" && node.operator === (outcome ? "AND" : "OR")
    ? [...demandsOf(node.left, outcome), ...demandsOf(node.right, outcome)]
    : [{ node, outcome }];
}

/** The constant that the demand makes an expression equal to. */
function equationOf({ node, outcome }: Demand): { subject: string; value: string | number } | undefined {
  if (node.kind !== "binary" || !(outcome ? ["=", ":=:"] : ["<>", ":<>:"]).includes(node.operator)) return undefined;
  const [subject, constant] = valueOf(node.left) === undefined ? [node.left, node.right] : [node.right, node.left];
  const value = valueOf(constant);
  return value === undefined ? undefined : { subject: normalised([subject]), value };
}

/** In upper case, because the strings that TYPEOF gives compare without regard to case. */
function valueOf(node: Expression): string | number | undefined {
  const value = node.kind === "item" ? node.value : constantValue(node);
  return typeof value === "string" ? value.toUpperCase() : value;
}
