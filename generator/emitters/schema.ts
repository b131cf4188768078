import type { SchemaDescriptor } from "../../templates/descriptors.js";
import { objectLiteral, quoted } from "../printing/text.js";
import type { Program } from "../program.js";

/** schema.ts: the descriptors, as plain data. */
export function emitSchema(program: Program, { name, entities, types, opaque }: SchemaDescriptor): void {
  const module = program.module("schema");
  // For a key such as `constructor` TypeScript finds the wrong type to expect, and so widens the literals.
  const table = (descriptors: object): string =>
    objectLiteral(
      Object.entries(descriptors).map(
        ([key, value]) => `${key}: ${JSON.stringify(value)}${key in Object.prototype ? " as const" : ""}`,
      ),
    );
  module.addConstant(
    "schema",
    objectLiteral([
      `name: ${quoted(name)}`,
      `entities: ${table(entities)}`,
      `types: ${table(types)}`,
      ...(opaque === undefined ? [] : [`opaque: ${table(opaque)}`]),
    ]),
    {
      type: module.helperType("SchemaDescriptor"),
      docs: [
        "Every entity and type of the schema. An entity lists its own attributes; `attributesOf` adds the inherited ones.",
      ],
    },
  );
}
