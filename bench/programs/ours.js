// One piece of work with ifc-bindgen: node ours.js WORK MODEL [OUT]
import { readFileSync, writeFileSync } from "node:fs";

const [work, path, out] = process.argv.slice(2);
const { read, write, attributesOf, schema } = await import("ifc-bindgen/ifc2x3");

const WORK = {
  import: () => schema.name,
  walls: (model) =>
    model
      .all("IfcWall")
      .map((wall) => wall.Name)
      .join("\n"),
  attributes(model) {
    let values = 0;
    for (const [entity, { supertypes }] of Object.entries(schema.entities)) {
      if (supertypes !== undefined) continue;
      for (const instance of model.all(entity)) {
        for (const name of storedNames(instance.$type)) if (instance[name] !== undefined) values++;
      }
    }
    return values;
  },
  validate: async (model) => (await import("ifc-bindgen/ifc2x3/rules")).validate(model).length,
  save(model) {
    model.all("IfcWall")[0].Name = "Renamed";
    writeFileSync(out, write(model));
    return out;
  },
  all: async (model) => [await WORK.validate(model), WORK.save(model)],
};

const names = new Map();
function storedNames(entity) {
  if (!names.has(entity)) {
    names.set(
      entity,
      attributesOf(schema, entity).flatMap(({ kind, name }) => (kind === "explicit" ? [name] : [])),
    );
  }
  return names.get(entity);
}

console.log(await WORK[work](path && read(readFileSync(path))));
