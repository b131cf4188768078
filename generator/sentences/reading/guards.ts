import type { Expression } from "../../../express/schema/expressions.js";
import { includes } from "../../../express/schema/type-relations.js";
import { ALWAYS, and, literal, or, type Formula } from "../formula.js";
import { expand, type Context } from "./context.js";
import { readValue } from "./values.js";

/**
 * What a valid model may leave unmet, so that the expression has no value and a test of it is UNKNOWN: each optional
 * attribute on its way is set, and each instance is of the subtype that the expression takes it for.
 */
export function guardOf(context: Context, expression: Expression): Formula {
  const node = expand(context, expression);
  const guardsOf = (...nodes: Expression[]): Formula => and(...nodes.map((each) => guardOf(context, each)));
  switch (node.kind) {
    case "attribute":
      return node.candidates.some(({ attribute }) => attribute.optional)
        ? literal({ kind: "set", subject: readValue(context, node) })
        : guardsOf(node.target);
    case "group":
      return includes(node.entity, node.target.type)
        ? guardsOf(node.target)
        : literal({ kind: "type", subject: readValue(context, node.target), name: node.entity.name });
    case "index":
      return guardsOf(node.target, node.index);
    case "unary":
      return guardsOf(node.operand);
    case "binary":
      return guardsOf(node.left, node.right);
    case "query":
      return guardsOf(node.source);
    case "builtin":
      if (node.name === "NVL") return or(...node.args.map((each) => guardsOf(each)));
      return node.name === "TYPEOF" ? ALWAYS : guardsOf(...node.args);
    default:
      return ALWAYS;
  }
}
