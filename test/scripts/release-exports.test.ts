import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { withReleaseExports } from "../../scripts/release-exports.js";
import { RELEASE_NAMES } from "../../templates/ifc/schema-names.js";
import { root } from "../support/bindings.js";

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

test("package.json exports the releases as `npm run generate` writes them", () => {
  expect(exports).toEqual(withReleaseExports(exports, RELEASE_NAMES));
});

test("the releases' entry points are replaced, and the others stay", () => {
  const changed = withReleaseExports(exports, ["ifc9"]);
  expect(changed["./ifc9/rules"]).toEqual({
    types: "./dist/generated/ifc9/rules.d.ts",
    default: "./dist/generated/ifc9/rules.js",
  });
  expect([changed["./ifc4"], changed["./any"], changed["./package.json"]]).toEqual([
    undefined,
    exports["./any"],
    "./package.json",
  ]);
});
