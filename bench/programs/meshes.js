// Work on an IFC4 model of triangle meshes: node meshes.js WORK MODEL
import { readFileSync } from "node:fs";
import { numbersOf, read } from "ifc-bindgen/ifc4";

const [work, path] = process.argv.slice(2);

const WORK = {
  arrays: (model) =>
    model
      .all("IfcTriangulatedFaceSet")
      .map((faces) => [numbersOf(faces.Coordinates, "CoordList"), numbersOf(faces, "CoordIndex")]),
  validate: async (model) => (await import("ifc-bindgen/ifc4/rules")).validate(model),
};

console.log((await WORK[work](read(readFileSync(path)))).length);
