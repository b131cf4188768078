import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import { numberTypeIn } from "../../templates/schema/value-type.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** Adds `numbersOf` to model.ts, and the attributes that it takes to maps.ts, if the schema has any. */
export function emitNumberLists(program: Program, catalog: Catalog): void {
  const properties = [...catalog.entities].flatMap(([name, { abstract }]) => {
    const lists = abstract ? [] : catalog.layout(name).members.flatMap((member) => signatures(catalog, member));
    return lists.length === 0 ? [] : [{ name, type: `{ ${lists.join("; ")} }` }];
  });
  if (properties.length === 0) return;
  const { names } = program;
  program.module("maps").add({
    kind: "interface",
    isExported: true,
    name: names.ours("NumberLists"),
    docs: ["What `numbersOf` gives, by entity and attribute."],
    properties,
  });

  const module = program.module("model");
  const lists = module.type("maps", names.ours("NumberLists"));
  const returnType = `${lists}[Name][Attribute]`;
  declareFunction(
    module,
    names.ours("numbersOf"),
    {
      parameters: [
        { name: "entity", type: `${module.helperType("Entity")}<Name>` },
        { name: "attribute", type: "Attribute" },
      ],
      returnType,
      statements: `return ${module.helper("flatNumbers")}(entity, attribute) as ${returnType};`,
    },
    {
      typeParameters: [`Name extends keyof ${lists}`, `Attribute extends keyof ${lists}[Name]`],
      docs: [
        "An aggregate of numbers, nested or not, as one new flat array: much quicker than the attribute for a mesh.",
      ],
    },
  );
}

function signatures(catalog: Catalog, { type, optional, properties }: Member): string[] {
  const item = numberTypeIn(catalog.valueType(type));
  if (item === undefined) return [];
  const array = item.kind === "INTEGER" ? "Int32Array" : "Float64Array";
  return properties.map((name) => `${name}: ${array}${optional ? " | undefined" : ""}`);
}
