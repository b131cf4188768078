import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { generate } from "../../index.js";
import { root } from "../support/bindings.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../support/shared-data.js";

const here = join(root, "test", "golden");
const schemas = readdirSync(here)
  .filter((file) => file.endsWith(".exp"))
  .sort();

// After a change that is meant, `npm run generate` rewrites both sets of golden files.
test("each language construct gives its golden files", async () => {
  const out = scratchFolder();
  await generate({ schemas: schemas.map((file) => join(here, file)), out, runtime: "../../../../templates/index.js" });
  expect(readTree(out)).toEqual(readTree(join(here, "output")));
});

test("CRLF line ends give the same bytes", async () => {
  const texts = readTree(here);
  const folder = scratchFolder(Object.fromEntries(schemas.map((file) => [file, texts[file].replaceAll("\n", "\r\n")])));
  const out = join(folder, "out");
  await generate({
    schemas: schemas.map((file) => join(folder, file)),
    out,
    runtime: "../../../../templates/index.js",
  });
  expect(readTree(out)).toEqual(readTree(join(here, "output")));
});

describeWithSchemas("the official schemas", () => {
  test("give the files in generated/", async () => {
    const { changed, missing, surplus, bindings } = await generate({
      schemas: ["ifc2x3", "ifc4", "ifc4x3"],
      psets: ["standard"],
      schemaDir,
      out: join(root, "generated"),
      runtime: "../../templates/index.js",
      check: true,
    });
    expect({ changed, missing, surplus, bindings }).toEqual({
      changed: [],
      missing: [],
      surplus: [],
      bindings: ["ifc2x3", "ifc4", "ifc4x3"],
    });
  });
});
