import type { SchemaDescriptor } from "../../templates/descriptors.js";
import { objectLiteral } from "../printing/text.js";
import type { Program } from "../program.js";
import { notationOf } from "../typing/notation.js";

/** schema.ts: the descriptors. */
export function emitSchema(program: Program, descriptors: SchemaDescriptor): void {
  const module = program.module("schema");
  module.addConstant("schema", `/* @__PURE__ */ ${module.helper("schemaFrom")}(${literal(notationOf(descriptors))})`, {
    type: module.helperType("SchemaDescriptor"),
    docs: [
      "Every entity and type of the schema. An entity lists its own attributes; `attributesOf` adds the inherited ones.",
    ],
  });
}

function literal(value: unknown): string {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return JSON.stringify(value);
  return objectLiteral(
    Object.entries(value).map(([key, inner]) => {
      // For a key such as `constructor` TypeScript finds the wrong type to expect, and so widens the literals.
      const isWidened = key in Object.prototype && typeof inner === "object";
      return `${key}: ${literal(inner)}${isWidened ? " as const" : ""}`;
    }),
  );
}
