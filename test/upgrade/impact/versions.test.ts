import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { transformSync } from "esbuild";
import { versionTest } from "../../../upgrade/impact/versions.js";
import { loadSchema } from "../../../upgrade/schemas.js";
import { emit, root } from "../../support/bindings.js";
import { readTree, scratchFolder } from "../../support/scratch.js";

const RELEASED = join(root, "test/compat/fixtures/b8bba7f");
const WORKSHOP = readFileSync(join(RELEASED, "inputs/workshop.exp"), "utf8");
const load = (text: string) => loadSchema(join(scratchFolder({ "s.exp": text }), "s.exp"));

function minified(files: Record<string, string>) {
  const built = (name: string) => transformSync(files[name], { loader: "ts", format: "cjs", minify: true }).code;
  return { "schema.js": built("schema.ts"), "hashes.js": built("hashes.ts") };
}

test.each([
  ["more", WORKSHOP.replace("END_SCHEMA", "ENTITY Extra; END_ENTITY; END_SCHEMA")],
  ["less", WORKSHOP.replace(/: OPTIONAL/, ":")],
  ["another bound", WORKSHOP.replace("[1:?]", "[2:?]")],
])("a binding in either notation, built or not, is told from a version with %s", async (_, changed) => {
  const [own, other] = [await load(WORKSHOP), await load(changed)];
  const sources = [readTree(join(RELEASED, "recorded/bindings/workshop")), emit(WORKSHOP).files];
  for (const files of [...sources, ...sources.map(minified)]) {
    const folder = scratchFolder(files);
    expect(versionTest(own, other)(folder)).toBeLessThan(0);
    expect(versionTest(other, own)(folder)).toBeGreaterThan(0);
  }
});
