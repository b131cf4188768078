// `npm run bench:size`: what a bundler makes of small programs, minified by esbuild and gzipped at level 9.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printHead, printRow, root } from "./measure.js";

const READ = 'import { read } from "ifc-bindgen/ifc4";';
const PROGRAMS = [
  [
    "Read IFC4 and list the walls",
    `${READ} export default (bytes) => read(bytes).all("IfcWall").map((wall) => wall.Name);`,
    70,
  ],
  [
    "Read and validate",
    `${READ} import { validate } from "ifc-bindgen/ifc4/rules"; export default (bytes) => validate(read(bytes));`,
    110,
  ],
  ["Read and write", 'import { read, write } from "ifc-bindgen/ifc4"; export default (bytes) => write(read(bytes));'],
  ["One enumeration", 'export { IfcDamperTypeEnum } from "ifc-bindgen/ifc4";', 1],
  ["web-ifc, without its WebAssembly", 'export { IfcAPI } from "web-ifc";'],
];

printHead("Program", "Minified", "Gzipped", "Limit");
for (const [title, contents, limit] of PROGRAMS) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  const [minified, gzipped] = [outputFiles[0].contents, gzipSync(outputFiles[0].contents, { level: 9 })].map(
    ({ length }) => length / 1000,
  );
  printRow(
    title,
    `${minified.toFixed(1)} KB`,
    `${gzipped.toFixed(1)} KB`,
    limit === undefined ? "" : `${gzipped <= limit ? "" : "MISSES "}${limit} KB`,
  );
  if (gzipped > limit) process.exitCode = 1;
}
