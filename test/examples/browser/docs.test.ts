import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { house } from "../../releases/houses.js";
import { checkoutFolder } from "../../support/bindings.js";
import { programErrors, runProgram, snippetsOf } from "../../support/snippets.js";

test("the function on the page about browsers compiles, and turns a Blob into an edited one", () => {
  const call = `console.log(await (await tagWalls(new Blob([${JSON.stringify(house("ifc4"))}]))).text());`;
  const code = snippetsOf("docs/browser.md").map((snippet) => snippet.code);
  const folder = checkoutFolder({ "page.ts": [...code, "console.warn = () => {};", call].join("\n") });
  expect(programErrors([join(folder, "page.ts")])).toEqual([]);
  expect(runProgram(join(folder, "page.ts"), folder)).toMatch(/^#4=IFCWALL\(.*'North wall'.*'W4'/m);
});
