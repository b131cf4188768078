// The last step of `npm run build`. Node takes about as long to load a small module as a large one, so the runtime's
// hundred modules become one, dist/templates/joined.js, and each of them passes its own exports on from there.
import { readdirSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { build } from "esbuild";

const FOLDER = "dist/templates";
const JOINED = "joined.js";
const common = { bundle: true, format: "esm", target: "es2022", logLevel: "warning" };

const modules = readdirSync(FOLDER, { recursive: true })
  .filter((path) => path.endsWith(".js"))
  .map((path) => path.replaceAll("\\", "/"))
  .sort();
const entryPoints = modules.map((path) => join(FOLDER, path));
const { metafile } = await build({
  ...common,
  entryPoints,
  outdir: FOLDER,
  write: false,
  metafile: true,
  allowOverwrite: true,
});
const exportsOf = (path) => metafile.outputs[`${FOLDER}/${path}`].exports;
const joinedName = (path, name) => `${path.replace(/\.js$/, "").replace(/\W/g, "_")}$${name}`;

const contents = ["index.js", ...modules.filter((path) => path !== "index.js")]
  .map(
    (path) => `export { ${exportsOf(path).map((name) => `${name} as ${joinedName(path, name)}`)} } from "./${path}";`,
  )
  .join("\n");
await build({ ...common, stdin: { contents, resolveDir: FOLDER }, outfile: join(FOLDER, JOINED) });

for (const path of modules) {
  const names = exportsOf(path).map((name) => `  ${joinedName(path, name)} as ${name},\n`);
  const joined = posix.relative(posix.dirname(path), JOINED).replace(/^(?!\.)/, "./");
  writeFileSync(join(FOLDER, path), `export {\n${names.join("")}} from "${joined}";\n`);
}
