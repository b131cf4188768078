import type { Algorithm, Constant, Entity, TypeDeclaration, Variable } from "../schema/declarations.js";
import { GENERIC } from "../schema/types.js";
import type * as syntax from "../syntax/declarations.js";
import type { Linker } from "./linker.js";
import { Scope, type Meaning } from "./scope.js";

/** Gives each declaration an empty object, so that later passes can link to it in any order. */
export function declareAll(linker: Linker, declarations: readonly syntax.Declaration[], scope: Scope): Meaning[] {
  return declarations.map((declaration) => {
    const meaning = declare(linker, declaration, scope);
    scope.declare(meaning, linker.reporter);
    return meaning;
  });
}

function declare(linker: Linker, syntax: syntax.Declaration, scope: Scope): Meaning {
  const { text: name, at } = syntax.name;
  const named = { name, at, qualifiedNames: [], rules: [] };
  switch (syntax.kind) {
    case "entity": {
      const declaration: Entity = {
        ...{ ...named, kind: "entity", abstract: syntax.abstract },
        ...{ supertypes: [], subtypes: [], lineage: new Set(), attributes: [], unique: [] },
      };
      linker.entities.push({ declaration, syntax, scope: new Scope(scope, { self: declaration }) });
      return declaration;
    }
    case "type": {
      const { kind } = syntax.underlying;
      const declaration: TypeDeclaration =
        kind === "enumeration"
          ? { ...named, kind, items: [] }
          : kind === "select"
            ? { ...named, kind, members: [] }
            : { ...named, kind: "defined", underlying: GENERIC };
      linker.types.push({ declaration, syntax, scope: new Scope(scope, { self: declaration }) });
      return declaration;
    }
    case "constant": {
      if (scope.surroundings.algorithm !== undefined) return variable(syntax.name, "constant");
      const declaration: Constant = {
        kind: "constant",
        name,
        at,
        type: GENERIC,
        value: { kind: "indeterminate", at, type: GENERIC },
      };
      linker.constants.push({ declaration, syntax, scope });
      return declaration;
    }
    case "constraint":
      linker.constraints.push({ syntax, scope });
      return { kind: "constraint", name, at };
    default:
      return declareAlgorithm(linker, syntax, scope);
  }
}

function declareAlgorithm(linker: Linker, syntax: syntax.Algorithm, outer: Scope): Algorithm {
  const { kind, name, at } = syntax;
  if (kind === "rule" && outer.surroundings.algorithm !== undefined) {
    linker.reporter.error(at, "a RULE cannot be declared inside another declaration");
  }
  const parameters = syntax.parameters.map((each) =>
    variable(each.name, each.byReference ? "var-parameter" : "parameter"),
  );
  const locals: Variable[] = [];
  const nested: Algorithm[] = [];
  const declaration: Algorithm = {
    kind,
    name: name.text,
    at,
    parameters,
    locals,
    nested,
    result: undefined,
    populations: [],
    body: [],
    rules: [],
  };
  const scope = new Scope(outer, { algorithm: declaration, ...(kind === "rule" && { inRule: true }) });
  linker.algorithms.push({ declaration, syntax, scope });
  for (const parameter of parameters) scope.declare(parameter, linker.reporter);
  for (const meaning of declareAll(linker, syntax.declarations, scope)) {
    if (meaning.kind === "variable") locals.push(meaning);
    else if (meaning.kind === "function" || meaning.kind === "procedure") nested.push(meaning);
  }
  for (const each of syntax.locals) {
    const local = variable(each.name, "local");
    locals.push(local);
    scope.declare(local, linker.reporter);
  }
  return declaration;
}

export function variable(
  { text, at }: syntax.Variable["name"],
  role: Variable["role"],
  type: Variable["type"] = GENERIC,
): Variable {
  return { kind: "variable", name: text, at, role, type, initial: undefined };
}
