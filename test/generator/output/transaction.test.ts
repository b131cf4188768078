import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { applyChanges } from "../../../generator/output/transaction.js";
import { readTree, scratchFolder } from "../../support/scratch.js";

const TOO_LONG = "x".repeat(5000);

test("a failure at the last file takes back every step before it", () => {
  const files = { "a/replaced.ts": "old", "a/deleted.ts": "old" };
  const out = scratchFolder(files);
  const writes = new Map(["a/replaced.ts", "b/c/added.ts", TOO_LONG].map((path) => [path, "new"]));
  expect(() => applyChanges(out, writes, ["a/deleted.ts"])).toThrow(/^Cannot write to .*\. Nothing was changed\.$/);
  expect(readTree(out)).toEqual(files);
  expect(readdirSync(out)).toEqual(["a"]);
});

test("a failed first run leaves no folder behind", () => {
  const parent = scratchFolder();
  expect(() => applyChanges(join(parent, "new", "out"), new Map([[TOO_LONG, ""]]), [])).toThrow("Nothing was changed");
  expect(readdirSync(parent)).toEqual([]);
});
