import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parseExpress } from "../../express/index.js";
import { bindingTypeErrors, checkoutFolder, emit } from "../support/bindings.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";

const list = (folder: string) =>
  existsSync(sharedPath("schemas", folder))
    ? readdirSync(sharedPath("schemas", folder)).map((file) => `${folder}/${file}`)
    : [];
const bytesOf = (file: string) => readFileSync(sharedPath("schemas", file));
const all = [...list("small"), ...list("more")];

describeWithData("other people's schemas", () => {
  test("only those named fail_ have errors", () => {
    const refused = all.filter((file) =>
      parseExpress(bytesOf(file)).diagnostics.some(({ severity }) => severity === "error"),
    );
    expect([all.length, refused]).toEqual([37, ["small/fail_missing_semicolon.exp"]]);
  });

  test("the others give code that compiles, and only AP203 and AP242 lose rules", () => {
    const emitted = all.filter((file) => !file.includes("fail_")).map((file) => ({ file, ...emit(bytesOf(file)) }));
    const errors = emitted.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error"));
    expect([emitted.length, errors]).toEqual([36, []]);
    const incomplete = emitted.filter(({ files }) => files["rules.ts"].includes("omittedRules"));
    expect(incomplete.map(({ file }) => file)).toEqual(["more/242_n8324_mim_lf.exp", "more/ap203.exp"]);
    expect(bindingTypeErrors(...emitted.map(({ files }) => checkoutFolder(files)))).toEqual([]);
  });
});
