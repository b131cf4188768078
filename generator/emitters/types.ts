import type { Catalog } from "../../templates/schema/catalog.js";
import { unionOf } from "../printing/text.js";
import type { Program } from "../program.js";
import { expressType } from "../typing/express-type.js";
import { propertiesOf } from "../typing/properties.js";
import { PublicTypes } from "../typing/public-types.js";

/** types.ts: an alias for each defined type and select, and an interface for each entity. */
export function emitTypes(program: Program, catalog: Catalog): void {
  const { schema, names, comments } = program;
  const module = program.module("types");
  const types = new PublicTypes(catalog, names, module);
  const heading = (name: string, note?: string): { name: string; isExported: true; docs: string[] } => ({
    name: names.identifierOfDeclared(name) ?? name,
    isExported: true,
    docs: comments.declaration(name, note),
  });
  for (const declaration of schema.types) {
    const name = names.declared(declaration);
    const descriptor = catalog.types.get(name);
    if (descriptor?.kind === "enumeration") continue;
    const type =
      descriptor?.kind === "defined"
        ? types.of(descriptor.type)
        : unionOf(membersOf(catalog, name).map((each) => types.member(each)));
    const note = declaration.kind === "defined" ? `\`${expressType(declaration.underlying)}\`.` : undefined;
    module.add({ kind: "alias", ...heading(name, note), type, leadingTrivia: "\n" });
  }
  for (const entity of schema.entities) {
    const name = names.declared(entity);
    const { abstract, supertypes } = catalog.entity(name);
    const bases = supertypes?.map((supertype) => types.of(supertype)) ?? [module.helperType("Entity")];
    module.add({
      kind: "interface",
      ...heading(name, abstract && "Abstract."),
      extends: bases,
      properties: propertiesOf(program, catalog, types, entity),
    });
  }
}

function directMembers(catalog: Catalog, name: string): readonly string[] {
  const descriptor = catalog.types.get(name);
  if (descriptor?.kind === "select") return descriptor.members;
  return descriptor?.kind === "defined" && typeof descriptor.type === "string" ? [descriptor.type] : [];
}

/** A select's members, or its leaves where it includes itself, which a TypeScript union may not. */
function membersOf(catalog: Catalog, name: string): readonly string[] {
  const members = directMembers(catalog, name);
  const reached = new Set(members);
  for (const each of reached) directMembers(catalog, each).forEach((member) => reached.add(member));
  const type = catalog.valueType(name);
  return reached.has(name) && type.kind === "select" ? [...type.entities, ...type.tags] : members;
}
