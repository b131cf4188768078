import { expect, test } from "@jest/globals";
import { build } from "esbuild";
import { root } from "../support/bindings.js";

async function sourcesInBundle(contents: string): Promise<string[]> {
  const stdin = { contents, resolveDir: root };
  const { metafile } = await build({
    stdin,
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0 && path !== "<stdin>");
}

test("a program that reads has no other release, rule, property set or writer", async () => {
  const sources = await sourcesInBundle('export { read } from "./generated/ifc4/index.ts";');
  expect(sources).toContain("generated/ifc4/schema.ts");
  expect(sources.filter((path) => /ifc2x3|ifc4x3|rules|validate|psets|writer|hashes|enums/.test(path))).toEqual([]);
});

test("an enumeration comes alone", async () => {
  const sources = await sourcesInBundle('export { IfcDamperTypeEnum } from "./generated/ifc4/index.ts";');
  expect(sources).toEqual(["generated/ifc4/enums.ts"]);
});

test.each([
  ["read", "index", false],
  ["IfcDamper_CorrectPredefinedType", "rules", false],
  ["validate", "rules", true],
])("whether %s brings the rules' sentences", async (name, module, expected) => {
  const sources = await sourcesInBundle(`export { ${name} } from "./generated/ifc4/${module}.ts";`);
  expect(sources.includes("generated/ifc4/requirements.ts")).toBe(expected);
});

test.each(["generated/ifc4/elements.ts", "releases/any-elements.ts"])(
  "a function of %s comes without the others, and without a release",
  async (path) => {
    const sources = await sourcesInBundle(`export { typeObjectOf } from "./${path}";`);
    expect(sources.filter((each) => each !== path && /^generated|elements|units/.test(each)).sort()).toEqual(
      ["arguments", "relations", "type-objects"].map((name) => `templates/ifc/elements/${name}.ts`),
    );
  },
);
