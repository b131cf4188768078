import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/psets.js";
import * as ifc4 from "../../../../generated/ifc4/psets.js";
import { generate } from "../../../../project/generate.js";
import { findOfficial } from "../../../../generator/ifc/lookup.js";
import { RELEASE_PSETS, RELEASE_SCHEMAS } from "../../../../generator/ifc/releases.js";
import { scratchFolder } from "../../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../../support/shared-data.js";

test("IFC2X3 has IFC4's quantity sets for the entities that it has", () => {
  expect(ifc2x3.templates.Qto_WallBaseQuantities).toEqual(ifc4.templates.Qto_WallBaseQuantities);
  expect(ifc2x3.templates).not.toHaveProperty("Qto_DamperBaseQuantities");
});

describeWithSchemas("without IFC4's library", () => {
  test("IFC2X3 is generated with a warning, and with no download, until the library is there", async () => {
    const folder = scratchFolder();
    const supply = async (file) =>
      copyFileSync((await findOfficial(file, { schemaDir })).path, join(folder, file.fileName));
    await Promise.all([RELEASE_SCHEMAS.ifc2x3, RELEASE_PSETS.ifc2x3].map(supply));
    const asked = [];
    const options = {
      schemas: ["ifc2x3"],
      psets: ["standard"],
      only: ["IfcWall"],
      format: false,
      out: scratchFolder(),
      schemaDir: folder,
      cacheDir: scratchFolder(),
      addresses: (name) => (asked.push(name), []),
    };
    const warnings = ({ diagnostics }) => diagnostics.filter(({ message }) => message.includes("fetch ifc4"));
    const first = await generate(options);
    expect([first.bindings, warnings(first).length, asked]).toEqual([["ifc2x3"], 1, []]);
    await supply(RELEASE_PSETS.ifc4);
    expect(warnings(await generate(options))).toEqual([]);
  }, 180_000);
});
