import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { fieldsOf, flagsOf, lostFacts } from "../support/command-line.js";
import { packageFor, readJson, writeFile } from "../support/project.js";

/** Installs a package whose command is the real one, with its output edited. */
function installAltered(project, from, to) {
  const real = packageFor(project.folder);
  const command = join(real, readJson(real, "package.json").bin["ifc-bindgen"]);
  const files = {
    "package.json": JSON.stringify({ bin: { "ifc-bindgen": "main.mjs" } }),
    "main.mjs": `
      import { spawnSync } from "node:child_process";
      const args = [...process.execArgv, ${JSON.stringify(command)}, ...process.argv.slice(2)];
      const { stdout, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
      process.stdout.write(stdout.replace(${from}, ${JSON.stringify(to)}));
      process.exitCode = status;`,
  };
  for (const [name, text] of Object.entries(files)) writeFile(project.path("node_modules/ifc-bindgen", name), text);
  return project;
}

export function testCommandLine({ recipe, recorded, newProject }) {
  const flags = readJson(recorded, "flags.json");
  const fields = readJson(recorded, "fields.json");

  describe("its command line", () => {
    test.each(Object.keys(flags))("`ifc-bindgen %s` keeps its flags, aliases, choices and defaults", (command) => {
      expect(lostFacts(flags[command], flagsOf(newProject(), command))).toEqual([]);
    });

    test.each(recipe.commands.map((each) => [each.run, each]))("`%s` keeps its status and JSON fields", (run, each) => {
      expect(lostFacts(fields[run], fieldsOf(newProject(), each))).toEqual([]);
    });
  });

  describe("the guard, on an altered command", () => {
    test("finds a flag and a choice that are gone, but lets new ones pass", () => {
      const project = installAltered(newProject(), /(--entity|"mark)/g, "$1-new");
      expect(lostFacts(flags.diff, flagsOf(project, "diff"))).toEqual([
        '--format takes "markdown"',
        "--entity takes a value",
        "--entity is optional",
      ]);
    });

    test("finds a JSON field that is gone, but lets a new one pass", () => {
      const project = installAltered(newProject(), /"severity":/g, '"level":');
      const command = recipe.commands.find(({ run, json }) => run.startsWith("validate") && json);
      expect(lostFacts(fields[command.run], fieldsOf(project, command))).toEqual([".issues[].severity: string"]);
    });
  });
}
