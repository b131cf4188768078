import { hashesOf } from "../analysis/hashes.js";
import { objectLiteral, quoted } from "../printing/text.js";
import type { Program } from "../program.js";

/** hashes.ts, which only a comparison of schemas imports. */
export function emitHashes(program: Program): void {
  const module = program.module("hashes");
  const tables = Object.entries(hashesOf(program)).map(
    ([name, table]) =>
      `${name}: ${objectLiteral(Object.entries(table).map(([key, hash]) => `${quoted(key)}: ${quoted(hash)}`))}`,
  );
  module.addConstant("hashes", objectLiteral(tables), {
    type: module.helperType("Hashes"),
    docs: [
      "Hashes of syntax trees. Layout, remarks, the letter case of names and the schema's prefix do not change them.",
    ],
  });
}
