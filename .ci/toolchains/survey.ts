// The program that Vite, Vitest and Jest each run.
import { read, validate, writeChunks } from "ifc-bindgen/any";
import { createModel, write } from "ifc-bindgen/ifc4";
import { createModel as createGarden } from "./bindings/garden/index.js";

/** Saves a wall and a point that lacks a coordinate, and finds both again without knowing the release. */
export async function survey(): Promise<string> {
  const house = createModel();
  house.create("IfcWall", { Name: "North wall" });
  house.create("IfcCartesianPoint", { Coordinates: [0] });
  const file = new Blob([write(house)]);

  const model = await read(await file.arrayBuffer());
  const issues = await validate(model);
  return [
    model.release,
    model.all("IfcWall")[0]?.Name,
    issues.find(({ entity }) => entity === "IfcCartesianPoint")?.rule,
    new Blob([...writeChunks(model)]).size === file.size ? "saved whole" : "changed",
    `a bed of ${createGarden().create("Bed", { Width: 3, Depth: 2 }).Area}`,
  ].join(", ");
}
