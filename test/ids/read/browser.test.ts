import { runInNewContext } from "node:vm";
import { expect, test } from "@jest/globals";
import { build } from "esbuild";
import { root } from "../../support/bindings.js";
import { entity, ids, specification } from "./xml.js";

test("the entry point bundles for a browser, and reads and audits without Node", async () => {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["ids/index.ts"],
    bundle: true,
    platform: "browser",
    globalName: "library",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /^generator\/|chevrotain|ts-morph|prettier/.test(path))).toEqual(
    [],
  );
  const { auditIds, parseIds } = runInNewContext(`${outputFiles[0].text}; library`, { TextDecoder, TextEncoder });
  const bytes = new TextEncoder().encode(ids(specification(entity("IFCWAL"))));
  const { diagnostics } = await auditIds(parseIds(bytes));
  expect(diagnostics[0].message).toBe('in IFC4, unknown entity "IFCWAL"; did you mean IFCWALL?');
});
