import type { Role } from "../../express/schema/declarations.js";
import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate, redeclarationsBelow } from "../../express/schema/type-relations.js";
import { describeType, GENERIC, INTEGER, shapeOf, viewsOf } from "../../express/schema/types.js";
import { isUntagged } from "../analysis/inspected-parameters.js";
import { quoted } from "../printing/text.js";
import { firstIndexArgument, ownerOf } from "./access.js";
import { atom, coalesce, type Code } from "./code.js";
import { peek, toGeneric } from "./coerce.js";
import type { Context } from "./context.js";
import { compileUncopied, compile, compileAs } from "./expression.js";

/** Whether the value can have been declared with another type than the expression has. */
export function canBeMoreSpecific(context: Context, node: Expression): boolean {
  if (!isUntagged(node.type)) return false;
  switch (node.kind) {
    case "variable":
      return context.originals.has(node.variable) || context.widenedItems.has(node.variable);
    case "attribute":
      return node.candidates
        .flatMap((role) => [role.attribute, ...redeclarationsBelow(role)])
        .some(({ type }) => describeType(type) !== describeType(node.type));
    case "index":
      return (
        node.last === undefined && shapeOf(node.target.type) === "aggregate" && canBeMoreSpecific(context, node.target)
      );
    default:
      return node.kind === "builtin" && node.name === "NVL";
  }
}

/** The value with the name of the type that it was declared with (clause 15.25), as TYPEOF needs it. */
export function withTypeName(context: Context, node: Expression, read = compileUncopied): Code {
  if (shapeOf(node.type) === "select") return read(context, node);
  const declared = (): Code => toGeneric(context, read(context, node), node, true);
  if (node.kind === "builtin" && node.name === "NVL" && shapeOf(node.type) !== "entity") {
    return node.args
      .map((each) => toGeneric(context, withTypeName(context, each, read), each))
      .reduce((left, right) => (left.maybe ? coalesce(context.call("widen", [left], GENERIC), right, GENERIC) : left));
  }
  if (isWidenedItem(context, node)) {
    const type = describeType(node.type);
    context.program.reporter.warning(
      node.at,
      `TYPEOF takes this item as ${type}, although it can be of a more specific type`,
    );
    return declared();
  }
  if (!canBeMoreSpecific(context, node)) return declared();
  if (node.kind === "attribute") return taggedAttribute(context, node);
  if (node.kind === "index") return taggedItem(context, node);
  const original = node.kind === "variable" ? context.originals.get(node.variable) : undefined;
  return original === undefined ? declared() : coalesce(atom(original, GENERIC, true), declared(), GENERIC);
}

/** An item that has lost its own type on the way: through QUERY, or out of one of a select's aggregates. */
function isWidenedItem(context: Context, node: Expression): boolean {
  if (!isUntagged(node.type)) return false;
  if (node.kind === "variable") return context.widenedItems.has(node.variable);
  if (node.kind !== "index" || shapeOf(node.target.type) !== "select") return false;
  return viewsOf(node.target.type, "aggregate").some(
    (view) => describeType(asAggregate(view)?.element ?? view) !== describeType(node.type),
  );
}

function taggedAttribute(context: Context, { target, candidates }: ExpressionOf<"attribute">): Code {
  const readFrom = (role: Role): Code => {
    const owner = ownerOf(context, compile(context, target), [role]);
    return context.call("taggedAttribute", [owner, quoted(context.program.names.property(role.attribute))], GENERIC);
  };
  return candidates.map(readFrom).reduce((left, right) => coalesce(left, right, GENERIC));
}

function taggedItem(context: Context, { target, index }: ExpressionOf<"index">): Code {
  const items = peek(context, withTypeName(context, target), target);
  const first = firstIndexArgument(context, peek(context, compileUncopied(context, target), target));
  return context.call("at", [items, compileAs(context, index, INTEGER), ...first], GENERIC);
}
