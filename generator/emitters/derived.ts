import { compileDerived } from "../compiler/members.js";
import { objectLiteral } from "../printing/text.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** derived.ts: a function for each derived attribute, and the table in which getters find them. */
export function emitDerived(program: Program): void {
  const { schema, names } = program;
  const module = program.module("derived");
  const table = schema.entities.flatMap((entity) => {
    const entries = entity.attributes.flatMap((attribute) => {
      if (attribute.expression === undefined) return [];
      const name = names.identifier(attribute);
      declareFunction(module, name, compileDerived(program, module, attribute, attribute.expression), {
        isExported: false,
      });
      return [`${attribute.name}: ${name}`];
    });
    return entries.length === 0 ? [] : [`${names.declared(entity)}: { ${entries.join(", ")} }`];
  });
  module.addConstant(names.ours("derivations"), objectLiteral(table), { type: module.helperType("Derivations") });
}
