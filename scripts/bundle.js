// The JavaScript of `npm run build`. Node takes about as long to load a small module as a large one, so each entry point
// is bundled. What several of them use goes into shared chunks, which leaves one copy of each class.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

const { bin, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const published = [...Object.values(bin), ...Object.values(exports).flatMap((target) => target.default ?? [])];
const sourceOf = (built) => built.replace(/^(\.\/)?dist\//, "").replace(/\.js$/, ".ts");

// The first finds the second by a relative URL, so both must keep their paths.
const WORKER = ["cli/migrate/migrate-file.ts", "cli/migrate/worker.ts"];

// esbuild imports chunks for their side effects. Ours have none, and a user's esbuild would warn of each such import.
const BARE_CHUNK_IMPORT = /^import "\.[./\w]*\/chunk-\w+\.js";$/gm;

const { outputFiles } = await build({
  entryPoints: [...published.map(sourceOf), ...WORKER],
  outbase: ".",
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  target: "es2022",
  sourcemap: true,
  // The package has the sources themselves.
  sourcesContent: false,
  write: false,
});

for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  // The emptied lines stay, so the source maps still fit.
  writeFileSync(path, text.replace(BARE_CHUNK_IMPORT, ""), { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
