// `npm start`: the whole product once through, with no connection.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findSchema } from "ifc-bindgen";

const cwd = fileURLToPath(new URL("..", import.meta.url));

function node(args, expectedStatus = 0) {
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: "inherit" });
  if (status !== expectedStatus) process.exit(status || 1);
}

function bindgen(args, expectedStatus) {
  console.log(`$ ifc-bindgen ${args.join(" ")}`);
  node(["dist/cli/main.js", ...args], expectedStatus);
}

console.log("1. Code for a small schema and an IDS, and a program that uses the first (examples/air-handling.ts)\n");
bindgen(["generate", "examples/building-services.exp", "--out", "examples/generated"]);
bindgen(["generate", "examples/plant-room.ids", "--schema", "ifc4x3", "--out", "examples/generated/requirements"]);
node(["node_modules/typescript/bin/tsc", "--project", "examples"]);
node([".tmp/examples/air-handling.js"]);

console.log("\n2. An IFC model with two mistakes\n");
bindgen(["validate", "examples/plant-room.ifc"], 1);

console.log("\n3. That model through the types of its IDS (examples/requirements.ts)\n");
node([".tmp/examples/requirements.js"]);

console.log("\n4. Bindings for the official schemas\n");
const releases = ["ifc2x3", "ifc4", "ifc4x3"];
const paths = await Promise.all(releases.map((release) => findSchema(release)));
const atHand = releases.filter((_, index) => paths[index] !== undefined);
if (atHand.length > 0) bindgen(["generate", ...atHand, "--out", "examples/generated"]);
if (atHand.length < releases.length) {
  console.log("Some official schemas are not at hand. This downloads them, for the next `npm start`:\n");
  console.log("  npx ifc-bindgen fetch");
}
