import { createHash } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test } from "@jest/globals";
import { cacheFolder } from "../../../generator/ifc/cache.js";
import { MAX_OFFICIAL_BYTES } from "../../../generator/ifc/checksum.js";
import { cacheOfficial, findOfficial, obtainOfficial, type LookupOptions } from "../../../generator/ifc/lookup.js";
import type { OfficialFile } from "../../../generator/ifc/releases.js";
import { readTree, scratchFolder } from "../../support/scratch.js";
import { serve } from "../../support/server.js";

const TEXT = "SCHEMA toy;\nEND_SCHEMA;\n";
const SHA256 = createHash("sha256").update(TEXT).digest("hex");

function toy(...addresses: string[]): OfficialFile {
  return { title: "the toy schema", fileName: "TOY.exp", sha256: SHA256, addresses };
}

function emptyFolders(): LookupOptions & { schemaDir: string; cacheDir: string } {
  return { schemaDir: scratchFolder(), cacheDir: scratchFolder() };
}

const environment = { ...process.env };
afterEach(() => {
  process.env = { ...environment };
});

describe("the schema folder", () => {
  test.each([
    ["LF", TEXT],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["a byte order mark", `\uFEFF${TEXT}`],
    ["UTF-16", Buffer.from(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("yields a copy with %s, whatever it is called", async (_name, content) => {
    const schemaDir = scratchFolder({ "TOY.exp": "an impostor", "folder/x": "", "saved page.txt": content });
    symlinkSync(join(schemaDir, "gone"), join(schemaDir, "dangling"));
    const found = await findOfficial(toy(), { ...emptyFolders(), schemaDir });
    expect(found?.path).toBe(join(schemaDir, "saved page.txt"));
  });

  test("is the option, or else IFC_SCHEMA_DIR, and goes before the cache", async () => {
    const [schemaDir, fromEnvironment] = [scratchFolder({ a: TEXT }), scratchFolder({ b: TEXT })];
    const cacheDir = scratchFolder({ "TOY.exp": TEXT });
    process.env["IFC_SCHEMA_DIR"] = fromEnvironment;
    expect((await findOfficial(toy(), { schemaDir, cacheDir }))?.path).toBe(join(schemaDir, "a"));
    expect((await findOfficial(toy(), { cacheDir }))?.path).toBe(join(fromEnvironment, "b"));
    process.env["IFC_SCHEMA_DIR"] = "";
    expect((await findOfficial(toy(), { cacheDir }))?.path).toBe(join(cacheDir, "TOY.exp"));
  });

  test("must exist", async () => {
    const gone = (process.env["IFC_SCHEMA_DIR"] = join(scratchFolder(), "gone"));
    await expect(findOfficial(toy(), {})).rejects.toThrow(`${gone} (IFC_SCHEMA_DIR): no such file or directory`);
  });
});

describe("the cache", () => {
  test("is the option, IFC_BINDGEN_CACHE, under XDG_CACHE_HOME or the platform's, in that order", () => {
    const [chosen, own, xdg] = [scratchFolder(), scratchFolder(), scratchFolder()];
    Object.assign(process.env, { IFC_BINDGEN_CACHE: own, XDG_CACHE_HOME: xdg });
    expect(cacheFolder(chosen)).toBe(chosen);
    expect(cacheFolder(undefined)).toBe(own);
    delete process.env["IFC_BINDGEN_CACHE"];
    expect(cacheFolder(undefined)).toBe(join(xdg, "ifc-bindgen"));
    delete process.env["XDG_CACHE_HOME"];
    expect(cacheFolder(undefined)).toMatch(/cache.*ifc-bindgen$|ifc-bindgen.cache$/i);
  });

  test("is filled from the schema folder", async () => {
    const options = { schemaDir: scratchFolder({ any: TEXT }), cacheDir: join(scratchFolder(), "new", "cache") };
    const path = join(options.cacheDir, "TOY.exp");
    expect(await cacheOfficial(toy(), options)).toEqual({ path, action: "copied" });
    expect(await cacheOfficial(toy(), options)).toEqual({ path, action: "cached" });
    expect(readTree(options.cacheDir)).toEqual({ "TOY.exp": TEXT });
  });

  test("has a corrupt entry replaced", async () => {
    const server = await serve({ "/toy": (response) => response.end(TEXT) });
    const options = { ...emptyFolders(), cacheDir: scratchFolder({ "TOY.exp": TEXT.slice(0, 9) }) };
    expect(await findOfficial(toy(server.url("/toy")), options)).toBeUndefined();
    expect(server.requests).toEqual([]);
    expect((await cacheOfficial(toy(server.url("/toy")), options)).action).toBe("downloaded");
    expect(readTree(options.cacheDir)).toEqual({ "TOY.exp": TEXT });
  });

  test("need not be writable, except to fill it", async () => {
    const server = await serve({ "/toy": (response) => response.end(TEXT) });
    const notices: string[] = [];
    const cacheDir = join(scratchFolder({ file: "" }), "file", "cache");
    const options = { ...emptyFolders(), cacheDir, onNotice: (notice: string) => notices.push(notice) };
    expect(String((await obtainOfficial(toy(server.url("/toy")), options)).bytes)).toBe(TEXT);
    expect(notices.at(-1)).toContain("without the cache");
    await expect(cacheOfficial(toy(server.url("/toy")), options)).rejects.toThrow("Set IFC_BINDGEN_CACHE");
  });
});

describe("the download", () => {
  test("tries each address in turn, follows redirects, and happens once", async () => {
    const server = await serve({
      "/moved": (response) => response.writeHead(302, { location: "/toy" }).end(),
      "/toy": (response) => response.end(TEXT),
    });
    const options = emptyFolders();
    const file = toy(server.url("/gone"), server.url("/moved"), server.url("/spare"));
    expect((await obtainOfficial(file, options)).path).toBe(join(options.cacheDir, "TOY.exp"));
    await obtainOfficial(file, options);
    expect(server.requests).toEqual(["/gone", "/moved", "/toy"]);
  });

  test("says why each address failed and what to save where, and caches nothing", async () => {
    const server = await serve({
      "/login": (response) => response.end("<html>"),
      "/huge": (response) => response.end(Buffer.alloc(MAX_OFFICIAL_BYTES + 1)),
      "/cut": (response) => response.writeHead(200, { "content-length": 99 }).write("S", () => response.destroy()),
    });
    const options = emptyFolders();
    const file = toy(...["/gone", "/login", "/huge", "/cut"].map(server.url));
    const message = await obtainOfficial(file, options).catch(String);
    expect(message).toContain("BindgenError: Cannot find or download the toy schema.");
    expect(message).toContain("/gone: HTTP status 404");
    expect(message).toContain("/login: another file, with the checksum");
    expect(message).toContain("/huge: larger than 16 MiB");
    expect(message).toMatch(/\/cut: \w+/);
    expect(message).toContain(`save it as ${join(options.cacheDir, "TOY.exp")}`);
    expect(readTree(options.cacheDir)).toEqual({});
  });

  test("gives up on a server that stalls, before or during its answer", async () => {
    const server = await serve({ "/silent": () => undefined, "/stalls": (response) => response.write("SCH") });
    const file = toy(server.url("/silent"), server.url("/stalls"));
    await expect(obtainOfficial(file, { ...emptyFolders(), downloadTimeout: 100 })).rejects.toThrow(
      /silent: timed out after 0.1 s\n.*stalls: timed out/,
    );
  });
});
