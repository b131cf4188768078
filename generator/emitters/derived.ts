import type { Attribute } from "../../express/schema/declarations.js";
import type { CompiledFunction } from "../compiler/algorithm.js";
import { compileDerived } from "../compiler/members.js";
import { objectLiteral, quoted } from "../printing/text.js";
import type { Program } from "../program.js";
import { canBeUndefined } from "../subset/omitted-attributes.js";
import { declareFunction } from "./declare-function.js";

/** derived.ts: a function for each derived attribute, and the table in which getters find them. */
export function emitDerived(program: Program): void {
  const { schema, names, subset } = program;
  const module = program.module("derived");
  const table = schema.entities.flatMap((entity) => {
    const entries = entity.attributes.flatMap((attribute) => {
      if (attribute.expression === undefined) return [];
      const name = names.identifier(attribute);
      const compiled = subset.isOmitted(attribute)
        ? omittedDerivation(attribute)
        : compileDerived(program, module, attribute, attribute.expression);
      declareFunction(module, name, compiled, { isExported: false });
      return [`${attribute.name}: ${name}`];
    });
    return entries.length === 0 ? [] : [`${names.declared(entity)}: { ${entries.join(", ")} }`];
  });
  module.addConstant(names.ours("derivations"), objectLiteral(table), { type: module.helperType("Derivations") });
}

function omittedDerivation(attribute: Attribute): CompiledFunction {
  const reason = `${attribute.owner.name}.${attribute.name} has no value: its formula could not be compiled`;
  return canBeUndefined(attribute)
    ? { parameters: [], returnType: "undefined", statements: `// ${reason}.\nreturn undefined;`, maybe: true }
    : { parameters: [], returnType: "never", statements: `throw new Error(${quoted(reason)});`, maybe: false };
}
