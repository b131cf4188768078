import { attributesNamed, declarationsOf, originOf } from "../schema/attributes.js";
import type { Attribute, Entity } from "../schema/declarations.js";
import { familyOf } from "../schema/type-relations.js";
import { baseOf, leavesOf, type Type } from "../schema/types.js";
import type * as syntax from "../syntax/declarations.js";
import type { Name } from "../syntax/tree.js";
import { append, type Linker, type Unit } from "./linker.js";
import { reportDuplicate, type Scope } from "./scope.js";
import { didYouMean } from "./suggest.js";
import { resolveType } from "./types.js";

/** Clause 9.2.1. Supertypes come first, so that a redeclaration finds what it replaces. */
export function resolveAttributes(linker: Linker): void {
  const fromTheTop = linker.entities.toSorted((a, b) => a.declaration.lineage.size - b.declaration.lineage.size);
  for (const { declaration: owner, syntax, scope } of fromTheTop) {
    for (const each of syntax.attributes) declareAttribute(linker, owner, each, scope);
  }
  for (const unit of linker.attributes)
    if (unit.syntax.inverts !== undefined) resolveInverse(linker, unit, unit.syntax.inverts);
}

function declareAttribute(linker: Linker, owner: Entity, syntax: syntax.Attribute, scope: Scope): void {
  const { kind, optional } = syntax;
  const redeclares = syntax.entity
    ? referencedAttribute(linker, owner, syntax, scope)
    : derivedAgain(linker, owner, syntax);
  const { at } = syntax.renamed ?? syntax.name;
  const name = syntax.renamed?.text ?? redeclares?.name ?? syntax.name.text;
  const type = resolveType(linker, syntax.type, scope);
  const origin = redeclares && originOf(redeclares);
  const namesakes = attributesNamed(owner, name).filter((other) => originOf(other) !== origin);
  const repeated = owner.attributes.find((other) => originOf(other) === origin);
  const isNewName = syntax.entity === undefined || syntax.renamed !== undefined;
  const clash = repeated ?? (isNewName ? namesakes.at(-1) : undefined);
  if (clash?.owner === owner) {
    reportDuplicate(linker.reporter, name, at, clash.at);
    return;
  }
  if (clash !== undefined) {
    const way = `SELF\\${clash.owner.name}.${clash.name}`;
    linker.reporter.error(at, `duplicate attribute ${name}: ${owner.name} inherits it; write ${way} to redeclare it`);
    return;
  }
  if (redeclares !== undefined && kind !== redeclares.kind && !(kind === "derived" && redeclares.kind === "explicit")) {
    linker.reporter.error(at, `the ${redeclares.kind} attribute ${redeclares.name} cannot be redeclared as ${kind}`);
  }
  const declaration: Attribute = {
    kind,
    name,
    at,
    owner,
    type,
    optional,
    redeclares,
    expression: undefined,
    inverts: undefined,
  };
  (owner.attributes as Attribute[]).push(declaration);
  linker.attributes.push({ declaration, syntax, scope });
  append(linker.attributesByName, name.toLowerCase(), declaration);
}

/** The inherited derived attribute that a DERIVE clause repeats without `SELF\`, as one in IFC4 ADD1 does. */
function derivedAgain(linker: Linker, owner: Entity, { kind, name }: syntax.Attribute): Attribute | undefined {
  if (kind !== "derived") return undefined;
  const [inherited, ...others] = attributesNamed(owner, name.text);
  if (inherited?.kind !== "derived" || inherited.owner === owner || others.length > 0) return undefined;
  const meant = `SELF\\${inherited.owner.name}.${inherited.name}`;
  linker.reporter.warning(
    name.at,
    `${owner.name} inherits ${inherited.name}, so this is taken as the redeclaration ${meant}`,
  );
  return inherited;
}

/** `name` or `SELF\supertype.name`, as seen from `entity`. */
export function referencedAttribute(
  linker: Linker,
  entity: Entity,
  reference: syntax.AttributeReference,
  scope: Scope,
): Attribute | undefined {
  if (reference.entity === undefined) return requireAttribute(linker, entity, reference.name);
  const supertype = linker.entity(reference.entity, scope);
  if (supertype === undefined) return undefined;
  if (!entity.lineage.has(supertype)) {
    linker.reporter.error(reference.entity.at, `${supertype.name} is not a supertype of ${entity.name}`);
    return undefined;
  }
  return requireAttribute(linker, supertype, reference.name);
}

function requireAttribute(linker: Linker, entity: Entity, name: Name): Attribute | undefined {
  const attribute = findAttribute(linker, entity, name);
  if (attribute !== undefined) return attribute;
  const hint = didYouMean(
    name.text,
    declarationsOf(entity).map((each) => each.name),
  );
  linker.reporter.error(name.at, `${entity.name} has no attribute ${name.text}${hint}`);
  return undefined;
}

/** Published schemas leave inherited namesakes unqualified, so that is a warning. */
export function findAttribute(linker: Linker, entity: Entity, name: Name): Attribute | undefined {
  const found = attributesNamed(entity, name.text);
  const chosen = found.find(({ owner }) => owner === entity) ?? found[0];
  if (found.length > 1 && chosen !== undefined && chosen.owner !== entity) {
    const owners = found.map(({ owner }) => owner.name).join(" and ");
    linker.reporter.warning(name.at, `${entity.name} inherits ${name.text} from ${owners}; the first is taken`);
  }
  return chosen;
}

function resolveInverse(
  linker: Linker,
  unit: Unit<Attribute, syntax.Attribute>,
  reference: syntax.AttributeReference,
): void {
  const { declaration: inverse, scope } = unit;
  const { type } = inverse;
  const entity = type.kind === "aggregate" && ["set", "bag"].includes(type.collection) ? type.element : type;
  if (entity.kind !== "entity") {
    if (entity.kind !== "generic") linker.reporter.error(inverse.at, "an inverse is an entity, or a SET or BAG of one");
    return;
  }
  const attribute = referencedAttribute(linker, entity, reference, scope);
  if (attribute === undefined) return;
  const role = `${entity.name}.${attribute.name}`;
  if (originOf(attribute).kind !== "explicit") {
    linker.reporter.error(
      reference.name.at,
      `an inverse needs an explicit attribute, and ${role} is ${attribute.kind}`,
    );
  } else if (!canReferTo(attribute.type, familyOf(inverse.owner), new Set())) {
    linker.reporter.warning(
      reference.name.at,
      `${role} cannot refer to ${inverse.owner.name}, so ${inverse.name} is always empty`,
    );
  }
  inverse.inverts = { entity, attribute };
}

function canReferTo(type: Type, family: ReadonlySet<Entity>, seen: Set<Type>): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const base = baseOf(type);
  if (base.kind === "aggregate") return canReferTo(base.element, family, seen);
  if (base.kind === "entity") return [...family].some(({ lineage }) => lineage.has(base));
  return (
    base.kind === "generic" || (base.kind === "select" && leavesOf(base).some((leaf) => canReferTo(leaf, family, seen)))
  );
}
