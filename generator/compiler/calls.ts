import type { Entity } from "../../express/schema/declarations.js";
import type { Call, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { familyOf } from "../../express/schema/type-relations.js";
import { baseOf, describeType, shapeOf } from "../../express/schema/types.js";
import { quoted } from "../printing/text.js";
import { compileFunction } from "./algorithm.js";
import { callText } from "./arguments.js";
import { atom, CompileError, type Code } from "./code.js";
import { coerce } from "./coerce.js";
import type { Context } from "./context.js";
import { compile, compileAs } from "./expression.js";

const MAX_NAMED_NUMBERS = 3;

/** Clause 12.8. */
export function compileCall(context: Context, node: Expression & Call): Code {
  const { algorithm, type } = node;
  const { program } = context;
  const maybe =
    context.locals.has(algorithm) || program.recursive.has(algorithm) || compileFunction(program, algorithm).maybe;
  return coerce(context, atom(callText(context, node), algorithm.result ?? type, maybe), type, node);
}

function operandsOf(node: Expression): Expression[] {
  return node.kind === "binary" && node.operator === "||"
    ? [...operandsOf(node.left), ...operandsOf(node.right)]
    : [node];
}

/** Clauses 9.2.6 and 12.10: a constructor, or several and other instances joined with `||`, as one instance. */
export function compileConstruction(context: Context, node: Expression): Code {
  const { names } = context.program;
  if (node.kind === "construct" && isRowOfNumbers(node)) {
    const row = node.args.map((argument) => compile(context, argument).text);
    return context.call("construct", [quoted(names.declared(node.entity)), `[${row.join(", ")}]`], node.entity, false);
  }
  const operands = operandsOf(node);
  const values = operands
    .filter((each) => each.kind === "construct")
    .flatMap(({ attributes, args }) =>
      args.map((argument, index) => {
        const attribute = attributes[index];
        return attribute && `${names.property(attribute)}: ${compileAs(context, argument, attribute.type).text}`;
      }),
    );
  const others = operands.filter(({ kind }) => kind !== "construct").map((each) => compile(context, each));
  const entity = entityOf(node, operands);
  return context.call(
    "construct",
    [quoted(names.declared(entity)), `{ ${[...new Set(values)].join(", ")} }`, ...others],
    entity,
    false,
  );
}

/** Whether a constructor gives all of an entity's attributes as numbers, which read best as one row. */
function isRowOfNumbers({ entity, attributes, args }: ExpressionOf<"construct">): boolean {
  return (
    entity.supertypes.length === 0 &&
    args.length > MAX_NAMED_NUMBERS &&
    attributes.every(({ type }) => shapeOf(type) === "number") &&
    args.every((argument) => (argument.kind === "unary" ? argument.operand : argument).kind === "number")
  );
}

function entityOf({ at }: Expression, operands: readonly Expression[]): Entity {
  const entities = operands.map(({ type, at: place }) => {
    const base = baseOf(type);
    if (base.kind !== "entity")
      throw new CompileError(place, `cannot compile || on ${describeType(type)}: it needs to know the entity`);
    return base;
  });
  const parts = new Set(entities.flatMap(({ lineage }) => [...lineage]));
  const isExactly = ({ lineage }: Entity): boolean =>
    lineage.size === parts.size && [...parts].every((part) => lineage.has(part));
  const isJoin = ({ lineage }: Entity): boolean =>
    lineage.size === parts.size + 1 && [...parts].every((part) => lineage.has(part));
  const entity =
    entities.find(isExactly) ??
    entities.flatMap((each) => [...familyOf(each)]).find((each) => isJoin(each) && each.attributes.length === 0);
  if (entity !== undefined) return entity;
  const leaves = entities.filter((each) => !entities.some((other) => other !== each && other.lineage.has(each)));
  throw new CompileError(
    at,
    `cannot compile the complex entity ${leaves.map(({ name }) => name).join(" || ")}: no entity is declared as that combination`,
  );
}
