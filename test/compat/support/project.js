// A user's project with the package installed. Only package.json says where anything in the package is.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));
export const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));

const NOT_SOURCE = new Set([".git", ".tmp", "dist", "node_modules"]);
const OFFLINE = new URL("offline.js", import.meta.url).href;

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
export const readLines = (...path) =>
  readFileSync(join(...path), "utf8")
    .split("\n")
    .filter(Boolean);

export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** The paths of the files under a folder, relative to it and with `/`. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Builds and packs a copy of the checkout, so that its dist/ is neither used nor touched, and unpacks it in `scratch`. */
export function install(checkout, scratch) {
  const source = join(scratch, "source");
  cpSync(checkout, source, { recursive: true, filter: (path) => !NOT_SOURCE.has(relative(checkout, path)) });
  symlinkSync(join(checkout, "node_modules"), join(source, "node_modules"), "junction");
  const flags = ["--offline", "--no-update-notifier", "--ignore-scripts=false", "--loglevel=error"];
  execFileSync("npm", ["pack", ...flags, "--pack-destination", scratch], { cwd: source, stdio: "pipe" });

  const installed = join(scratch, "node_modules", "ifc-bindgen");
  const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", tarball, "-C", installed, "--strip-components=1"], { cwd: scratch });
  for (const name of [...Object.keys(readJson(installed, "package.json").dependencies), "@types/node"]) {
    const link = join(scratch, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(checkout, "node_modules", name), link, "junction");
  }
}

/** The folder of the package that a program in `folder` imports. */
export function packageFor(folder) {
  const installed = join(folder, "node_modules", "ifc-bindgen");
  if (existsSync(installed)) return installed;
  if (folder === dirname(folder)) throw new Error("ifc-bindgen is not installed");
  return packageFor(dirname(folder));
}

export class Project {
  /** `folder` lies below the one that the package was installed in, and starts as a copy of `contents`. */
  constructor(folder, contents) {
    this.folder = folder;
    if (contents !== undefined) cpSync(contents, folder, { recursive: true });
    writeFile(this.path("package.json"), '{ "private": true, "type": "module" }');
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  /** Runs Node with no network, no schema folder and a cache of the project's own, unless `env` says otherwise. */
  node(args, env = {}) {
    const { status, stdout, stderr, error } = spawnSync(process.execPath, ["--import", OFFLINE, ...args], {
      cwd: this.folder,
      env: { ...process.env, IFC_SCHEMA_DIR: "", IFC_BINDGEN_CACHE: this.path("cache"), ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
      timeout: 240_000,
    });
    if (error !== undefined) throw error;
    return { status, stdout, stderr };
  }

  /** `line` is split at its spaces. */
  cli(line, env) {
    const installed = packageFor(this.folder);
    const command = join(installed, readJson(installed, "package.json").bin["ifc-bindgen"]);
    return this.node([command, ...line.split(" ").filter(Boolean)], env);
  }

  /** Type-checks what the project's tsconfig.json names, and writes it to built/. */
  compile() {
    return this.node([join(CHECKOUT, "node_modules", "typescript", "bin", "tsc")]);
  }
}

/** The standard output of a run that must end with this status. */
export function outputOf({ status, stdout, stderr }, expected = 0) {
  if (status !== expected) throw new Error(`Expected status ${expected}, got ${status}.\n${stdout}${stderr}`);
  return stdout;
}
