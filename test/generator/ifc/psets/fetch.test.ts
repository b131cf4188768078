import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { fetchSchemas } from "../../../../generator/ifc/fetch.js";
import { findOfficial } from "../../../../generator/ifc/lookup.js";
import { RELEASE_PSETS, RELEASE_SCHEMAS } from "../../../../generator/ifc/releases.js";
import { scratchFolder } from "../../../support/scratch.js";
import { serve } from "../../../support/server.js";
import { describeWithSchemas, schemaDir } from "../../../support/shared-data.js";

describeWithSchemas("fetchSchemas", () => {
  test("downloads the standard property sets too, and does without them if it must", async () => {
    const files = [RELEASE_SCHEMAS.ifc2x3, RELEASE_PSETS.ifc2x3, RELEASE_SCHEMAS.ifc4];
    const routes = await Promise.all(
      files.map(async (file) => {
        const { bytes } = await findOfficial(file, { schemaDir });
        return [`/${file.fileName}`, (response) => response.end(bytes)];
      }),
    );
    const server = await serve(Object.fromEntries(routes));
    const [cacheDir, notices] = [scratchFolder(), []];
    const fetched = await fetchSchemas({
      releases: ["ifc2x3", "ifc4"],
      schemaDir: scratchFolder(),
      cacheDir,
      addresses: (name) => [server.url(`/${name}`)],
      onNotice: (notice) => notices.push(notice),
    });
    expect(fetched.map(({ path }) => path)).toEqual(files.map(({ fileName }) => join(cacheDir, fileName)));
    expect(fetched[1]).toMatchObject({ release: "ifc2x3", psets: true, action: "downloaded" });
    expect(readFileSync(fetched[1].path, "latin1")).toContain("IFCPROPERTYSETTEMPLATE");
    expect(notices.at(-1)).toMatch(/property sets of IFC4\.[^]*Only --psets standard needs this file/);
  });
});
