import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { BindgenError, reasonOf } from "../../express/errors.js";
import type { Mappings } from "./mappings.js";

/** The mappings in a JSON file, or a module's default export. `migrate` checks their shape. */
export async function loadMappings(path: string): Promise<Mappings> {
  try {
    const text = readFileSync(path, "utf8");
    if (/\.json$/i.test(path)) return JSON.parse(text.replace(/^\uFEFF/, "")) as Mappings;
    const loaded = (await import(pathToFileURL(resolve(path)).href)) as { readonly default?: Mappings };
    if (loaded.default === undefined) throw new Error("it has no default export");
    return loaded.default;
  } catch (error) {
    throw new BindgenError(`Cannot load the mappings in ${path}: ${reasonOf(error)}.`);
  }
}
