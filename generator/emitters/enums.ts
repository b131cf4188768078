import { StructureKind } from "ts-morph";
import { docs, objectLiteral, quoted, specificationLink } from "../printing/text.js";
import type { Program } from "../program.js";

/** enums.ts: an object and a union of one name for each enumeration. */
export function emitEnums(program: Program): void {
  const { schema, names, profile } = program;
  const module = program.module("enums");
  for (const enumeration of schema.types.filter((type) => type.kind === "enumeration")) {
    const name = names.identifier(enumeration);
    const items = objectLiteral(enumeration.items.map((item) => `${item}: ${quoted(item)}`));
    module.addConstant(name, `${items} as const`, { docs: docs(specificationLink(profile.link?.(enumeration.name))) });
    module.add({
      kind: StructureKind.TypeAlias,
      isExported: true,
      name,
      type: `(typeof ${name})[keyof typeof ${name}]`,
    });
  }
}
