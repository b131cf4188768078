// Lists the doors of an IFC file of any release: storey, type, fire rating, and width in metres.
import { readFileSync } from "node:fs";
import { read } from "ifc-bindgen/any";
import { containerOf, toSI, typeObjectOf } from "ifc-bindgen/any/elements";
import { propertySet } from "ifc-bindgen/any/psets";

const model = await read(readFileSync(process.argv[2] ?? "model.ifc"));
for (const door of model.all("IfcDoor")) {
  const storey = containerOf(door, "IfcBuildingStorey")?.Name;
  const fireRating = propertySet(door, "Pset_DoorCommon")?.FireRating;
  const width = door.OverallWidth && toSI(model, "IfcLengthMeasure", door.OverallWidth).toFixed(3);
  console.log([storey, typeObjectOf(door)?.Name, fireRating, width].join("\t"));
}
