import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "esbuild";
import { describeWithChromium, launchChromium } from "../../examples/browser/chromium.js";
import { root } from "../../support/bindings.js";
import { HOUSE } from "./house.js";

const PAGE = `
import { read } from "./generated/ifc4/index.js";
import { checkIds, parseIds } from "./ids/index.js";
import { check, FireDoors } from "./test/golden/ids/output/facets/index.js";

globalThis.run = (ifc, ids) => {
  const model = read(ifc);
  const failing = (results) => results.map(({ failures }) => failures.map(({ id }) => id));
  return {
    doors: FireDoors.passing(model).map((door) => [door.Name, door.OverallWidth, door.Pset_DoorCommon.FireRating]),
    generated: failing(check(model)),
    parsed: failing(checkIds(model, parseIds(new TextEncoder().encode(ids)))),
  };
};`;

describeWithChromium("IDS in Chromium", () => {
  test("a generated module and checkIds both run, with nothing of the generator in the bundle", async () => {
    const stdin = { contents: PAGE, resolveDir: root };
    const { outputFiles, metafile } = await build({ stdin, bundle: true, write: false, metafile: true });
    expect(Object.keys(metafile.inputs).filter((path) => /^(generator|ids\/generate)\//.test(path))).toEqual([]);

    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: outputFiles[0].text });
      const texts = [HOUSE, readFileSync(join(root, "test", "golden", "ids", "facets.ids"), "utf8")];
      expect(await page.evaluate(`run(...${JSON.stringify(texts)})`)).toEqual({
        doors: [["Stair door", 0.9, "T90"]],
        generated: [[11], [], [], []],
        parsed: [[11], [], [], []],
      });
    } finally {
      await browser.close();
    }
  });
});
