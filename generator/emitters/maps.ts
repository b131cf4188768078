import type { Catalog } from "../../templates/schema/catalog.js";
import { unionOf } from "../printing/text.js";
import type { Program } from "../program.js";
import { PublicTypes } from "../typing/public-types.js";

/** maps.ts: from names to types, for `all`, `create` and `isA`. */
export function emitMaps(program: Program, catalog: Catalog): void {
  const { names } = program;
  const module = program.module("maps");
  const types = new PublicTypes(catalog, names, module);
  const all = [...catalog.types.keys()];
  const valuesOf = (name: string): string => {
    if (["select", "entity"].includes(catalog.valueType(name).kind)) return types.of(name);
    return unionOf(
      all.filter((other) => catalog.valueType(other).names.includes(name)).map((each) => types.member(each)),
    );
  };
  module.add(
    {
      kind: "interface",
      isExported: true,
      name: names.ours("Entities"),
      docs: ["Each entity's interface, by its name."],
      properties: Object.keys(catalog.schema.entities).map((name) => ({ name, type: types.of(name) })),
    },
    {
      kind: "interface",
      isExported: true,
      name: names.ours("Types"),
      extends: [names.ours("Entities")],
      docs: [
        "What `isA` narrows to: an entity, a select, or the tagged values of a type and of the types defined as it.",
      ],
      properties: all.map((name) => ({ name, type: valuesOf(name) })),
    },
  );
}
