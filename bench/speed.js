// `npm run bench [words]`: whole processes beside their peers. Words choose the rows whose title has one of them.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cli, machine, medians, printHead, printRow, program, root, run, scratch, shown } from "./measure.js";
import { duplex, handover, meshes, schemaDir, tiled } from "./models.js";

const ours = (...args) => ({ args: [program("ours.js"), ...args] });
const peer = (...args) => ({ args: [program("web-ifc.js"), ...args] });
const onMeshes = (work) => [{ args: [program("meshes.js"), work, meshes(160)] }, peer("attributes", meshes(160))];
const validating = (...args) => ({ args: [cli, "validate", ...args] });
const migrating = (model) => ({ args: [cli, "migrate", model, "--to", "ifc4x3", "--out", saved] });
const saved = join(scratch, "saved.ifc");
const [out, cache] = [join(scratch, "generated"), join(scratch, "cache")];

function generating(folder, flags, isCold) {
  const args = [cli, "generate", "ifc2x3", "ifc4", "ifc4x3", "--schema-dir", schemaDir, "--out", folder, ...flags];
  const before = () => [folder, cache].forEach((path) => rmSync(path, { recursive: true, force: true }));
  return { args, env: { IFC_BINDGEN_CACHE: cache }, before: isCold ? before : undefined };
}

function prettierCheck() {
  run(generating(out, [], true));
  return {
    args: [join(root, "node_modules/prettier/bin/prettier.cjs"), "--check", "--ignore-path", "none", `${out}/**/*.ts`],
  };
}

function typeCheck(name, text) {
  const file = join(scratch, `${name}.ts`);
  writeFileSync(file, text);
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022".split(" ");
  return { args: [join(root, "node_modules/typescript/bin/tsc"), ...flags, file] };
}

const OUR_USE = `import { read } from "ifc-bindgen/ifc4";
import { propertySet } from "ifc-bindgen/ifc4/psets";
export const external = read("").all("IfcWall").filter((wall) => propertySet(wall, "Pset_WallCommon")?.IsExternal).map((wall) => wall.Name);`;
const PEER_USE = `import { IfcAPI, IFCWALL, type IFC4 } from "web-ifc";
const api = new IfcAPI();
export const name = (api.GetLine(0, api.GetLineIDsWithType(0, IFCWALL).get(0)) as IFC4.IfcWall).Name?.value;`;
const ANY_USE = `import { isA, read } from "ifc-bindgen/any";
import { propertySet } from "ifc-bindgen/any/psets";
export const volumes = new Map<string, number>();
for (const wall of (await read("")).all("IfcWall")) {
  const structure = wall.ContainedInStructure[0]?.RelatingStructure;
  const storey = isA(structure, "IfcBuildingStorey") ? (structure.Name ?? "") : "none";
  const volume = propertySet(wall, "Qto_WallBaseQuantities", { units: "si" })?.NetVolume ?? 0;
  volumes.set(storey, (volumes.get(storey) ?? 0) + volume);
}`;

/** A title, what it is compared with and the two processes. */
const ROWS = [
  [
    "Open 102 MB, print the walls' names",
    "web-ifc, opening only",
    () => [ours("walls", tiled(40)), peer("open", tiled(40))],
    { rounds: 5 },
  ],
  ["Read every attribute of 102 MB", "web-ifc", () => [ours("attributes", tiled(40)), peer("attributes", tiled(40))]],
  ["Validate 25 MB", "web-ifc, reading the values", () => [ours("validate", tiled(10)), peer("attributes", tiled(10))]],
  ["Meshes to typed arrays, 103 MB", "web-ifc, reading the values", () => onMeshes("arrays")],
  ["Validate the meshes", "web-ifc, reading the values", () => onMeshes("validate")],
  [
    "Validate duplex.ifc, command line",
    "web-ifc, reading the values",
    () => [validating(duplex), peer("attributes", duplex)],
    { rounds: 9 },
  ],
  [
    "Check 102 MB against an IDS",
    "`validate`",
    () => [validating(tiled(40), "--ids", handover, "--ids-only"), validating(tiled(40))],
  ],
  ["Migrate 102 MB from IFC2X3 to IFC4X3", "`validate`", () => [migrating(tiled(40)), validating(tiled(40))]],
  [
    "Open 102 MB, change one name, save",
    "web-ifc",
    () => [ours("save", tiled(40), saved), peer("save", tiled(40), saved)],
  ],
  [
    "Import one release, above bare Node",
    "web-ifc",
    () => [ours("import"), peer("import"), { args: [program("nothing.js")] }],
    { rounds: 15 },
  ],
  ["Generate three releases", "`prettier --check`", () => [generating(out, [], true), prettierCheck()]],
  [
    "Generate with `--no-format`",
    "`prettier --check`",
    () => [generating(`${out}-plain`, ["--no-format"], true), prettierCheck()],
  ],
  [
    "Generate again, nothing changed",
    "the cold run",
    () => [generating(out, [], true), generating(out, [], false)],
    { isReversed: true },
  ],
  [
    "Type-check a use of IFC4 and its property sets",
    "web-ifc's declarations",
    () => [typeCheck("ours", OUR_USE), typeCheck("peer", PEER_USE)],
    { rounds: 5 },
  ],
  [
    "Type-check a use of `any` and its property sets",
    "an empty program",
    () => [typeCheck("any", ANY_USE), typeCheck("empty", "export {};")],
    { rounds: 5 },
  ],
];

const words = process.argv.slice(2);
console.log(`${machine}\n`);
printHead("Work", "ifc-bindgen", "Compared with", "", "Time ratio", "Memory ratio");
for (const [title, other, processes, { rounds = 3, isReversed } = {}] of ROWS) {
  if (words.length > 0 && !words.some((word) => title.includes(word))) continue;
  const results = medians(processes(), rounds);
  const [mine, theirs, bare = { seconds: 0 }] = isReversed ? results.reverse() : results;
  const [a, b] = [mine, theirs].map(({ seconds, megabytes }) => ({ seconds: seconds - bare.seconds, megabytes }));
  printRow(
    title,
    shown(a),
    other,
    shown(b),
    (a.seconds / b.seconds).toFixed(2),
    (a.megabytes / b.megabytes).toFixed(2),
  );
}
