import { Lexer, type IToken } from "chevrotain";
import type { Reporter, Source } from "../diagnostics.js";
import { endOfRemark, vocabulary } from "./tokens.js";

const MAX_ERRORS = 20;
let lexer: Lexer | undefined;

/** The tokens, or nothing where the text is so unlike EXPRESS that parsing it would only add noise. */
export function tokenize(source: Source, reporter: Reporter): IToken[] | undefined {
  lexer ??= new Lexer(vocabulary, { positionTracking: "onlyOffset", skipValidations: true });
  const { tokens, groups, errors } = lexer.tokenize(source.text);
  for (const { offset } of errors.slice(0, MAX_ERRORS)) {
    reporter.error({ source, offset }, complaint(String.fromCodePoint(source.text.codePointAt(offset) ?? 0)));
  }
  const lastRemark = groups.remarks?.at(-1);
  if (lastRemark !== undefined && endOfRemark(source.text, lastRemark.startOffset) === undefined) {
    reporter.error(
      { source, offset: lastRemark.startOffset },
      "this remark is never closed; remarks nest, and each '(*' needs its '*)'",
    );
    return undefined;
  }
  return errors.length > MAX_ERRORS ? undefined : tokens;
}

function complaint(character: string): string {
  if (character === "'" || character === '"') return "this string is never closed";
  if (character === "%") return "a binary literal needs the digits 0 or 1 after '%'";
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `unexpected character ${JSON.stringify(character)} (U+${code})`;
}
