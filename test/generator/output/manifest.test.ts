import { expect, test } from "@jest/globals";
import { check } from "prettier";
import { MANIFEST_FILE, printManifest, readManifest, type Manifest } from "../../../generator/output/manifest.js";
import { scratchFolder } from "../../support/scratch.js";

// Users have files like this in their repositories: it must stay readable.
const VERSION_1 = `{
  "version": 1,
  "folders": {
    "constructor": {
      "runtime": "../runtime/index.js",
      "files": ["index.ts", "rules.ts"]
    },
    "runtime": {
      "files": ["model/model.ts"]
    }
  }
}
`;

function read(text: string): Manifest {
  return readManifest(scratchFolder({ [MANIFEST_FILE]: text })) ?? new Map();
}

test("version 1 is read and written", () => {
  expect(read(VERSION_1).get("constructor")).toEqual({
    runtime: "../runtime/index.js",
    files: ["index.ts", "rules.ts"],
  });
  expect(printManifest(read(VERSION_1))).toBe(VERSION_1);
});

test("unknown fields and a byte order mark are ignored", () => {
  expect(read(`\uFEFF${VERSION_1.replaceAll('"files"', '"later": 1, "files"')}`)).toEqual(read(VERSION_1));
});

test.each([91, 92, 93, 94, 95, 96])(
  "a list with a name of %i letters is laid out as Prettier would",
  async (length) => {
    const text = printManifest(new Map([["a", { files: ["a.ts", "b".repeat(length)] }]]));
    expect(await check(text, { parser: "json", printWidth: 120 })).toBe(true);
  },
);

test.each([
  ["<<<<<<< HEAD", "it is not JSON"],
  ["null", 'it lacks "version"'],
  ['{ "version": 2 }', "from a newer ifc-bindgen"],
  ['{ "version": 1, "folders": { "a": 1 } }', '"a" has no list of files'],
  ['{ "version": 1, "folders": { "a": { "runtime": 1, "files": [] } } }', "is no string"],
  ['{ "version": 1, "folders": { "..": { "files": [] } } }', '".." is not the name of a folder'],
])("%s is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each(["../../x.ts", "b/../../x.ts", "/x.ts", "C:/x.ts", "..\\x.ts", "", 7])("the path %j is refused", (path) => {
  const text = JSON.stringify({ version: 1, folders: { a: { files: ["index.ts", path] } } });
  expect(() => read(text)).toThrow(`${JSON.stringify(path)} is not a file inside "a"`);
});
