import { createHash } from "node:crypto";
import { decodeSchemaText } from "../../express/decode.js";

/** No official file comes near this size, in any encoding. */
export const MAX_OFFICIAL_BYTES = 16 * 1024 * 1024;

/** A file's text, the same whichever platform or editor saved it. */
export function normalisedText(bytes: Uint8Array): string {
  return decodeSchemaText(bytes).replace(/\r\n?/g, "\n");
}

export function checksumOf(normalised: string): string {
  return createHash("sha256").update(normalised).digest("hex");
}
