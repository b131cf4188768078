import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { baseOf, shapeOf, type Type } from "../../express/schema/types.js";
import { quoted } from "../printing/text.js";
import { compileAttribute, compileIndex } from "./access.js";
import { compileAggregateOperation, compileInitializer, compileQuery } from "./aggregates.js";
import { compileArithmetic, compileSign } from "./arithmetic.js";
import { compileBuiltin } from "./builtins.js";
import { compileCall, compileConstruction } from "./calls.js";
import { atom, literal, nothing, type Code } from "./code.js";
import { coerce } from "./coerce.js";
import { compileComparison, compileInterval } from "./comparison.js";
import type { Context } from "./context.js";
import { compileLogical, compileXor, definiteLogical, VALUE } from "./logic.js";
import { compileMembership } from "./membership.js";
import { compileQuantifier } from "./quantifiers.js";

/** The one expression compiler, for rules, functions and derived attributes alike (ISO 10303-11, clause 12). */
export function compile(context: Context, node: Expression): Code {
  const code = compileUncopied(context, node);
  return node.kind === "variable" && context.owned.has(node.variable) ? context.call("copy", [code], node.type) : code;
}

/** For a value that is only looked at. One that is kept must be a copy if its variable is changed in place. */
export function compileUncopied(context: Context, node: Expression): Code {
  const code = compileNode(context, node);
  return code.reference === undefined ? code : { ...code, reference: context.narrowing.at(node, code.reference) };
}

function compileNode(context: Context, node: Expression): Code {
  const { type } = node;
  switch (node.kind) {
    case "number":
      return literal(String(node.value), type);
    case "string":
    case "item":
      return literal(quoted(node.value), type);
    case "logical":
      return literal(JSON.stringify(node.value), type);
    case "bits":
      return context.call("binary", [quoted(node.value)], type, false);
    case "indeterminate":
      return nothing(type);
    case "self":
      context.readsSelf = true;
      return { ...atom("self", type, false), reference: { path: "self", isProperty: false, isAssigned: false } };
    case "variable":
      return compileVariable(context, node);
    case "population": {
      const path = context.locals.get(node.entity) ?? node.entity.name;
      return { ...atom(path, type, false), isArray: true, reference: { path, isProperty: false, isAssigned: false } };
    }
    case "constant":
      return atom(
        `${context.module.value("constants", context.program.names.identifier(node.constant))}()`,
        type,
        true,
      );
    case "attribute":
      return compileAttribute(context, node);
    case "group":
      return compileAs(context, node.target, node.entity);
    case "index":
      return compileIndex(context, node);
    case "builtin":
      return compileBuiltin(context, node);
    case "call":
      return compileCall(context, node);
    case "construct":
      return compileConstruction(context, node);
    case "unary":
      return node.operator === "NOT"
        ? definiteLogical(compileLogical(context, node, VALUE))
        : compileSign(context, node);
    case "binary":
      return compileBinary(context, node);
    case "interval":
      return compileInterval(context, node);
    case "query":
      return compileQuery(context, node);
    case "aggregate":
      return compileInitializer(context, node, type);
  }
}

export function compileAs(context: Context, node: Expression, type: Type, isDeclaredHere = false): Code {
  const how = { at: node.at, isDeclaredHere };
  const isInitializer = node.kind === "aggregate" && baseOf(type).kind === "aggregate";
  return coerce(context, isInitializer ? compileInitializer(context, node, type) : compile(context, node), type, how);
}

function compileVariable(context: Context, { variable, type }: ExpressionOf<"variable">): Code {
  const name = context.locals.get(variable) ?? variable.name;
  // TypeScript narrows through a `const` that holds the result of a test.
  if (variable.role === "local" && shapeOf(type) === "logical") context.narrowing.untrack();
  return {
    ...atom(name, type, !context.definite.has(variable)),
    isArray: variable.role !== "element",
    reference: { path: name, isProperty: false, isAssigned: context.assigned.has(variable) },
  };
}

function compileBinary(context: Context, node: ExpressionOf<"binary">): Code {
  const { operator } = node;
  switch (operator) {
    case "AND":
    case "OR":
      return compileLogical(context, node, VALUE);
    case "XOR":
      return compileXor(context, node);
    case "IN":
      return compileMembership(context, node);
    case "||":
      return compileConstruction(context, node);
    case "LIKE":
    case "+":
    case "-":
    case "*":
    case "/":
    case "DIV":
    case "MOD":
    case "**":
      return shapeOf(node.type) === "aggregate"
        ? compileAggregateOperation(context, node)
        : compileArithmetic(context, node, operator);
    default:
      return compileQuantifier(context, node, false) ?? compileComparison(context, node, operator);
  }
}
