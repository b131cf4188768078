import type { EntityDescriptor, SchemaDescriptor } from "../../templates/descriptors.js";
import { literal } from "../printing/literal.js";
import type { Program } from "../program.js";

const KINDS = ["select", "defined", "enumeration"];

/** schema.ts: the descriptors. Related ones stand together, which also makes a compressed bundle smaller. */
export function emitSchema(program: Program, descriptors: SchemaDescriptor): void {
  const module = program.module("schema");
  const ordered = { ...descriptors, entities: inTreeOrder(descriptors.entities), types: byKind(descriptors.types) };
  module.addConstant("schema", literal(ordered, { splitsNames: true }), {
    type: module.helperType("SchemaDescriptor"),
    docs: [
      "Every entity and type of the schema. An entity lists its own attributes; `attributesOf` adds the inherited ones.",
    ],
  });
}

/** Each entity is followed by those that have it as their first supertype. */
function inTreeOrder(entities: SchemaDescriptor["entities"]): SchemaDescriptor["entities"] {
  const children = new Map<string | undefined, [string, EntityDescriptor][]>();
  for (const [name, entity] of Object.entries(entities)) {
    const parent = entity.supertypes?.[0];
    children.set(parent, [...(children.get(parent) ?? []), [name, entity]]);
  }
  const below = (parent: string | undefined): [string, EntityDescriptor][] =>
    (children.get(parent) ?? []).flatMap((entry) => [entry, ...below(entry[0])]);
  return Object.fromEntries(below(undefined));
}

function byKind(types: SchemaDescriptor["types"]): SchemaDescriptor["types"] {
  return Object.fromEntries(
    Object.entries(types).sort(([, a], [, b]) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)),
  );
}
