import { readFileSync } from "node:fs";
import { BindgenError, reasonOf } from "../../express/errors.js";
import type { IdsDocument } from "../document.js";
import { parseIds } from "./parse.js";

/** For Node only. Throws a BindgenError if the file cannot be opened, and an IdsError as `parseIds` does. */
export function readIdsFile(file: string): IdsDocument {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new BindgenError(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
  return parseIds(bytes, { file });
}
