import { existsSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { MANIFEST_FILE } from "../../../generator/output/manifest.js";
import type { OutputFolder } from "../../../generator/output/plan.js";
import { updateOutput } from "../../../generator/output/update.js";
import { readTree, scratchFolder, writeTree } from "../../support/scratch.js";

const NO_DIFFERENCE = { changed: [], missing: [], surplus: [], written: [], kept: [] };

function binding(name: string, files: Record<string, string>, runtime = "../runtime/index.js"): OutputFolder {
  return { name, runtime, files: new Map(Object.entries(files)) };
}

const runtime = (text = "runtime\n"): OutputFolder => ({ name: "runtime", files: new Map([["model.ts", text]]) });
const FIRST = [binding("a", { "index.ts": "one\ntwo\n", "same.ts": "same\n", "old/old.ts": "old\n" }), runtime()];
const SECOND = [binding("a", { "index.ts": "three\n", "same.ts": "same\n", "new.ts": "new\n" }), runtime()];

function generated(): string {
  const out = join(scratchFolder(), "new", "out");
  updateOutput(FIRST, { out });
  return out;
}

describe("writing", () => {
  test("replaces, adds and deletes our files, and touches no others", () => {
    const out = generated();
    writeTree(out, { "notes.md": "mine", "a/mine.ts": "mine" });
    utimesSync(join(out, "a/same.ts"), 1, 1);
    expect(updateOutput(SECOND, { out })).toEqual({
      changed: [MANIFEST_FILE, "a/index.ts"],
      missing: ["a/new.ts"],
      surplus: ["a/old/old.ts"],
      written: [MANIFEST_FILE, "a/index.ts", "a/new.ts"],
      kept: [],
    });
    expect(readdirSync(out).sort()).toEqual([MANIFEST_FILE, "a", "notes.md", "runtime"]);
    expect(readdirSync(join(out, "a")).sort()).toEqual(["index.ts", "mine.ts", "new.ts", "same.ts"]);
    expect(readTree(out)["a/index.ts"]).toBe("three\n");
    expect(statSync(join(out, "a/same.ts")).mtimeMs).toBe(1000);
    expect(updateOutput(SECOND, { out })).toEqual(NO_DIFFERENCE);
  });

  test("repairs a file of ours that was edited", () => {
    const out = generated();
    writeTree(out, { "a/same.ts": "edited" });
    expect(updateOutput(FIRST, { out }).written).toEqual(["a/same.ts"]);
  });

  test("takes over identical files when the manifest is lost", () => {
    const out = generated();
    rmSync(join(out, MANIFEST_FILE));
    expect(updateOutput(FIRST, { out }).written).toEqual([MANIFEST_FILE]);
  });

  test.each([
    ["a/new.ts", "new.ts was not written by ifc-bindgen"],
    ["a/new.ts/inside", "new.ts is not a file"],
    ["b", "b is not a folder"],
  ])("refuses, changing nothing, when the user's %s is in the way", (path, message) => {
    const out = generated();
    writeTree(out, { [path]: "mine" });
    const before = readTree(out);
    expect(() => updateOutput([...SECOND, binding("b", { "index.ts": "" })], { out })).toThrow(message);
    expect(readTree(out)).toEqual(before);
  });

  test("refuses an output folder that is a file, or under one", () => {
    const file = join(scratchFolder({ file: "" }), "file");
    expect(() => updateOutput(FIRST, { out: file })).toThrow("it is not a folder");
    expect(() => updateOutput(FIRST, { out: join(file, "out") })).toThrow("not a directory");
  });
});

describe("symbolic links", () => {
  test.each(["a/index.ts", "a", MANIFEST_FILE])("%s is not written through", (path) => {
    const [out, outside] = [generated(), generated()];
    rmSync(join(out, path), { recursive: true });
    symlinkSync(join(outside, path), join(out, path));
    const before = readTree(outside);
    expect(() => updateOutput(SECOND, { out })).toThrow("is a symbolic link");
    expect(readTree(outside)).toEqual(before);
  });

  test("nothing is deleted through one", () => {
    const [out, outside] = [generated(), scratchFolder({ "old.ts": "mine" })];
    rmSync(join(out, "a/old"), { recursive: true });
    symlinkSync(outside, join(out, "a/old"));
    expect(updateOutput(SECOND, { out }).surplus).toEqual([]);
    expect(readTree(outside)).toEqual({ "old.ts": "mine" });
  });

  test("the output folder itself may be one", () => {
    const [real, out] = [scratchFolder(), join(scratchFolder(), "link")];
    symlinkSync(real, out);
    updateOutput(FIRST, { out });
    expect(readTree(real)["a/same.ts"]).toBe("same\n");
  });
});

describe("checking", () => {
  test("lists the differences and writes nothing", () => {
    const out = generated();
    const before = readTree(out);
    expect(updateOutput(SECOND, { out, check: true })).toEqual({
      ...NO_DIFFERENCE,
      changed: [MANIFEST_FILE, "a/index.ts"],
      missing: ["a/new.ts"],
      surplus: ["a/old/old.ts"],
    });
    expect(readTree(out)).toEqual(before);
  });

  test("does not make the folder", () => {
    const out = join(scratchFolder(), "out");
    expect(updateOutput(FIRST, { out, check: true }).missing).toHaveLength(5);
    expect(existsSync(out)).toBe(false);
  });

  test("accepts a checkout with CRLF", () => {
    const out = generated();
    for (const [path, text] of Object.entries(readTree(out))) writeTree(out, { [path]: text.replaceAll("\n", "\r\n") });
    expect(updateOutput(FIRST, { out, check: true })).toEqual(NO_DIFFERENCE);
  });
});

describe("several runs into one folder", () => {
  const b = (specifier?: string): OutputFolder => binding("b", { "index.ts": "b\n" }, specifier);

  test("give what one run gives, and each passes its own check", () => {
    const [out, atOnce] = [generated(), scratchFolder()];
    expect(updateOutput([b(), runtime()], { out }).kept).toEqual(["a"]);
    updateOutput([b(), ...FIRST], { out: atOnce });
    expect(readTree(out)).toEqual(readTree(atOnce));
    expect(updateOutput(FIRST, { out, check: true })).toEqual({ ...NO_DIFFERENCE, kept: ["b"] });
  });

  test("keep the runtime until no binding imports it", () => {
    const out = generated();
    expect(updateOutput([b("package")], { out }).surplus).toEqual([]);
    expect(updateOutput([binding("a", { "index.ts": "" }, "package")], { out }).surplus).toContain("runtime/model.ts");
    expect(existsSync(join(out, "runtime"))).toBe(false);
  });

  test("forget a binding that the user deleted", () => {
    const out = generated();
    rmSync(join(out, "a"), { recursive: true });
    expect(updateOutput([b(), runtime()], { out }).kept).toEqual([]);
    expect(readTree(out)[MANIFEST_FILE]).not.toContain('"a"');
  });

  test("refuse to change the runtime's import extension under another binding", () => {
    const folders = [b("../runtime/index.ts"), runtime()];
    expect(() => updateOutput(folders, { out: generated() })).toThrow(/binding a in .* --import-extension js/);
  });

  test("say when the runtime changes under another binding", () => {
    const notices: string[] = [];
    updateOutput([b(), runtime("newer\n")], { out: generated(), onNotice: (notice) => notices.push(notice) });
    expect(notices).toEqual([expect.stringMatching(/has changed.*: a\.$/)]);
  });
});
