// Reads an ifcXML file, which decodes every value: node ifcxml.js MODEL
import { readFileSync } from "node:fs";
import { readXml } from "ifc-bindgen/ifcxml";

console.log((await readXml(readFileSync(process.argv[2]), { strict: true })).size);
