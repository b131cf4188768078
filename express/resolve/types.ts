import { constantNumber } from "../schema/constant-value.js";
import type { DefinedType, Enumeration, NamedType, Select, TypeDeclaration } from "../schema/declarations.js";
import type { Expression } from "../schema/expressions.js";
import { GENERIC, type AggregateType, type SimpleType, type Type } from "../schema/types.js";
import type * as syntax from "../syntax/tree.js";
import { resolveExpression } from "./expressions.js";
import { append, type Linker } from "./linker.js";
import { ofKind, withoutDuplicates, type Mutable, type Scope } from "./scope.js";

/** An unknown name becomes GENERIC, which fits everywhere and so causes no second error. */
export function resolveType(linker: Linker, type: syntax.Type, scope: Scope): Type {
  const resolve = (expression: syntax.Expression): Expression => resolveExpression(linker, expression, scope);
  switch (type.kind) {
    case "named":
      return linker.type(type.name, scope) ?? GENERIC;
    case "generic":
      return { kind: "generic", label: type.label?.text.toLowerCase(), entityOnly: type.entityOnly };
    case "simple": {
      const simple: Mutable<SimpleType> = { kind: type.simple, fixed: type.fixed };
      const { width } = type;
      if (width !== undefined) linker.deferred.push(() => (simple.width = resolve(width)));
      return simple;
    }
    case "aggregate": {
      const { collection, optional, unique, bounds } = type;
      const element = resolveType(linker, type.element, scope);
      const aggregate: Mutable<AggregateType> = { kind: "aggregate", collection, optional, unique, element };
      if (bounds === undefined) return aggregate;
      linker.deferred.push(() => {
        [aggregate.lower, aggregate.upper] = bounds.map(resolve);
        const [lower = 0, upper = Infinity] = [constantNumber(aggregate.lower), constantNumber(aggregate.upper)];
        if (aggregate.lower?.type.kind === "indeterminate") {
          linker.reporter.error(aggregate.lower.at, "a lower bound cannot be ?");
        } else if (collection === "array" && aggregate.upper?.type.kind === "indeterminate") {
          linker.reporter.warning(
            aggregate.upper.at,
            "an ARRAY needs an upper bound; with ? it takes any number of items",
          );
        } else if (constantNumber(aggregate.lower) !== undefined && lower > upper) {
          linker.reporter.error(type.at, `the lower bound ${lower} is above the upper bound ${upper}`);
        } else if (lower < 0 && collection !== "array")
          linker.reporter.error(type.at, "only an ARRAY can have a negative bound");
      });
      return aggregate;
    }
  }
}

/** Clauses 8.4 and 9.1. */
export function resolveTypeDeclarations(linker: Linker): void {
  const bases = new Map<TypeDeclaration, TypeDeclaration>();
  const syntaxOf = new Map(linker.types.map(({ declaration, syntax }) => [declaration, syntax.underlying]));
  for (const { declaration, syntax, scope } of linker.types) {
    const { underlying } = syntax;
    if (!("names" in underlying)) {
      (declaration as Mutable<DefinedType>).underlying = resolveType(linker, underlying, scope);
      continue;
    }
    const names = withoutDuplicates(linker.reporter, underlying.names);
    if (declaration.kind === "enumeration") declaration.items = names.map(({ text }) => text);
    if (declaration.kind === "select") declaration.members = names.flatMap((name) => linker.type(name, scope) ?? []);
    if (underlying.basedOn === undefined) continue;
    const base = linker.require(underlying.basedOn, scope, ofKind(underlying.kind), underlying.kind);
    const baseSyntax = base && syntaxOf.get(base);
    if (base === undefined || baseSyntax === undefined) continue;
    if (!("extensible" in baseSyntax && baseSyntax.extensible))
      linker.reporter.error(underlying.basedOn.at, `${base.name} is not EXTENSIBLE`);
    else if (chainOf(base, bases).includes(declaration))
      linker.reporter.error(underlying.basedOn.at, `${declaration.name} is based on itself`);
    else bases.set(declaration, base);
  }
  for (const { declaration } of linker.types) breakCycle(linker, declaration);
  extend(bases);
  for (const { declaration } of linker.types) {
    if (declaration.kind !== "enumeration") continue;
    for (const item of declaration.items) append(linker.enumerationsByItem, item.toLowerCase(), declaration);
  }
}

/** The type's bases from the first on, and then the type. */
function chainOf(type: TypeDeclaration, bases: ReadonlyMap<TypeDeclaration, TypeDeclaration>): TypeDeclaration[] {
  const base = bases.get(type);
  return base === undefined ? [type] : [...chainOf(base, bases), type];
}

/** An extensible type has the values of all its extensions, and an extension those that its bases list. */
function extend(bases: ReadonlyMap<TypeDeclaration, TypeDeclaration>): void {
  const involved = [...new Set([...bases.values(), ...bases.keys()])];
  const own = new Map(involved.map((type) => [type, { ...type }]));
  for (const type of involved) {
    const extensions = involved.filter((other) => other !== type && chainOf(other, bases).includes(type));
    const sources = [...chainOf(type, bases), ...extensions].map((each) => own.get(each));
    if (type.kind === "select") {
      const members = sources.flatMap((each): readonly NamedType[] => (each?.kind === "select" ? each.members : []));
      (type as Mutable<Select>).members = [...new Set(members)];
    } else {
      const [root] = chainOf(type, bases);
      if (root?.kind === "enumeration" && root !== type) (type as Mutable<Enumeration>).root = root;
      const items = sources.flatMap((each) => (each?.kind === "enumeration" ? each.items : []));
      (type as Mutable<Enumeration>).items = [...new Map(items.map((item) => [item.toLowerCase(), item])).values()];
    }
  }
}

/** A type can hold itself only by way of a select, whose tag ends the recursion. */
function breakCycle(linker: Linker, start: Mutable<TypeDeclaration>): void {
  if (start.kind !== "defined") return;
  const path = new Set<Type>();
  let type = start.underlying;
  while (!path.has(type) && type !== start && (type.kind === "defined" || type.kind === "aggregate")) {
    path.add(type);
    type = type.kind === "defined" ? type.underlying : type.element;
  }
  if (type !== start) return;
  const names = [start, ...path, start].flatMap((each) => (each.kind === "defined" ? [each.name] : []));
  linker.reporter.error(start.at, `type cycle: ${names.join(" -> ")}`);
  start.underlying = GENERIC;
}
