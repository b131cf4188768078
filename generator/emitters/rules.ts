import type { Algorithm, Attribute, NamedType, WhereRule } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import type { Requirements } from "../../templates/validate/rule-set.js";
import { computedBoundsOf } from "../analysis/computed-bounds.js";
import type { CompiledFunction } from "../compiler/algorithm.js";
import { compileGlobalRule, compileWhereRule } from "../compiler/members.js";
import { RUNTIME, type Module } from "../printing/module.js";
import { objectLiteral } from "../printing/text.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";
import { ruleComment } from "./rule-comment.js";

/** rules.ts, an entry point: `validate`, a function for each WHERE rule, and the schema's functions. */
export function emitRules(program: Program, requirements: Requirements): void {
  const { schema, names, profile, subset } = program;
  const module = program.module("rules");
  module.reexport("functions");
  module.reexport(RUNTIME, {
    names: ["Issue", "Logical", "ValidateOptions"].map((name) => names.reexported(name)),
    isTypeOnly: true,
  });
  const declare = (owner: NamedType | Algorithm, rule: WhereRule): string => {
    const compiled = compileRule(program, module, owner, rule);
    const docs = [ruleComment(program, requirements, owner, rule)];
    declareFunction(module, names.identifier(rule), compiled, { docs });
    return `${rule.label}: ${names.identifier(rule)}`;
  };
  const table = (owners: readonly (NamedType | Algorithm)[]): string =>
    objectLiteral(
      owners.flatMap((owner) =>
        row(
          names.declared(owner),
          subset.rulesOf(owner).map((rule) => declare(owner, rule)),
        ),
      ),
    );
  const bounds = boundsTable(program, module);
  const entries = [
    property("binding", module.value("binding", names.ours("binding"))),
    property("requirements", module.helper("requirements", "requirements")),
    ...(profile.checks === undefined ? [] : [`checks: ${module.helper(profile.checks)}`]),
    `where: ${table([...schema.types, ...schema.entities])}`,
    `global: ${table(schema.rules)}`,
    ...(bounds.length === 0 ? [] : [`bounds: ${objectLiteral(bounds)}`]),
    ...(subset.omittedRules.length === 0 ? [] : [`omitted: ${names.ours("omittedRules")}`]),
  ];
  if (subset.opaque.length > 0 || subset.omittedRules.length > 0) {
    module.addConstant(names.ours("omittedRules"), JSON.stringify(subset.omittedRules.map(({ rule }) => rule)), {
      type: "readonly string[]",
      docs: ["The rules and derived attributes that need something that `--only` left out or that cannot be compiled."],
    });
  }
  const ruleSet = names.ours("ruleSet");
  module.addConstant(ruleSet, objectLiteral(entries), { type: module.helperType("RuleSet"), isExported: false });
  declareFunction(
    module,
    "validate",
    {
      parameters: [
        { name: "subject", type: `${module.type("model", names.ours("Model"))} | ${module.helperType("Entity")}` },
        { name: "options?", type: module.helperType("ValidateOptions") },
      ],
      returnType: `${module.helperType("Issue")}[]`,
      statements: `return ${module.helper("validateWith")}(${ruleSet}, subject, options);`,
    },
    { docs: ["Checks a model, or one of its entities, against the schema and all its rules."] },
  );
}

function property(name: string, value: string): string {
  return name === value ? name : `${name}: ${value}`;
}

function row(owner: string, entries: readonly string[]): string[] {
  return entries.length === 0 ? [] : [`${owner}: { ${entries.join(", ")} }`];
}

export function compileRule(
  program: Program,
  module: Module,
  owner: NamedType | Algorithm,
  rule: WhereRule,
): CompiledFunction {
  return "body" in owner
    ? compileGlobalRule(program, module, owner, rule)
    : compileWhereRule(program, module, owner, rule);
}

export function compileBounds(
  program: Program,
  module: Module,
  { owner, name, at }: Attribute,
  expression: Expression,
): CompiledFunction {
  return compileWhereRule(program, module, owner, { label: name, at, expression, text: "" });
}

function boundsTable(program: Program, module: Module): string[] {
  const { schema, names, subset } = program;
  return schema.entities.flatMap((entity) => {
    const entries = entity.attributes.flatMap((attribute) => {
      const expression =
        subset.has(attribute) && !subset.isOmitted(attribute) ? computedBoundsOf(attribute) : undefined;
      if (expression === undefined) return [];
      const identifier = `${names.declared(entity)}$${attribute.name}$bounds`;
      declareFunction(module, identifier, compileBounds(program, module, attribute, expression), { isExported: false });
      return [`${attribute.name}: ${identifier}`];
    });
    return row(names.declared(entity), entries);
  });
}
