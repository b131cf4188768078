import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parseExpress } from "../../express/index.js";
import { bindingTypeErrors, writeBinding } from "../support/bindings.js";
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

  test("the small ones, the other IFC releases and AP214 give code that compiles", () => {
    const folders = all
      .filter((file) => /^small\/(?!fail_)|IFC|AP214/.test(file))
      .map((file) => writeBinding(bytesOf(file)));
    expect(folders).toHaveLength(34);
    expect(bindingTypeErrors(...folders)).toEqual([]);
  });
});
