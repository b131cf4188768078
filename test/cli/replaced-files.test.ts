import { chmodSync, chownSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { rewriteFiles } from "../../upgrade/impact/source-text.js";
import { runCli } from "../support/cli.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { projectFiles } from "../upgrade/impact/support.js";
import { fileOf } from "../upgrade/migrate/support.js";

const schema = (name: string, attribute: string) =>
  `SCHEMA ${name}; ENTITY Tank; ${attribute} : REAL; END_ENTITY; END_SCHEMA;`;
const MIGRATE = "migrate in.ifc --to ifc4 --out out.ifc --report report.json".split(" ");
const MODEL = { "in.ifc": fileOf("IFC2X3", "") };
const MIGRATED = expect.stringMatching(/^ISO-10303-21;[^]*'IFC4'[^]*END-ISO-10303-21;\n$/);

function accessOf(path: string) {
  const { uid, gid, mode } = statSync(path);
  return { uid, gid, mode };
}

/** Sets a mode that the usual umask would narrow and, as root, another owner. */
function giveAway(path: string) {
  if (process.getuid?.() === 0) chownSync(path, 1234, 5678);
  chmodSync(path, 0o762);
  return accessOf(path);
}

/** An environment in which `code` has changed `fs` before the command starts. */
function patched(code: string): NodeJS.ProcessEnv {
  const preload = `const fs = require("node:fs"); ${code}; require("node:module").syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--require ${JSON.stringify(join(scratchFolder({ "patch.cjs": preload }), "patch.cjs"))}` };
}

(process.platform === "win32" ? describe.skip : describe)("a file that is replaced", () => {
  test("by impact --fix keeps its owner and mode", async () => {
    const main = `import { read } from "./one/index.js";\nread("").all("Tank")[0]?.Size;\n`;
    const schemas = { "one.exp": schema("one", "Size"), "two.exp": schema("two", "Volume") };
    const folder = scratchFolder({ ...schemas, ...projectFiles(), "src/main.ts": main });
    const before = giveAway(join(folder, "src/main.ts"));
    await runCli(folder, "generate one.exp two.exp --out src --no-format".split(" "));
    await runCli(folder, "impact one.exp two.exp --project . --fix".split(" "));
    expect(readTree(folder)["src/main.ts"]).toContain("Volume");
    expect(accessOf(join(folder, "src/main.ts"))).toEqual(before);
  });

  test("by migrate keeps its owner and mode", async () => {
    const folder = scratchFolder({ ...MODEL, "out.ifc": "old", "report.json": "old" });
    const paths = ["out.ifc", "report.json"].map((name) => join(folder, name));
    const before = paths.map(giveAway);
    await runCli(folder, MIGRATE);
    expect(readTree(folder)).toEqual({
      ...MODEL,
      "out.ifc": MIGRATED,
      "report.json": expect.stringContaining("entries"),
    });
    expect(paths.map(accessOf)).toEqual(before);
  });

  test("by generate keeps its owner and mode, and is not written through a hard link", async () => {
    const folder = scratchFolder({ "a.exp": schema("one", "Size") });
    const generate = () => runCli(folder, "generate a.exp --out out --no-format".split(" "));
    const path = join(folder, "out/one/index.ts");
    await generate();
    writeFileSync(path, "edited");
    linkSync(path, join(folder, "mine.ts"));
    const before = giveAway(path);
    await generate();
    expect(readTree(folder)).toMatchObject({
      "mine.ts": "edited",
      "out/one/index.ts": expect.stringContaining("export"),
    });
    expect(accessOf(path)).toEqual(before);
  });

  test("keeps its owner where the user cannot give a file away", async () => {
    const folder = scratchFolder({ ...MODEL, "out.ifc": "old" });
    const before = giveAway(join(folder, "out.ifc"));
    await runCli(folder, MIGRATE, patched('fs.chownSync = () => { throw new Error("EPERM"); }'));
    expect([readTree(folder)["out.ifc"], accessOf(join(folder, "out.ifc"))]).toEqual([MIGRATED, before]);
  });

  test.each([
    ["a hard link to a shorter file", linkSync, { "real.ifc": "old" }],
    ["a hard link to a longer file", linkSync, { "real.ifc": "old".repeat(1000) }],
    ["a symbolic link", symlinkSync, { "real.ifc": "old" }],
    ["a symbolic link to no file yet", symlinkSync, {}],
  ])("by migrate is written through %s", async (_, link, files) => {
    const folder = scratchFolder({ ...MODEL, ...files });
    link(link === linkSync ? join(folder, "real.ifc") : "real.ifc", join(folder, "out.ifc"));
    await runCli(folder, MIGRATE.slice(0, -2));
    expect(readTree(folder)).toEqual({ ...MODEL, "out.ifc": MIGRATED, "real.ifc": MIGRATED });
    expect(lstatSync(join(folder, "out.ifc")).isSymbolicLink()).toBe(link === symlinkSync);
  });

  test("in place is left whole by a disk that fills up", async () => {
    const folder = scratchFolder({ ...MODEL, "real.ifc": "old" });
    linkSync(join(folder, "real.ifc"), join(folder, "out.ifc"));
    const fillUp = `const real = fs.writeSync;
      fs.writeSync = (file, bytes, offset, length, position) => {
        if (typeof position !== "number") return real(file, bytes, offset, length, position);
        if (position >= 10) throw new Error("no space");
        return real(file, bytes, offset, 10 - position, position);
      }`;
    const { stderr } = await runCli(folder, MIGRATE.slice(0, -2), patched(fillUp));
    expect(stderr).toBe("ifc-bindgen: Cannot write out.ifc: no space.\n");
    expect(readTree(folder)).toEqual({ ...MODEL, "out.ifc": "old", "real.ifc": "old" });
  });

  test.each([linkSync, symlinkSync])("by a fix stays one file with its other name: %p", (link) => {
    const folder = scratchFolder({ "a.ts": "old" });
    mkdirSync(join(folder, "sub"));
    link(join(folder, "a.ts"), join(folder, "sub/b.ts"));
    const rewrite = (name: string, after: string) => ({ path: join(folder, name), before: "old", after });
    expect(() => rewriteFiles([rewrite("a.ts", "./new"), rewrite("sub/b.ts", "../new")])).toThrow(
      /same file as .*a.ts, which needs other changes. Nothing was changed/,
    );
    expect(readTree(folder)).toEqual({ "a.ts": "old", "sub/b.ts": "old" });
    rewriteFiles([rewrite("sub/b.ts", "newer")]);
    expect(readTree(folder)).toEqual({ "a.ts": "newer", "sub/b.ts": "newer" });
  });
});
