import { constantNumber } from "../../express/schema/constant-value.js";
import type { Variable } from "../../express/schema/declarations.js";
import type { Expression, StatementOf } from "../../express/schema/expressions.js";
import { asAggregate } from "../../express/schema/type-relations.js";
import { baseOf, INTEGER, shapeOf } from "../../express/schema/types.js";
import { rootOf } from "../../express/schema/walk.js";
import { growthOf } from "../analysis/ownership.js";
import { isVariable } from "../analysis/variables.js";
import { quoted } from "../printing/text.js";
import { firstIndexArgument, ownerOf } from "./access.js";
import { compileAddend } from "./aggregates.js";
import { atom, CompileError, isNothing, type Code } from "./code.js";
import { coerce, open } from "./coerce.js";
import type { Context } from "./context.js";
import { holdsUnordered } from "./describe.js";
import { compile, compileAs, compileUncopied } from "./expression.js";

/** Clause 13.3. */
export function compileAssignment(context: Context, statement: StatementOf<"assignment">): string {
  const { target, value } = statement;
  return (
    compileGrowth(context, statement) ??
    compileIncrement(context, statement) ??
    assign(context, target, compileAs(context, value, target.type, isDeclaredHere(target)), value)
  );
}

/** A variable's bounds can be evaluated here, and so can those of its items, but not those of an attribute. */
function isDeclaredHere(target: Expression): boolean {
  return target.kind === "variable" || (target.kind === "index" && isDeclaredHere(target.target));
}

/** `v := v + operand`, in place. */
function compileGrowth(context: Context, statement: StatementOf<"assignment">): string | undefined {
  const { target } = statement;
  const added = growthOf(statement);
  const aggregate = baseOf(target.type);
  if (added === undefined || target.kind !== "variable" || aggregate.kind !== "aggregate") return undefined;
  const ownership = context.owned.get(target.variable);
  if (ownership === undefined || (aggregate.collection === "set" && ownership === "indexed")) return undefined;
  // Growing in place neither asks the value what kind it is, nor sees that two items are one SET in another order.
  if (aggregate.collection === "aggregate" || (aggregate.collection === "set" && holdsUnordered(aggregate.element)))
    return undefined;
  const helper = aggregate.collection === "set" ? "unionInto" : "concatInto";
  return setVariable(
    context,
    target.variable,
    context.call(helper, [compileUncopied(context, target), compileAddend(context, added, aggregate)], target.type),
  );
}

/** `n := n + 1`, for a number that is never `?`. */
function compileIncrement(context: Context, { target, value }: StatementOf<"assignment">): string | undefined {
  if (target.kind !== "variable" || shapeOf(target.type) !== "number" || !context.definite.has(target.variable))
    return undefined;
  if (value.kind !== "binary" || !["+", "-"].includes(value.operator) || !isVariable(value.left, target.variable))
    return undefined;
  const step = constantNumber(value.right);
  const name = context.locals.get(target.variable) ?? target.variable.name;
  return step === undefined ? undefined : `${name} ${value.operator}= ${step};`;
}

function setVariable(context: Context, variable: Variable, value: Code): string {
  if (value.maybe && context.definite.has(variable)) context.refuted.add(variable);
  const original = context.originals.get(variable);
  const forget = original === undefined ? "" : `\n${original} = undefined;`;
  return `${context.locals.get(variable) ?? variable.name} = ${value.text};${forget}`;
}

/** What a variable is given: its own copy if it changes in place, and a `?` that does not narrow its type. */
export function valueFor(context: Context, variable: Variable, value: Code, source?: Expression): Code {
  const isOwned = context.owned.has(variable);
  if (isNothing(value) && ["aggregate", "entity", "select"].includes(shapeOf(variable.type))) {
    const type = context.typeText(variable.type, false, isOwned ? "OwnAggregate" : "Aggregate");
    return atom(`${context.helper("widen")}<${type}>(undefined)`, variable.type, true);
  }
  const isNewArray = source?.kind === "aggregate" && !value.maybe;
  return isOwned && !isNewArray ? context.call("copy", [value], variable.type) : value;
}

/** Assigning to a part rebuilds the whole around it, so that no other variable and no model sees the change. */
export function assign(context: Context, target: Expression, value: Code, source?: Expression): string {
  const into = (whole: Expression, changed: Code): string =>
    assign(context, whole, coerce(context, changed, whole.type, whole));
  switch (target.kind) {
    case "variable":
      return setVariable(context, target.variable, valueFor(context, target.variable, value, source));
    case "group":
      return into(target.target, value);
    case "attribute": {
      const { names, redeclarations } = context.program;
      const { candidates } = target;
      const attribute = candidates[0]?.attribute;
      const isOneProperty = candidates.every(
        (each) => attribute && names.property(each.attribute) === names.property(attribute),
      );
      if (attribute?.kind !== "explicit" || !isOneProperty)
        throw new CompileError(target.at, "only an explicit attribute can be assigned");
      const owner = ownerOf(context, compile(context, target.target), candidates);
      const stored = coerce(context, value, redeclarations.storedType(attribute), target);
      return into(
        target.target,
        context.call("withAttribute", [owner, quoted(names.property(attribute)), stored], owner.type),
      );
    }
    case "index": {
      const whole = target.target;
      if (target.last !== undefined || asAggregate(whole.type) === undefined) {
        throw new CompileError(target.at, "cannot compile an assignment to part of a string or binary");
      }
      const items = open(context, compileUncopied(context, whole), whole);
      const args = [items, compileAs(context, target.index, INTEGER), value, ...firstIndexArgument(context, items)];
      if (whole.kind === "variable" && context.owned.has(whole.variable)) {
        return setVariable(context, whole.variable, context.call("setItem", args, whole.type));
      }
      return into(whole, context.call("withItem", args, items.type));
    }
    default:
      throw new CompileError(rootOf(target).at, "only a variable, or a part of one, can be assigned");
  }
}

/** Clause 16: INSERT and REMOVE. */
export function compileListEdit(context: Context, statement: StatementOf<"insert" | "remove">): string {
  const { target } = statement;
  const items = open(context, compileUncopied(context, target), target);
  const item = statement.kind === "insert" ? [compileAs(context, statement.item, items.type.element)] : [];
  const args = [items, ...item, compileAs(context, statement.position, INTEGER)];
  const changed = context.call(statement.kind === "insert" ? "withInserted" : "withRemoved", args, items.type);
  return assign(context, target, coerce(context, changed, target.type, target));
}
