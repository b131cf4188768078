import { compileFunction, compileUnit } from "../compiler/algorithm.js";
import { compileAs } from "../compiler/expression.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** functions.ts: each FUNCTION and PROCEDURE. */
export function emitFunctions(program: Program): void {
  const { schema, names, comments } = program;
  const module = program.module("functions");
  for (const algorithm of [...schema.functions, ...schema.procedures]) {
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
    const module = program.module("constants");
    const { statements, returnType } = compileUnit(program, module, (context) => {
      const { text } = compileAs(context, constant.value, constant.type, true);
      const type = context.typeText(constant.type, true);
      return {
        parameters: [],
        returnType: type,
        statements: `${context.helper("constant")}((): ${type} => ${text})`,
        maybe: true,
      };
    });
    module.addConstant(program.names.identifier(constant), `/* @__PURE__ */ ${statements || "undefined"}`, {
      type: `() => ${returnType}`,
    });
  }
}
