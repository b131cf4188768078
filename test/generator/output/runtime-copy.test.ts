import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { MANIFEST_FILE } from "../../../generator/output/manifest.js";
import { runtimeFiles } from "../../../generator/output/runtime-copy.js";
import { generate } from "../../../index.js";
import { bindingTypeErrors, checkoutFolder, root } from "../../support/bindings.js";
import { readTree, scratchFolder, writeTree } from "../../support/scratch.js";
import { smallSchema } from "../../support/small-schemas.js";
import { runProgram } from "../../support/snippets.js";

const RELEASED = join(root, "test/compat/fixtures/b8bba7f/recorded");
const sources = scratchFolder({
  "shed.exp": smallSchema("shed"),
  "site.exp": "SCHEMA site; ENTITY IfcRoot; GlobalId : STRING; END_ENTITY; END_SCHEMA;",
});
const NO_DIFFERENCE = { changed: [], missing: [], surplus: [] };
const USE_SHED = `import { createModel, read, write } from "./shed/index.js";
import { validate } from "./shed/rules.js";
const model = createModel();
model.create("Tool", { Weight: 30 });
console.log(validate(read(write(model)))[0].rule);`;
const USE_SITE = `import { createModel } from "./site/index.js";
console.log(createModel().create("IfcRoot", {}).GlobalId.length);`;

function generateInto(out: string, names: string[], options = {}) {
  return generate({ schemas: names.map((name) => join(sources, `${name}.exp`)), out, format: false, ...options });
}

function run(out: string, program: string): string {
  writeTree(out, { "use.ts": program });
  return runProgram(join(out, "use.ts"), out);
}

function ifcFiles(out: string): string[] {
  return Object.keys(readTree(join(out, "runtime"))).filter((path) => path.startsWith("ifc/"));
}

test("a copy has the modules behind the names that are imported, and no others", () => {
  const templates = scratchFolder({
    "codegen/v1.ts": 'export * from "../all/index.js";\nexport { listed } from "../listed.js";',
    "all/index.ts": '// A barrel.\nexport * from "./used.js";\nexport * from "./unused.js";',
    "all/used.ts": 'import type { Deep } from "../deep.js";\r\nexport function used(): Deep {}\r\n',
    "all/unused.ts": "export const unused = 1;",
    "deep.ts": "export type Deep = void;",
    "listed.ts": "export const listed = 1;",
  });
  const files = runtimeFiles(["used", "listed", "ofAnotherVersion"], "ts", templates);
  expect([...files.keys()].sort()).toEqual(["all/used.ts", "deep.ts", "index.ts", "listed.ts"]);
  expect(files.get("index.ts")).toMatch(
    /\n\nexport \* from ".\/all\/used.ts";\nexport { listed } from ".\/listed.ts";\n$/,
  );
  expect(files.get("all/used.ts")).not.toContain("\r");
});

test.each(["js", "ts", "none"])(
  "without IFC, the copy for %s lacks IFC's modules, and runs",
  async (importExtension) => {
    const out = scratchFolder();
    await generateInto(out, ["shed"], { importExtension });
    expect(ifcFiles(out)).toEqual([]);
    expect(run(out, USE_SHED)).toBe("Tool.Liftable\n");
  },
);

test("separate runs give what one run gives, whichever is repeated, and none asks for the others", async () => {
  const [out, atOnce, notices] = [checkoutFolder(), scratchFolder(), []];
  await generateInto(atOnce, ["shed", "site"]);
  for (const name of ["shed", "site", "shed"]) {
    await generateInto(out, [name], { onNotice: (notice) => notices.push(notice) });
  }
  expect(readTree(out)).toEqual(readTree(atOnce));
  expect(notices).toEqual([]);
  for (const name of ["shed", "site"]) {
    expect(await generateInto(out, [name], { check: true })).toMatchObject(NO_DIFFERENCE);
  }
  expect(bindingTypeErrors(join(out, "shed"), join(out, "site"))).toEqual([]);
  expect(run(out, USE_SITE)).toBe("22\n");
});

test("IFC's modules go with the last IFC binding, also in a cached run, and the user's files stay", async () => {
  const out = scratchFolder();
  await generateInto(out, ["site"]);
  await generateInto(out, ["shed"]);
  writeTree(out, { "runtime/ifc/mine.ts": "// mine" });
  rmSync(join(out, "site"), { recursive: true });
  expect((await generateInto(out, ["shed"], { check: true })).surplus).toContain("runtime/ifc/conventions.ts");
  await generateInto(out, ["shed"]);
  expect(ifcFiles(out)).toEqual(["ifc/mine.ts"]);
  expect(bindingTypeErrors(join(checkoutFolder(readTree(out)), "shed"))).toEqual([]);
});

test("a lost manifest is written again by a run for one of the bindings", async () => {
  const out = scratchFolder();
  await generateInto(out, ["shed", "site"]);
  rmSync(join(out, MANIFEST_FILE));
  expect((await generateInto(out, ["shed"])).written).toEqual([MANIFEST_FILE]);
});

test("bindings that the first release wrote keep what they import", async () => {
  const out = checkoutFolder();
  const { folders } = JSON.parse(readFileSync(join(RELEASED, "copied-manifest.json"), "utf8"));
  for (const [path, text] of Object.entries(readTree(join(RELEASED, "bindings")))) {
    writeTree(out, { [path]: text.replaceAll('"ifc-bindgen/runtime"', '"../runtime/index.js"') });
  }
  const manifest = JSON.parse(readFileSync(join(out, MANIFEST_FILE), "utf8"));
  manifest.folders.runtime = folders.runtime;
  writeTree(out, { [MANIFEST_FILE]: JSON.stringify(manifest) });
  for (const file of folders.runtime.files) writeTree(out, { [`runtime/${file}`]: "// old" });

  const notices = [];
  const { kept } = await generateInto(out, ["shed"], { onNotice: (notice) => notices.push(notice) });
  expect(kept).toEqual(["calculus", "tiny_ifc", "workshop"]);
  expect(notices).toEqual([expect.stringContaining("has changed")]);
  expect(Object.values(readTree(out))).not.toContain("// old");
  expect(bindingTypeErrors(...kept.map((name) => join(out, name)))).toEqual([]);
  const program = `import { createModel } from "./tiny_ifc/index.js";
import { propertySets } from "./tiny_ifc/psets.js";
console.log(propertySets(createModel().create("IfcShelf", {})));`;
  expect(run(out, program)).toMatch(/\{\}\n$/);
});
