import { constantNumber } from "../../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { asAggregate } from "../../../express/schema/type-relations.js";
import { shapeOf } from "../../../express/schema/types.js";
import { listOf, Unwordable, type Verb } from "../english.js";
import { ALWAYS, literal, or, type Formula } from "../formula.js";
import { placeholders, template } from "../terms.js";
import type { Context } from "./context.js";
import { readIsNotEmpty } from "./counts.js";
import { readEquality } from "./equality.js";
import { readArgument, readValue } from "./values.js";

export function readRelation(
  context: Context,
  node: Expression,
  verb: Verb,
  text: string,
  ...args: Expression[]
): Formula {
  const complement = template(text, ...args.map((each) => readValue(context, each)));
  return literal({ kind: "relation", subject: readValue(context, node), verb, complement });
}

export function readExistence(context: Context, node: Expression): Formula {
  if (node.kind === "index" && constantNumber(node.index) === 1) {
    const collection = asAggregate(node.target.type)?.collection;
    if (collection !== undefined && collection !== "array") return readIsNotEmpty(context, node.target);
  }
  const subject = readValue(context, node);
  const isOwn = subject.kind === "property" && subject.of.kind === "self";
  const isInverse = node.kind === "attribute" && node.candidates.every(({ attribute }) => attribute.kind === "inverse");
  // An inverse aggregate exists even when it is empty.
  return isOwn && isInverse && shapeOf(node.type) === "aggregate" ? ALWAYS : literal({ kind: "set", subject });
}

export function readMembership(context: Context, value: Expression, items: Expression): Formula {
  if (items.kind !== "aggregate") return readRelation(context, value, "be", "one of {1}", items);
  if (items.items.some(({ times }) => times !== undefined)) throw new Unwordable();
  return or(...items.items.map((item) => readEquality(context, value, item.value, true)));
}

/** That a call of one of the schema's functions returns TRUE. */
export function readCheck(context: Context, { algorithm, args }: ExpressionOf<"call">): Formula {
  const terms = args.map((each) => readArgument(context, each));
  const others = terms.length > 1 ? ` with ${listOf(placeholders(terms.length - 1, 2), "and")}` : "";
  const demand = context.phrases.get(algorithm.name)?.demand;
  return literal({
    kind: "relation",
    subject: terms[0] ?? template("the model"),
    verb: "pass",
    complement: template(`the check ${algorithm.name}${others}`, ...terms),
    ...(demand === undefined ? {} : { demand: template(demand, ...terms) }),
  });
}
