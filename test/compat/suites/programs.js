import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { releasedExports } from "../support/exports.js";
import { filesIn, outputOf } from "../support/project.js";

/** The first group of each match in the TypeScript files under a folder, split into names. */
function namesIn(folder, pattern) {
  return filesIn(folder)
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => [...readFileSync(join(folder, path), "utf8").matchAll(pattern)])
    .flatMap(([, list]) => list.replace(/\btype |\bas \S+/g, "").match(/\w+/g));
}

export function testPrograms({ recipe, recorded, newProject }) {
  describe("its generated output, examples, programs and saved models", () => {
    let project, compilation;
    beforeAll(() => {
      project = newProject();
      compilation = project.compile();
    });

    test("import every helper of the runtime", () => {
      const imported = namesIn(recorded, /\{([^{}]*)\} from "ifc-bindgen\/runtime"/g);
      const exported = Object.keys(releasedExports(recorded).names["ifc-bindgen/runtime"]);
      const unused = exported.filter((key) => !imported.includes(key.split(" ")[1]));
      expect(unused).toEqual(recipe.neverImported.map((name) => `type ${name}`));
    });

    test("import every operator that a binding makes from those", () => {
      const made = namesIn(recorded, /export const \{?([\w, ]+)\}?: (?:Operators|Described|RolesOf|TypeOf|UsedIn)\b/g);
      expect(made).not.toEqual([]);
      expect(namesIn(recorded, /\{([^{}]*)\} from "\.\/binding\.js"/g)).toEqual(expect.arrayContaining(made));
    });

    test("type-check", () => {
      expect(compilation).toMatchObject({ status: 0, stdout: "" });
    });

    test.each(recipe.programs)("%s gets the right values", (program) => {
      // A program makes its own assertions, and the first that fails ends it.
      expect(() => outputOf(project.node([program]))).not.toThrow();
    });
  });
}
