import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { cacheFolder } from "../../generator/ifc/cache.js";
import { RELEASE_PSETS, RELEASE_SCHEMAS } from "../../generator/ifc/releases.js";

export interface DataFolders {
  readonly data: string | undefined;
  readonly schemas: string | undefined;
}

/** Where the outside test data is. A variable that names no folder is a mistake, and must not pass as a skip. */
export function dataFolders(env: NodeJS.ProcessEnv): DataFolders {
  const data = folder("IFC_TEST_DATA", env["IFC_TEST_DATA"]);
  const schemas =
    folder("IFC_SCHEMA_DIR", env["IFC_SCHEMA_DIR"]) ??
    folder("IFC_TEST_DATA", data && join(data, "schemas")) ??
    filledCache(env);
  return { data, schemas };
}

/** The cache that `generate` would use, once `ifc-bindgen fetch` has filled it. */
function filledCache(env: NodeJS.ProcessEnv): string | undefined {
  const cache = cacheFolder(env["IFC_BINDGEN_CACHE"] || undefined);
  const files = [...Object.values(RELEASE_SCHEMAS), ...Object.values(RELEASE_PSETS)];
  return files.every(({ fileName }) => existsSync(join(cache, fileName))) ? cache : undefined;
}

function folder(variable: string, path: string | undefined): string | undefined {
  if (path === undefined || path === "") return undefined;
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== true) {
    throw new Error(`${variable} is set, but ${resolve(path)} is not a folder.`);
  }
  return resolve(path);
}
