import { expect, test } from "@jest/globals";
import { runtimeFiles } from "../../../generator/output/runtime.js";
import { scratchFolder } from "../../support/scratch.js";

const source = (suffix: string): string => `import "./a${suffix}";
import {
  b,
} from "../b${suffix}";
export * from "./c.js/c${suffix}";
type D = import("./d${suffix}").D;
const notAnImport = "./e.js";
`;

test.each([
  ["js", ".js"],
  ["ts", ".ts"],
  ["none", ""],
] as const)("the copy for %s has imports that end in %j, and LF", (extension, suffix) => {
  const templates = scratchFolder({ "deep/er/x.ts": source(".js").replaceAll("\n", "\r\n"), "README.md": "" });
  const files = runtimeFiles(extension, templates);
  expect([...files.keys()]).toEqual(["deep/er/x.ts"]);
  expect(files.get("deep/er/x.ts")?.replace(/^\/\/.*Do not edit\.\n\n/, "")).toBe(source(suffix));
});
