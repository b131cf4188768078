import type { Reporter } from "../diagnostics.js";
import type { Algorithm, NamedType, Schema } from "../schema/declarations.js";
import type * as syntax from "../syntax/declarations.js";
import { resolveAttributes } from "./attributes.js";
import { resolveBodies, resolveSignatures } from "./bodies.js";
import { reportConstantCycles } from "./constant-cycles.js";
import { declareAll } from "./declare.js";
import { resolveInheritance } from "./inheritance.js";
import { importNames, reachableSchemas, type Module } from "./interfaces.js";
import { Linker } from "./linker.js";
import { isType, Scope, type Mutable } from "./scope.js";
import { resolveTypeDeclarations } from "./types.js";

/** Links `root`, and the schemas among `all` that it takes names from, into one schema. */
export function resolveSchema(root: syntax.Schema, all: readonly syntax.Schema[], reporter: Reporter): Schema {
  const linker = new Linker(reporter);
  const rootModule: Module = { syntax: root, scope: new Scope() };
  const others = reachableSchemas(root, all, reporter).slice(1);
  const modules = [rootModule, ...others.map((syntax) => ({ syntax, scope: new Scope() }))];
  const topLevel = new Set(modules.flatMap(({ syntax, scope }) => declareAll(linker, syntax.declarations, scope)));
  importNames(modules, reporter);
  qualifyNames(linker, modules);
  resolveTypeDeclarations(linker);
  resolveInheritance(linker);
  resolveAttributes(linker);
  resolveSignatures(linker);
  resolveBodies(linker);
  reportConstantCycles(linker);
  adoptAliases(rootModule);

  const algorithms = (kind: Algorithm["kind"]): Algorithm[] =>
    linker.algorithms.map(({ declaration }) => declaration).filter((each) => each.kind === kind && topLevel.has(each));
  const visible = new Set(rootModule.scope.names.values());
  return {
    name: root.name.text,
    at: root.name.at,
    entities: linker.entities.map(({ declaration }) => declaration),
    types: linker.types.map(({ declaration }) => declaration),
    constants: linker.constants.map(({ declaration }) => declaration),
    functions: algorithms("function"),
    procedures: algorithms("procedure"),
    // Clause 11.4.3: another schema's rule comes along only with all the entities that it is for.
    rules: algorithms("rule").filter(({ populations }) => populations.every((entity) => visible.has(entity))),
    qualified: linker.qualified,
  };
}

function qualifyNames(linker: Linker, modules: readonly Module[]): void {
  const qualify = (type: Mutable<NamedType>, qualified: string): void => {
    type.qualifiedNames = [...type.qualifiedNames, qualified.toUpperCase()];
    linker.qualified.set(qualified.toUpperCase(), type);
  };
  for (const { syntax, scope } of modules) {
    for (const [name, meaning] of scope.names) if (isType(meaning)) qualify(meaning, `${syntax.name.text}.${name}`);
  }
  for (const { declaration } of [...linker.entities, ...linker.types]) {
    const qualified = `${modules[0]?.syntax.name.text ?? ""}.${declaration.name}`;
    const isLocalToAlgorithm = declaration.qualifiedNames.length === 0;
    if (isLocalToAlgorithm && !linker.qualified.has(qualified.toUpperCase())) qualify(declaration, qualified);
  }
}

/** What the root takes in under another name goes by that name, as it does in an exchange file. */
function adoptAliases({ syntax, scope }: Module): void {
  for (const { alias } of syntax.interfaces.flatMap(({ items }) => items ?? [])) {
    const meaning: { name: string } | undefined = alias && scope.names.get(alias.text.toLowerCase());
    if (alias !== undefined && meaning !== undefined && scope.names.get(meaning.name.toLowerCase()) !== meaning)
      meaning.name = alias.text;
  }
}
