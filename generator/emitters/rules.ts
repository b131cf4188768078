import { compileGlobalRule, compileWhereRule } from "../compiler/members.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** rules.ts, an entry point: a function for each WHERE rule, and the schema's functions. */
export function emitRules(program: Program): void {
  const { schema, names } = program;
  const module = program.module("rules");
  module.reexport("functions");
  for (const owner of [...schema.types, ...schema.entities]) {
    for (const rule of owner.rules)
      declareFunction(module, names.identifier(rule), compileWhereRule(program, module, owner, rule));
  }
  for (const owner of schema.rules) {
    for (const rule of owner.rules)
      declareFunction(module, names.identifier(rule), compileGlobalRule(program, module, owner, rule));
  }
}
