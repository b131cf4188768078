import { baseOf, shapeOf, type Type } from "../../express/schema/types.js";
import type { Names } from "../naming/names.js";
import type { Module } from "../printing/module.js";
import { quoted, unionOf } from "../printing/text.js";

const PRIMITIVES = {
  integer: "number",
  real: "number",
  number: "number",
  string: "string",
  boolean: "boolean",
  generic: "unknown",
  indeterminate: "undefined",
};

/** The TypeScript type of a value inside compiled code, where an aggregate has any size and may hold `?`. */
export function workingType(type: Type, names: Names, module: Module, aggregateName = "Aggregate"): string {
  const base = baseOf(type);
  if (base.kind === "aggregate")
    return `${module.helperType(aggregateName)}<${workingType(base.element, names, module)}>`;
  switch (type.kind) {
    case "enumeration":
      return module.type("enums", names.identifier(type));
    case "entity":
    case "select":
    case "defined":
      return module.type("types", names.identifier(type));
    case "union":
      return unionOf(
        type.members.map((member) =>
          shapeOf(member) === "entity"
            ? workingType(member, names, module)
            : `${module.type("maps", names.ours("Types"))}[${quoted(names.declared(member))}]`,
        ),
      );
    case "binary":
    case "logical":
      return module.helperType(type.kind === "binary" ? "Binary" : "Logical");
    case "aggregate":
      return "unknown";
    default:
      return PRIMITIVES[type.kind];
  }
}
