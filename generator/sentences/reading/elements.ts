import { constantNumber } from "../../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { asAggregate } from "../../../express/schema/type-relations.js";
import { shapeOf } from "../../../express/schema/types.js";
import { ordinal } from "../english.js";
import { isSame, template, type Term } from "../terms.js";
import { countedBy } from "./builtins.js";
import type { Context } from "./context.js";
import { readValue } from "./values.js";

/** `a[i]` of an aggregate, a string or a binary. */
export function readElement(context: Context, { target, index, last }: ExpressionOf<"index">): Term {
  const [of, position] = [readValue(context, target), readValue(context, index)];
  if (shapeOf(target.type) === "string" || shapeOf(target.type) === "binary") {
    const unit = shapeOf(target.type) === "string" ? "character" : "bit";
    if (last === undefined) return template(`${unit} {2} of {1}`, of, position);
    return template(`the part of {1} from ${unit} {2} to {3}`, of, position, readValue(context, last));
  }
  const type = asAggregate(target.type);
  const first = type?.collection === "array" ? constantNumber(type.lower) : 1;
  const isLast = first === 1 && isSizeOf(context, index, of);
  const word = isLast ? "last" : ordinal((constantNumber(index) ?? NaN) - (first ?? NaN) + 1);
  if (word === undefined) return template("the member of {1} at position {2}", of, position);
  const isOnly = word === "first" && type?.collection !== "array" && constantNumber(type?.upper) === 1;
  return { kind: "element", of, ordinal: word, isOnly };
}

/** Whether the index is the aggregate's size, written out or as a derived attribute of this instance. */
function isSizeOf(context: Context, index: Expression, aggregate: Term): boolean {
  const isOwnAttribute = index.kind === "attribute" && index.target.kind === "self" && index.candidates.length === 1;
  const counted = countedBy((isOwnAttribute ? index.candidates[0]?.attribute.expression : undefined) ?? index);
  return counted?.kind === "attribute" && isSame(readValue(context, counted), aggregate);
}
