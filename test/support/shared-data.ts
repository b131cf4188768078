import { join } from "node:path";
import { describe } from "@jest/globals";
import { dataFolders } from "./data-folders.js";

const folders = dataFolders(process.env);

// Jest runs the body of a skipped suite too, so paths must be strings even when there is nothing behind them.
const ABSENT = "/absent";

/** The folder of the official schemas. */
export const schemaDir: string = folders.schemas ?? join(ABSENT, "IFC_SCHEMA_DIR");

/** A path inside `IFC_TEST_DATA`. */
export function sharedPath(...parts: string[]): string {
  return join(folders.data ?? join(ABSENT, "IFC_TEST_DATA"), ...parts);
}

/** For suites that read `sharedPath(…)`. */
export const describeWithData = folders.data === undefined ? describe.skip : describe;

/** For suites that read the official schemas in `schemaDir`. */
export const describeWithSchemas = folders.schemas === undefined ? describe.skip : describe;
