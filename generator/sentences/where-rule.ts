import type { Algorithm, NamedType, Schema, Variable, WhereRule } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { descendants } from "../../express/schema/walk.js";
import { splitIntoCases } from "./cases.js";
import { listOf, Unwordable } from "./english.js";
import { isConstant, not, type Formula } from "./formula.js";
import type { Phrases } from "./phrases.js";
import { readLogic } from "./reading/logic.js";
import { simplify } from "./simplify.js";
import { attributeNamesIn, MAX_LENGTH } from "./summary.js";
import { wordDemands } from "./wording/demands.js";

/** No sentence has room for a larger rule, and simplifying one takes long. */
const MAX_NODES = 200;

/** Says all that the rule demands, or is `undefined`. */
export function sentenceOf(
  schema: Schema,
  phrases: Phrases,
  owner: NamedType | Algorithm,
  rule: WhereRule,
): string | undefined {
  const nodes = descendants([rule.expression]);
  if (nodes.length > MAX_NODES) return undefined;
  const attributes = attributeNamesIn(nodes);
  try {
    const demand = formulaOf(schema, phrases, owner, rule);
    const text = isConstant(demand) ? fixedVerdictOf(demand, attributes) : wordDemands(demand);
    return text.length < MAX_LENGTH ? `${capitalised(text, attributes)}.` : undefined;
  } catch (error) {
    if (error instanceof Unwordable) return undefined;
    throw error;
  }
}

/** Holds wherever the rule is not broken: where it is TRUE, and where it is UNKNOWN. */
export function formulaOf(schema: Schema, phrases: Phrases, owner: NamedType | Algorithm, rule: WhereRule): Formula {
  const context = { schema, phrases, depth: 0, members: new Map(), definitions: definitionsIn(owner) };
  const { isFalse } = readLogic(context, rule.expression);
  return splitIntoCases(simplify(not(isFalse)));
}

/** A slip in the schema gives the rule one verdict on every model. */
function fixedVerdictOf(constant: Formula, attributes: readonly string[]): string {
  const check = attributes.length === 0 ? "this check" : `this check of ${listOf(attributes, "and")}`;
  return `as the schema writes it, ${check} can never ${constant.kind === "and" ? "fail" : "pass"}`;
}

/** Without statements, a local keeps its initial value. One that uses another is left out: it could use itself. */
function definitionsIn(owner: NamedType | Algorithm): Map<Variable, Expression> {
  const locals = "body" in owner && owner.body.length === 0 ? owner.locals : [];
  const usesLocal = (initial: Expression): boolean =>
    descendants([initial]).some((node) => node.kind === "variable" && locals.includes(node.variable));
  return new Map(
    locals.flatMap((local) => (local.initial && !usesLocal(local.initial) ? [[local, local.initial]] : [])),
  );
}

/** A name keeps the schema's spelling, even at the start. */
function capitalised(text: string, names: readonly string[]): string {
  return text.replace(/^\w+/, (word) => (names.includes(word) ? word : word.charAt(0).toUpperCase() + word.slice(1)));
}
