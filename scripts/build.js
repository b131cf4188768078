// `npm run build`: dist/, with a declaration file for each source file, and the JavaScript in a few shared chunks.
// Node takes about as long to load a small module as a large one, so chunks start several times faster than 400 files.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const built = [...Object.values(exports).flatMap((entry) => entry.default ?? []), bin["ifc-bindgen"]];
const sources = built.map((path) => path.replace(/^(?:\.\/)?dist\/(.*)\.js$/, "$1.ts"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: [...sources, "generator/output/render-worker.ts"],
  outdir: "dist",
  outbase: ".",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "neutral",
  target: "es2022",
  minifySyntax: !!process.env.MS,
  logLevel: "warning",
});
chmodSync(bin["ifc-bindgen"], 0o755);
if (!process.env.NODTS) execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
  stdio: "inherit",
});
