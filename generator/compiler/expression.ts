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
import { compileComparison, compileInterval, compileMembership } from "./comparison.js";
import type { Context } from "./context.js";
import { compileLogic, compileNot } from "./logic.js";

/** The one expression compiler, for rules, functions and derived attributes alike (ISO 10303-11, clause 12). */
export function compile(context: Context, node: Expression): Code {
  const code = borrow(context, node);
  return node.kind === "variable" && context.owned.has(node.variable) ? context.call("copy", [code], node.type) : code;
}

/** For a value that is only looked at. One that is kept must be a copy if its variable is changed in place. */
export function borrow(context: Context, node: Expression): Code {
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
      return atom("self", type, false);
    case "variable": {
      const { variable } = node;
      return {
        ...atom(context.locals.get(variable) ?? variable.name, type, !context.definite.has(variable)),
        isArray: variable.role !== "element",
      };
    }
    case "population":
      return { ...atom(context.locals.get(node.entity) ?? node.entity.name, type, false), isArray: true };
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
      return node.operator === "NOT" ? compileNot(context, node.operand) : compileSign(context, node);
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

function compileBinary(context: Context, node: ExpressionOf<"binary">): Code {
  const { operator } = node;
  switch (operator) {
    case "AND":
    case "OR":
    case "XOR":
      return compileLogic(context, node, operator);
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
      return compileComparison(context, node, operator);
  }
}
