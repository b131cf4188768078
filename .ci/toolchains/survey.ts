// The program that Vite, Vitest and Jest each run.
import { read, validate, writeChunks } from "ifc-bindgen/any";
import { checkIds, parseIds } from "ifc-bindgen/ids";
import { createModel, numbersOf, write } from "ifc-bindgen/ifc4";
import { readXml } from "ifc-bindgen/ifcxml";
import { createModel as createGarden } from "./bindings/garden/index.js";
import { NamedWalls } from "./requirements/walls/index.js";
import { POINTS_XML, SLABS_IDS } from "./samples.js";

/** Saves a wall and a point that lacks a coordinate, and finds both again without knowing the release. Then IDS and ifcXML. */
export async function survey(): Promise<string> {
  const house = createModel();
  house.create("IfcWall", { Name: "North wall" });
  house.create("IfcCartesianPoint", { Coordinates: [0] });
  const file = new Blob([write(house)]);

  const model = await read(await file.arrayBuffer());
  const issues = await validate(model);
  const points = await readXml(POINTS_XML);
  const [list] = points.release === "ifc4" ? points.all("IfcCartesianPointList3D") : [];
  return [
    model.release,
    model.all("IfcWall")[0]?.Name,
    issues.find(({ entity }) => entity === "IfcCartesianPoint")?.rule,
    new Blob([...writeChunks(model)]).size === file.size ? "saved whole" : "changed",
    `a bed of ${createGarden().create("Bed", { Width: 3, Depth: 2 }).Area}`,
    `${NamedWalls.passing(house).length} named`,
    `${checkIds(model, parseIds(SLABS_IDS))[0]?.applicable} slabs`,
    list && numbersOf(list, "CoordList").join(" "),
  ].join(", ");
}
