// Uses the module that `generate` makes of plant-room.ids.
import { readFileSync } from "node:fs";
import { read } from "ifc-bindgen/ifc4x3";
import { check, Fans } from "./generated/requirements/plant-room/index.js";

const model = read(readFileSync("examples/plant-room.ifc"));

// The IDS requires all three, so none is undefined, and PredefinedType is "TUBEAXIAL" | "VANEAXIAL".
for (const { Name, PredefinedType, partOf } of Fans.passing(model)) {
  console.log(`${Name} is ${PredefinedType.toLowerCase()}, in ${partOf.Name ?? "a storey"}`);
}

for (const { name, failures } of check(model)) {
  for (const { id, message } of failures) console.log(`${name}: #${id}: ${message}`);
}
