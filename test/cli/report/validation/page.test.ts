import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { root } from "../../../support/bindings.js";

test("the script of the HTML report passes the type checker", () => {
  const args = [join(root, "node_modules/typescript/bin/tsc"), "-p", join(root, "cli/report/validation/page")];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});
