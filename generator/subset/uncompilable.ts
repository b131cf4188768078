import { compileFunction, type CompiledFunction } from "../compiler/algorithm.js";
import { compileDerived } from "../compiler/members.js";
import { compileConstant } from "../emitters/functions.js";
import { compileBounds, compileRule } from "../emitters/rules.js";
import type { Program } from "../program.js";
import { dependenciesOf } from "./dependencies.js";
import type { Omission, OmittedRule } from "./subset.js";
import { unitsOf, type Unit, type UnitSource } from "./units.js";

/** The units that cannot be compiled, and all that need one. It spoils the imports of the program's modules. */
export function findUncompilable(program: Program): Omission[] {
  const units = unitsOf(program.subset);
  const users = new Map<UnitSource, Unit[]>(units.map(({ source }) => [source, []]));
  for (const unit of units) {
    for (const dependency of dependenciesOf(unit, program.redeclarations)) users.get(dependency)?.push(unit);
  }
  const causes = new Map<UnitSource, string[]>();
  for (const failed of units.filter((unit) => compile(program, unit).isFailed)) {
    const affected = new Set([failed]);
    for (const unit of affected) {
      causes.set(unit.source, [...(causes.get(unit.source) ?? []), ...(unit === failed ? [] : [failed.name])]);
      for (const user of users.get(unit.source) ?? []) affected.add(user);
    }
  }
  const omitted = units.flatMap((unit): Omission[] => {
    const needs = causes.get(unit.source);
    return needs === undefined ? [] : [{ source: unit.source, entry: entryOf(unit, needs) }];
  });
  return [...omitted, ...uniqueRulesOver(program, causes)];
}

function compile(program: Program, unit: Unit): CompiledFunction {
  const module = program.module("rules");
  switch (unit.kind) {
    case "function":
      return compileFunction(program, unit.source);
    case "constant":
      return compileConstant(program, module, unit.source);
    case "derived":
      return compileDerived(program, module, unit.source, unit.expression);
    case "bounds":
      return compileBounds(program, module, unit.source, unit.expression);
    case "rule":
      return compileRule(program, module, unit.owner, unit.source);
  }
}

function entryOf({ kind, name }: Unit, needs: readonly string[]): OmittedRule | undefined {
  if (kind === "function" || kind === "constant") return undefined;
  return { rule: name, needs, ...(kind !== "rule" && { kind }) };
}

/** A UNIQUE rule is not compiled, but it can compare a derived attribute. */
function uniqueRulesOver({ schema, redeclarations }: Program, omitted: ReadonlyMap<UnitSource, unknown>): Omission[] {
  return schema.entities.flatMap((entity) =>
    entity.unique.flatMap((source): Omission[] => {
      const needs = source.attributes
        .flatMap((attribute) => redeclarations.derivationsOf({ entity, attribute }))
        .filter((derived) => omitted.has(derived))
        .map(({ owner, name }) => `${owner.name}.${name}`);
      return needs.length === 0 ? [] : [{ source, entry: { rule: `${entity.name}.${source.label}`, needs } }];
    }),
  );
}
