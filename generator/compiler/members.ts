import type { Algorithm, Attribute, NamedType, WhereRule } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { LOGICAL } from "../../express/schema/types.js";
import { nodesOf, withNested } from "../../express/schema/walk.js";
import { decidingAttribute } from "../analysis/deciding-attribute.js";
import type { Module } from "../printing/module.js";
import { quoted } from "../printing/text.js";
import type { Program } from "../program.js";
import { compileBody, compileUnit, guardRecursion, type CompiledFunction } from "./algorithm.js";
import { compileExists } from "./builtins.js";
import { coerce } from "./coerce.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";
import { NO_FACTS } from "./facts.js";
import { definiteLogical } from "./logic.js";

function verdict(context: Context, { expression }: WhereRule): string {
  const result = (): string => `return ${definiteLogical(compileAs(context, expression, LOGICAL)).text};`;
  const attribute = decidingAttribute(expression);
  if (attribute === undefined) return result();
  const { text, whenTrue = NO_FACTS } = compileExists(context, attribute);
  return `if (!${text}) return "UNKNOWN";\n${context.narrowing.assuming(whenTrue, result)}`;
}

function selfParameter(context: Context, owner: NamedType): CompiledFunction["parameters"] {
  return [{ name: context.readsSelf ? "self" : "_self", type: context.typeText(owner, false) }];
}

/** A WHERE rule of an entity or type (clauses 9.1 and 9.2.2.2). */
export function compileWhereRule(
  program: Program,
  module: Module,
  owner: NamedType,
  rule: WhereRule,
): CompiledFunction {
  return compileUnit(program, module, (context) => {
    const statements = verdict(context, rule);
    return {
      parameters: selfParameter(context, owner),
      returnType: context.typeText(LOGICAL, false),
      statements,
      maybe: false,
    };
  });
}

/** One WHERE rule of a global RULE, with the RULE's statements before it (clause 9.6). */
export function compileGlobalRule(
  program: Program,
  module: Module,
  owner: Algorithm,
  rule: WhereRule,
): CompiledFunction {
  const { names } = program;
  return compileUnit(program, module, (context) => {
    const nodes = withNested({ ...owner, rules: [rule] }).flatMap(nodesOf);
    const entities = new Set(nodes.flatMap((node) => (node.kind === "population" ? [node.entity] : [])));
    const populations = [...entities].map((entity) => {
      const name = context.fresh(entity.name);
      context.locals.set(entity, name);
      return `const ${name} = model.all(${quoted(names.declared(entity))});`;
    });
    const giveUp = (): string => 'return "UNKNOWN";';
    const body = compileBody(context, owner, { return: giveUp, giveUp });
    return {
      parameters: [{ name: entities.size === 0 ? "_model" : "model", type: module.type("model", names.ours("Model")) }],
      returnType: context.typeText(LOGICAL, false),
      statements: [...populations, body, verdict(context, rule)].filter(Boolean).join("\n"),
      maybe: false,
    };
  });
}

/** A derived attribute (clause 9.2.1.2). */
export function compileDerived(
  program: Program,
  module: Module,
  attribute: Attribute,
  expression: Expression,
): CompiledFunction {
  return compileUnit(program, module, (context) => {
    const type = program.redeclarations.storedType(attribute);
    const value = coerce(context, compileAs(context, expression, attribute.type, true), type, expression);
    const isRecursive = program.recursive.has(attribute);
    context.readsSelf ||= isRecursive;
    const text = isRecursive
      ? guardRecursion(context, program.names.identifier(attribute), ["self"], `() => ${value.text}`)
      : value.text;
    const maybe = value.maybe || isRecursive;
    return {
      parameters: selfParameter(context, attribute.owner),
      returnType: context.typeText(type, maybe),
      statements: `return ${text};`,
      maybe,
    };
  });
}
