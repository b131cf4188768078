import type { Constant } from "../../express/schema/declarations.js";
import { compileFunction, compileUnit, type CompiledFunction } from "../compiler/algorithm.js";
import { compileAs } from "../compiler/expression.js";
import type { Module } from "../printing/module.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** functions.ts: each FUNCTION and PROCEDURE. */
export function emitFunctions(program: Program): void {
  const { schema, names, comments, subset } = program;
  const module = program.module("functions");
  for (const algorithm of [...schema.functions, ...schema.procedures]) {
    if (subset.isOmitted(algorithm)) continue;
    const note =
      algorithm.kind === "procedure" ? "A procedure: it returns the last values of its VAR parameters." : undefined;
    declareFunction(module, names.identifier(algorithm), compileFunction(program, algorithm), {
      docs: comments.declaration(algorithm.name, note),
    });
  }
}

/** constants.ts, where the schema has any. Each is a function, so that the order of declaration does not matter. */
export function emitConstants(program: Program): void {
  for (const constant of program.schema.constants) {
    if (program.subset.isOmitted(constant)) continue;
    const module = program.module("constants");
    const { statements, returnType, isFailed } = compileConstant(program, module, constant);
    module.addConstant(program.names.identifier(constant), `/* @__PURE__ */ ${isFailed ? "undefined" : statements}`, {
      type: `() => ${returnType}`,
    });
  }
}

/** Its `statements` are one expression, which gives the function. */
export function compileConstant(program: Program, module: Module, constant: Constant): CompiledFunction {
  return compileUnit(program, module, (context) => {
    const { text } = compileAs(context, constant.value, constant.type, true);
    const type = context.typeText(constant.type, true);
    return {
      parameters: [],
      returnType: type,
      statements: `${context.helper("constant")}((): ${type} => ${text})`,
      maybe: true,
    };
  });
}
