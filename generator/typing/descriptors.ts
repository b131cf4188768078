import type { Attribute, Entity, NamedType, TypeDeclaration } from "../../express/schema/declarations.js";
import type * as descriptor from "../../templates/descriptors.js";
import { Indeterminacy } from "../analysis/indeterminacy.js";
import type { Program } from "../program.js";
import { boundsOf, referenceTo } from "./references.js";

/** The schema as the runtime sees it. The interfaces are printed from this too, so the two cannot disagree. */
export function describeSchema(program: Program): descriptor.SchemaDescriptor {
  const { schema, names, subset } = program;
  const indeterminacy = new Indeterminacy(program);
  return {
    name: schema.name,
    entities: Object.fromEntries(
      schema.entities.map((entity) => [names.declared(entity), describeEntity(program, entity, indeterminacy)]),
    ),
    types: Object.fromEntries(schema.types.map((type) => [names.declared(type), describeType(program, type)])),
    ...(subset.opaque.length > 0 && {
      opaque: Object.fromEntries(
        subset.opaque.map((entity) => [names.declared(entity), entity.supertypes.map((each) => names.declared(each))]),
      ),
    }),
  };
}

function withoutEmptyLists<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => !Array.isArray(value) || value.length > 0),
  ) as Fields;
}

function commonPart({ schema, names }: Program, type: NamedType): Pick<descriptor.EntityDescriptor, "qualifiedNames"> {
  const isUsual = type.qualifiedNames.join() === `${schema.name}.${names.declared(type)}`.toUpperCase();
  return withoutEmptyLists({
    qualifiedNames: isUsual ? [] : type.qualifiedNames,
  });
}

function describeType(program: Program, type: TypeDeclaration): descriptor.TypeDescriptor {
  const { names } = program;
  const common = commonPart(program, type);
  if (type.kind === "enumeration") return { kind: "enumeration", items: type.items, ...common };
  if (type.kind === "select")
    return { kind: "select", members: type.members.map((member) => names.declared(member)), ...common };
  return { kind: "defined", type: referenceTo(type.underlying, names), ...common };
}

function describeEntity(program: Program, entity: Entity, indeterminacy: Indeterminacy): descriptor.EntityDescriptor {
  const { names, redeclarations, subset } = program;
  const isOptional = (attribute: Attribute): boolean => {
    if (attribute.kind !== "derived") return attribute.optional;
    return attribute.redeclares === undefined
      ? indeterminacy.canBeIndeterminate(attribute)
      : isOptional(attribute.redeclares);
  };
  const describe = (attribute: Attribute): descriptor.AttributeDescriptor => ({
    ...describeMember(program, attribute),
    type: referenceTo(redeclarations.storedType(attribute), names),
    ...(isOptional(attribute) && { optional: true }),
  });
  const explicit = entity.attributes.filter(({ kind }) => kind === "explicit");
  return withoutEmptyLists({
    ...(entity.abstract && { abstract: true }),
    supertypes: entity.supertypes.map((each) => names.declared(each)),
    subtypes: entity.subtypes.filter((each) => subset.has(each)).map((each) => names.declared(each)),
    attributes: explicit.filter(({ redeclares }) => redeclares === undefined).map(describe),
    redeclared: explicit.filter(({ redeclares }) => redeclares !== undefined).map(describe),
    derived: entity.attributes.filter(({ kind }) => kind === "derived").map(describe),
    inverses: entity.attributes.flatMap((attribute) => describeInverse(program, attribute) ?? []),
    unique: entity.unique.map(({ label, attributes }) => ({
      label,
      attributes: attributes.map((each) => names.key(each)),
    })),
    ...commonPart(program, entity),
  });
}

function describeMember({ names }: Program, attribute: Attribute): descriptor.MemberDescriptor {
  const qualifiedName = names.qualified(attribute);
  return {
    name: attribute.name,
    ...(qualifiedName !== undefined && { qualifiedName }),
    ...(attribute.redeclares !== undefined && { redeclares: names.key(attribute) }),
  };
}

function describeInverse(program: Program, attribute: Attribute): descriptor.InverseDescriptor | undefined {
  const { inverts, type } = attribute;
  if (inverts === undefined || !program.subset.has(attribute)) return undefined;
  const { names, redeclarations } = program;
  const role = {
    ...describeMember(program, attribute),
    entity: names.declared(inverts.entity),
    attribute: names.key(inverts.attribute),
  };
  const stored = redeclarations.storedType(attribute);
  if (stored.kind !== "aggregate") return role;
  const bounds = type.kind === "aggregate" ? boundsOf(type) : { kind: "SET", lower: 1, upper: 1 };
  return { ...role, ...bounds, kind: stored.collection === "bag" ? "BAG" : "SET" };
}
