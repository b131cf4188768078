// Prints a module that imports every entry point of the installed package.
import { createRequire } from "node:module";

const { name, exports } = createRequire(import.meta.url)("ifc-bindgen/package.json");
const paths = Object.keys(exports).filter((path) => path !== "./package.json");
for (const [index, path] of paths.entries()) console.log(`export * as entry${index} from "${name}${path.slice(1)}";`);
