import { originOf } from "../../express/schema/attributes.js";
import type { Attribute, Entity } from "../../express/schema/declarations.js";
import type { EntityDescriptor, SchemaDescriptor } from "../../templates/descriptors.js";
import type { Program } from "../program.js";

/**
 * Whether a derived attribute's type has room for `undefined`. One that replaces a required explicit attribute has
 * none, because code that knows only the supertype reads it too.
 */
export function canBeUndefined({ kind, optional, redeclares }: Attribute): boolean {
  if (kind !== "derived") return optional;
  return redeclares === undefined || canBeUndefined(redeclares);
}

/** The descriptors, with each omitted derived attribute made optional and without the UNIQUE rules that compare one. */
export function withOmissions({ schema, names, subset }: Program, descriptors: SchemaDescriptor): SchemaDescriptor {
  const keys = new Set(
    schema.entities
      .flatMap(({ attributes }) => attributes)
      .filter((attribute) => subset.isOmitted(attribute) && originOf(attribute).kind === "derived")
      .map((attribute) => names.key(attribute)),
  );
  const revise = (entity: Entity, { derived, unique, ...rest }: EntityDescriptor): EntityDescriptor => {
    const omittedLabels = entity.unique.filter((rule) => subset.isOmitted(rule)).map(({ label }) => label);
    const keptUnique = unique?.filter(({ label }) => !omittedLabels.includes(label)) ?? [];
    const revised = derived?.map((each) =>
      keys.has(each.redeclares ?? `${names.declared(entity)}.${each.name}`)
        ? { ...each, optional: true as const }
        : each,
    );
    return { ...rest, ...(revised && { derived: revised }), ...(keptUnique.length > 0 && { unique: keptUnique }) };
  };
  const entities = { ...descriptors.entities };
  for (const entity of schema.entities) {
    const name = names.declared(entity);
    const descriptor = entities[name];
    const isAffected =
      entity.unique.some((rule) => subset.isOmitted(rule)) ||
      entity.attributes.some((each) => keys.has(names.key(each)));
    if (descriptor !== undefined && isAffected) entities[name] = revise(entity, descriptor);
  }
  return { ...descriptors, entities };
}
