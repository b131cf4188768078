// `npm run bench:growth [words]`: what ten times the input takes in time and memory, above an import alone.
import { join } from "node:path";
import { cli, machine, medians, printHead, printRow, program, run, scratch, shown } from "./measure.js";
import { handover, meshes, tiled, tiledXml } from "./models.js";
import { shaped } from "./shapes.js";

const saved = join(scratch, "saved.ifc");
const ours = (work) => (copies) => [program("ours.js"), work, tiled(copies), saved];
const migrating = (copies) => [cli, "migrate", tiled(copies), "--to", "ifc4x3", "--out", saved];
const shape = (name) => (count) => [program("shapes.js"), shaped(name, count)];

/** A title, the larger size, and the process for a size. */
const ROWS = [
  ["Read every attribute of 102 MB", 40, ours("attributes")],
  ["Validate 102 MB", 40, ours("validate")],
  ["Check 102 MB against an IDS", 40, (copies) => [cli, "validate", tiled(copies), "--ids", handover, "--ids-only"]],
  ["Change one name in 102 MB and save", 40, ours("save")],
  ["Migrate 102 MB to IFC4X3", 40, migrating],
  ["103 MB of meshes to typed arrays", 160, (count) => [program("meshes.js"), "arrays", meshes(count)]],
  ["Validate 103 MB of meshes", 160, (count) => [program("meshes.js"), "validate", meshes(count)]],
  ["Read 100 MB of ifcXML", 100, (megabytes) => [program("ifcxml.js"), tiledXml(megabytes)]],
  ["100,000 elements in one relationship", 100_000, shape("relationship")],
  ["A point shared by a million curves", 1_000_000, shape("point")],
  ["A set of 20,000 properties", 20_000, shape("properties")],
  ["100,000 findings in a shape that 100,000 elements share", 100_000, shape("findings")],
  ["A face set of a million points", 1_000_000, shape("faces")],
  ["100,000 additions and removals, an inverse read after each", 100_000, (count) => [program("shapes.js"), count]],
];

const words = process.argv.slice(2);
const isChosen = (title) => words.length === 0 || words.some((word) => title.includes(word));
const bare = run({ args: [program("ours.js"), "import"] });
console.log(`${machine}\n`);
printHead("Work", "A tenth", "In full", "Time ratio", "Memory ratio");
for (const [title, size, argsFor] of ROWS.filter(([title]) => isChosen(title))) {
  const [small, large] = medians([{ args: argsFor(size / 10) }, { args: argsFor(size) }], 3);
  const ratio = (key) => ((large[key] - bare[key]) / (small[key] - bare[key])).toFixed(2);
  printRow(title, shown(small), shown(large), ratio("seconds"), ratio("megabytes"));
}
const LARGEST = [
  ["Open, validate, edit and save 700 MB, with the default heap", ours("all")],
  ["Migrate 700 MB to IFC4X3, with the default heap", migrating],
];
for (const [title, argsFor] of LARGEST.filter(([title]) => isChosen(title))) {
  printRow(title, "", shown(run({ args: argsFor(272) })), "", "");
}
