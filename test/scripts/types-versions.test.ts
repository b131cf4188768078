import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { typesVersionsOf } from "../../scripts/types-versions.js";
import { root } from "../support/bindings.js";

test("package.json has the typesVersions that `npm run generate` writes", () => {
  const { exports, typesVersions } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(typesVersions).toEqual(typesVersionsOf(exports));
});

test("each subpath with types is listed, and the main entry is left to the field `types`", () => {
  const exports = {
    ".": { types: "./index.d.ts", default: "./index.js" },
    "./a/b": { types: "./b.d.ts", default: "./b.js" },
    "./package.json": "./package.json",
  };
  expect(typesVersionsOf(exports)).toEqual({ "*": { "a/b": ["./b.d.ts"] } });
});
