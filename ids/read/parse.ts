import type { IdsDocument } from "../document.js";

export interface ParseIdsOptions {
  /** The name under which diagnostics are reported. */
  readonly file?: string | undefined;
}

/** Reads an IDS from its text or its bytes. Throws an IdsError where the file as a whole cannot be read. */
export declare function parseIds(input: string | Uint8Array, options?: ParseIdsOptions): IdsDocument;
