// node shapes.js MODEL: reads, validates, follows references backward and saves anew. node shapes.js COUNT: edits.
import { readFileSync } from "node:fs";
import { createModel, read, write } from "ifc-bindgen/ifc4";
import { propertySets } from "ifc-bindgen/ifc4/psets";
import { validate } from "ifc-bindgen/ifc4/rules";

function use(path) {
  const model = read(readFileSync(path));
  for (const wall of model.all("IfcWall")) propertySets(wall);
  return [validate(model).length, model.referrers(model.get(1)).length, write(model, { normalize: true }).length];
}

function edit(count) {
  const model = createModel();
  const RelatedElements = [model.create("IfcSlab", {})];
  const RelatingStructure = model.create("IfcBuildingStorey", {});
  const contents = model.create("IfcRelContainedInSpatialStructure", { RelatedElements, RelatingStructure });
  let found = 0;
  for (let index = 0; index < count; index++) {
    const wall = model.create("IfcWall", {});
    model.add(contents, "RelatedElements", wall);
    found += wall.ContainedInStructure.length;
  }
  for (const wall of model.all("IfcWall")) {
    model.remove(wall, { detach: true });
    found += RelatingStructure.ContainsElements.length;
  }
  return found;
}

const [subject] = process.argv.slice(2);
console.log(/^\d+$/.test(subject) ? edit(Number(subject)) : use(subject));
