import { statSync } from "node:fs";
import { join, resolve } from "node:path";

export interface DataFolders {
  readonly data: string | undefined;
  readonly schemas: string | undefined;
}

/** Where the outside test data is. A variable that names no folder is a mistake, and must not pass as a skip. */
export function dataFolders(env: NodeJS.ProcessEnv): DataFolders {
  const data = folder("IFC_TEST_DATA", env["IFC_TEST_DATA"]);
  const schemas =
    folder("IFC_SCHEMA_DIR", env["IFC_SCHEMA_DIR"]) ?? folder("IFC_TEST_DATA", data && join(data, "schemas"));
  return { data, schemas };
}

function folder(variable: string, path: string | undefined): string | undefined {
  if (path === undefined || path === "") return undefined;
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== true) {
    throw new Error(`${variable} is set, but ${resolve(path)} is not a folder.`);
  }
  return resolve(path);
}
