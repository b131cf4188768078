// node test/compat/record.js NAME CHECKOUT
// Writes fixtures/NAME/recorded/ from a checkout of that release, as fixtures/NAME/recipe.json says.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { commandsOf, fieldsOf, flagsOf } from "./support/command-line.js";
import { printNames, readExports } from "./support/exports.js";
import { FIXTURES, install, outputOf, Project, readJson, writeFile } from "./support/project.js";
import { layoutOf, usualCache } from "./support/schema-cache.js";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const [name, checkout] = process.argv.slice(2);
const { IFC_SCHEMA_DIR } = process.env;
if (checkout === undefined || !IFC_SCHEMA_DIR)
  refuse("Usage: IFC_SCHEMA_DIR=… node test/compat/record.js NAME CHECKOUT");
const fixtures = join(FIXTURES, name);
if (!existsSync(join(fixtures, "recipe.json")))
  refuse(`${fixtures} has no recipe.json. Start from an earlier release's.`);
if (existsSync(join(fixtures, "recorded"))) refuse(`${name} is already recorded.`);

const recipe = readJson(fixtures, "recipe.json");
const scratch = mkdtempSync(join(tmpdir(), "ifc-bindgen-record-"));
try {
  install(resolve(checkout), scratch);
  const project = new Project(join(scratch, "project"), fixtures);
  recordExports(project);
  recordCommandLine(project, new Project(join(scratch, "commands"), fixtures));
  recordOutput(project);
  recordCache(project);
  cpSync(project.path("recorded"), join(fixtures, "recorded"), { recursive: true });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function record(project, file, value) {
  writeFile(project.path("recorded", file), `${JSON.stringify(value, undefined, 2)}\n`);
}

function recordExports(project) {
  const { names, roots, shapes } = readExports(project);
  writeFile(project.path("recorded", "names.txt"), `${printNames(names).join("\n")}\n`);
  const lines = shapes.map((shape) => JSON.stringify(shape)).join(",\n");
  const text = `{"roots": ${JSON.stringify(roots, undefined, 2)},\n"shapes": [\n${lines}\n]}\n`;
  writeFile(project.path("recorded", "shapes.json"), text);
}

function recordCommandLine(project, workplace) {
  const flags = ["", ...commandsOf(workplace)].map((command) => [command, flagsOf(workplace, command)]);
  record(project, "flags.json", Object.fromEntries(flags));
  record(
    project,
    "fields.json",
    Object.fromEntries(recipe.commands.map((each) => [each.run, fieldsOf(workplace, each)])),
  );
}

function recordOutput(project) {
  for (const path of recipe.examples) cpSync(join(checkout, "examples", path), project.path("recorded/examples", path));
  for (const line of recipe.generate) outputOf(project.cli(line));
  outputOf(project.cli(`generate ${recipe.withCopiedRuntime} --out copied`));
  record(project, "copied-manifest.json", readJson(project.path("copied", ".ifc-bindgen-manifest.json")));
  outputOf(project.compile());
  outputOf(project.node([recipe.save]));
  for (const program of recipe.programs) outputOf(project.node([program]));
}

function recordCache(project) {
  outputOf(project.cli("fetch", { ...usualCache(project), IFC_SCHEMA_DIR: resolve(IFC_SCHEMA_DIR) }));
  record(project, "cache.json", layoutOf(project.path("user-cache")));
}
