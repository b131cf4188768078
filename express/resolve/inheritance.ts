import type { Entity } from "../schema/declarations.js";
import type * as syntax from "../syntax/declarations.js";
import type { Name } from "../syntax/tree.js";
import type { Linker } from "./linker.js";
import { withoutDuplicates, type Mutable, type Scope } from "./scope.js";

const MAX_INHERITANCE_DEPTH = 200;

/** Clauses 9.2.3 to 9.2.5 and 9.7. A link that closes a cycle is reported and left out. */
export function resolveInheritance(linker: Linker): void {
  const units = new Map(linker.entities.map((unit) => [unit.declaration as Entity, unit]));
  const link = (entity: Mutable<Entity>, path: readonly Entity[]): void => {
    const unit = units.get(entity);
    if (unit === undefined || entity.lineage.size > 0) return;
    const through = [...path, entity];
    entity.supertypes = withoutDuplicates(linker.reporter, unit.syntax.supertypes).flatMap((name) => {
      const supertype = linker.entity(name, unit.scope);
      if (supertype === undefined) return [];
      if (through.includes(supertype)) {
        const cycle = [...through.slice(through.indexOf(supertype)), supertype].map((each) => each.name);
        linker.reporter.error(name.at, `inheritance cycle: ${cycle.join(" -> ")}`);
        return [];
      }
      if (through.length < MAX_INHERITANCE_DEPTH) link(supertype, through);
      if (supertype.lineage.size > 0 && supertype.lineage.size < MAX_INHERITANCE_DEPTH) return [supertype];
      linker.reporter.error(name.at, `an entity can have at most ${MAX_INHERITANCE_DEPTH} supertypes in all`);
      return [];
    });
    entity.lineage = new Set([...entity.supertypes.flatMap(({ lineage }) => [...lineage]), entity]);
  };
  for (const entity of units.keys()) link(entity, []);
  for (const entity of units.keys()) for (const { subtypes } of entity.supertypes) (subtypes as Entity[]).push(entity);

  for (const { declaration, syntax, scope } of linker.entities) {
    const subtypes = checkSubtypes(linker, declaration, namesIn(syntax.supertypeOf), scope);
    addOneOf(declaration, syntax.supertypeOf, subtypes);
  }
  for (const { syntax, scope } of linker.constraints) {
    const entity: Mutable<Entity> | undefined = linker.entity(syntax.entity, scope);
    if (entity === undefined) continue;
    const subtypes = checkSubtypes(linker, entity, [...syntax.totalOver, ...namesIn(syntax.expression)], scope);
    addOneOf(entity, syntax.expression, subtypes);
    // Under TOTAL_OVER every instance is one of the subtypes, so the entity has none of its own.
    if (syntax.abstract || syntax.totalOver.length > 0) entity.abstract = true;
  }
}

function namesIn(expression: syntax.SupertypeExpression | undefined): Name[] {
  if (expression === undefined) return [];
  return expression.kind === "entity" ? [expression.name] : expression.operands.flatMap(namesIn);
}

function addOneOf(
  entity: Mutable<Entity>,
  expression: syntax.SupertypeExpression | undefined,
  subtypes: ReadonlyMap<Name, Entity>,
): void {
  if (expression === undefined || expression.kind === "entity") return;
  const { kind, operands } = expression;
  const group = operands.flatMap((operand) => (operand.kind === "entity" ? (subtypes.get(operand.name) ?? []) : []));
  if (kind === "oneof" && group.length > 0) entity.oneOf = [...(entity.oneOf ?? []), group];
  for (const operand of operands) addOneOf(entity, operand, subtypes);
}

/** Gives the entity of each name that is a subtype's. */
function checkSubtypes(linker: Linker, entity: Entity, names: readonly Name[], scope: Scope): Map<Name, Entity> {
  const subtypes = new Map<Name, Entity>();
  for (const name of names) {
    const subtype = linker.entity(name, scope);
    if (subtype === undefined) continue;
    if (subtype !== entity && subtype.lineage.has(entity)) subtypes.set(name, subtype);
    else linker.reporter.error(name.at, `${subtype.name} is not a subtype of ${entity.name}`);
  }
  return subtypes;
}
