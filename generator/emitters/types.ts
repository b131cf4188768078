import type { Catalog } from "../../templates/schema/catalog.js";
import { unionOf } from "../printing/text.js";
import type { Program } from "../program.js";
import { propertiesOf } from "../typing/properties.js";
import { PublicTypes } from "../typing/public-types.js";

/** types.ts: an alias for each defined type and select, and an interface for each entity. */
export function emitTypes(program: Program, catalog: Catalog): void {
  const { names, comments } = program;
  const module = program.module("types");
  const types = new PublicTypes(catalog, names, module);
  const heading = (name: string): { name: string; isExported: true; docs: string[] } => ({
    name: names.identifierOfDeclared(name) ?? name,
    isExported: true,
    docs: comments.declaration(name, catalog.entities.get(name)?.abstract && "Abstract."),
  });
  for (const [name, descriptor] of catalog.types) {
    if (descriptor.kind === "enumeration") continue;
    const type =
      descriptor.kind === "defined"
        ? types.of(descriptor.type)
        : unionOf(membersOf(catalog, name).map((each) => types.member(each)));
    module.add({ kind: "alias", ...heading(name), type, leadingTrivia: "\n" });
  }
  for (const [name, { supertypes }] of Object.entries(catalog.schema.entities)) {
    const bases = supertypes?.map((supertype) => types.of(supertype)) ?? [module.helperType("Entity")];
    module.add({
      kind: "interface",
      ...heading(name),
      extends: bases,
      properties: propertiesOf(catalog, types, comments, name),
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
