// One file, because all of it needs the package built and installed once. It imports nothing from outside this folder.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe } from "@jest/globals";
import { testCommandLine } from "./suites/command-line.js";
import { testExports } from "./suites/exports.js";
import { testPrograms } from "./suites/programs.js";
import { testCache, testGeneratedFolders } from "./suites/stored.js";
import { CHECKOUT, FIXTURES, install, Project, readJson } from "./support/project.js";

let scratch;

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "ifc-bindgen-compat-"));
  install(CHECKOUT, scratch);
}, 900_000);

afterAll(() => {
  rmSync(scratch, { recursive: true, force: true });
});

describe.each(readdirSync(FIXTURES))("release %s", (name) => {
  const fixtures = join(FIXTURES, name);
  const release = {
    recipe: readJson(fixtures, "recipe.json"),
    recorded: join(fixtures, "recorded"),
    newProject: () => new Project(mkdtempSync(join(scratch, "project-")), fixtures),
  };
  testExports(release);
  testCommandLine(release);
  testPrograms(release);
  testGeneratedFolders(release);
  testCache(release);
});
