import { commentText, objectLiteral, quoted } from "../printing/text.js";
import type { Program } from "../program.js";

/** enums.ts: an object and a union of one name for each enumeration. */
export function emitEnums(program: Program): void {
  const { schema, names, comments } = program;
  const module = program.module("enums");
  for (const enumeration of schema.types.filter((type) => type.kind === "enumeration")) {
    const name = names.identifier(enumeration);
    const entry = (item: string): string =>
      commentText(comments.part(enumeration.name, { kind: "item", name: item })) + `${item}: ${quoted(item)}`;
    module.addConstant(name, `${objectLiteral(enumeration.items.map(entry))} as const`, {
      docs: comments.declaration(enumeration.name),
    });
    module.add({
      kind: "alias",
      isExported: true,
      name,
      type: `(typeof ${name})[keyof typeof ${name}]`,
    });
  }
}
