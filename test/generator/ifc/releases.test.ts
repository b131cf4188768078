import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { ERRATA } from "../../../generator/ifc/errata.js";
import { fetchSchemas, findSchema } from "../../../generator/ifc/fetch.js";
import { RELEASE_NAMES, RELEASE_SCHEMAS } from "../../../generator/ifc/releases.js";
import { readInputs } from "../../../generator/inputs.js";
import { readTree, scratchFolder } from "../../support/scratch.js";
import { serve } from "../../support/server.js";
import { describeWithSchemas, schemaDir } from "../../support/shared-data.js";

async function textOf(release: string, asPublished: boolean): Promise<string> {
  const [input] = await readInputs({ schemas: [release], schemaDir, asPublished });
  return input?.source.text ?? "";
}

test.each(ERRATA)("correcting $published moves no column", ({ published, meant }) => {
  expect(meant).toHaveLength(published.length);
});

test("an unknown release is refused with the names of the known ones", async () => {
  await expect(fetchSchemas({ releases: ["ifc5"] })).rejects.toThrow("The releases are ifc2x3, ifc4, ifc4x3.");
});

test("findSchema has no answer for a release that is not at hand", async () => {
  expect(await findSchema("ifc4", { schemaDir: scratchFolder(), cacheDir: scratchFolder() })).toBeUndefined();
});

describeWithSchemas("the official schemas", () => {
  test.each(RELEASE_NAMES)("%s has each of its errata exactly once, and corrected", async (release) => {
    const [original, corrected] = [await textOf(release, true), await textOf(release, false)];
    for (const { releases, published, meant } of ERRATA) {
      expect(original.split(published)).toHaveLength(releases.includes(release) ? 2 : 1);
      expect(corrected).not.toContain(published);
      if (releases.includes(release)) expect(corrected.startsWith(meant, original.indexOf(published))).toBe(true);
    }
  });

  test("a copy is the release and an edited copy is not", async () => {
    const text = await textOf("IFC4", true);
    const folder = scratchFolder({ "copy.exp": Buffer.from(`\uFEFF${text}`, "utf16le"), "edited.exp": `${text} ` });
    const schemas = [join(folder, "copy.exp"), "ifc4", join(folder, "edited.exp")];
    const inputs = await readInputs({ schemas, schemaDir });
    expect(inputs.map(({ release, source }) => [release, source.text.includes("TRANFORMER")])).toEqual([
      ["ifc4", false],
      [undefined, true],
    ]);
  });

  test("fetchSchemas downloads what it can, and then reports what it cannot", async () => {
    const bytes = readFileSync((await findSchema("ifc4", { schemaDir })) ?? "");
    const { fileName } = RELEASE_SCHEMAS.ifc4;
    const server = await serve({ [`/${fileName}`]: (response) => response.end(bytes) });
    const options = {
      schemaDir: scratchFolder(),
      cacheDir: scratchFolder(),
      addresses: (name: string) => [server.url(`/${name}`)],
    };
    await expect(fetchSchemas(options)).rejects.toThrow(/IFC2X3 TC1[^]*IFC4X3 ADD2/);
    expect(Object.keys(readTree(options.cacheDir))).toEqual([fileName]);
    const path = join(options.cacheDir, fileName);
    expect(await fetchSchemas({ ...options, releases: ["IFC4"] })).toEqual([
      { release: "ifc4", action: "cached", path },
    ]);
  });
});
