import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./measure.js";

const data = process.env.IFC_TEST_DATA;
if (!data) {
  console.error("The benchmarks need the outside data. Set IFC_TEST_DATA; see docs/development.md.");
  process.exit(2);
}

export const schemaDir = process.env.IFC_SCHEMA_DIR || join(data, "schemas");
export const duplex = join(data, "models", "exports", "duplex.ifc");
export const handover = join(data, "ids", "handover.ids");

/** A model of so many copies of duplex.ifc. */
export function tiled(copies) {
  const path = join(scratch, `duplex-${copies}.ifc`);
  if (!existsSync(path))
    execFileSync(process.execPath, [join(data, "tools", "tile.mjs"), duplex, String(copies), path]);
  return path;
}

/** An IFC4 model of so many triangle meshes, each of 10,000 points. */
export function meshes(count) {
  const path = join(scratch, `meshes-${count}.ifc`);
  if (!existsSync(path)) execFileSync(process.execPath, [join(data, "tools", "mesh.mjs"), String(count), path]);
  return path;
}

/** An ifcXML file of about so many megabytes: copies of 4walls1floorSite's instances, each with ids of its own. */
export function tiledXml(megabytes) {
  const path = join(scratch, `4walls-${megabytes}.ifcxml`);
  if (existsSync(path)) return path;
  const text = readFileSync(join(data, "xml", "models", "4walls1floorSite.ifcxml"), "utf8");
  const [start, end] = [text.indexOf("<Ifc"), text.indexOf("</uos>")];
  const copies = Array.from({ length: Math.round((megabytes * 1e6) / (end - start)) }, (_, copy) =>
    text.slice(start, end).replace(/(?<=(?:id|ref)="i)\d+/g, (id) => Number(id) + copy * 10_000),
  );
  writeFileSync(path, text.slice(0, start) + copies.join("") + text.slice(end));
  return path;
}
