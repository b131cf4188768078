// `npm run generate`: rewrites generated/, the releases' entry points in package.json, and the golden files.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { withReleaseExports } from "./release-exports.js";
import { typesVersionsOf } from "./types-versions.js";

const BUILT = ".tmp/generator";
const GOLDEN = "test/golden";

function generate(...args) {
  const { status } = spawnSync(process.execPath, [`${BUILT}/cli/main.js`, "generate", ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

async function buildFolders(...folders) {
  const entryPoints = folders.map((folder) => `${folder}/**/*.ts`);
  await build({ entryPoints, outdir: BUILT, outbase: ".", target: "node20" });
}

// dist/ is built from generated/, which may be missing or broken. So the generator gets a build of its own.
rmSync(BUILT, { recursive: true, force: true });
await buildFolders("cli", "express", "generator", "templates", "ifcxml", "ids", "project");
const { RELEASE_NAMES } = await import(`../${BUILT}/templates/ifc/schema-names.js`);

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
manifest.exports = withReleaseExports(manifest.exports, RELEASE_NAMES);
manifest.typesVersions = typesVersionsOf(manifest.exports);
writeFileSync("package.json", `${JSON.stringify(manifest, undefined, 2)}\n`);

generate(...RELEASE_NAMES, "--psets", "standard", "--out", "generated", "--runtime", "../../templates/index.js");

const samples = readdirSync(GOLDEN).flatMap((name) => (name.endsWith(".exp") ? `${GOLDEN}/${name}` : []));
generate(...samples.sort(), "--out", `${GOLDEN}/output`, "--runtime", "../../../../templates/index.js");

// IDS files are compiled against the releases, which exist only now.
await buildFolders("generated", "releases");
generate("--config", `${GOLDEN}/ids/ifc-bindgen.config.json`);
