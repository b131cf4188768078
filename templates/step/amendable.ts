import { latin1 } from "./characters.js";
import type { AttributeSpan } from "./record-decoder.js";
import type { Tokens } from "./tokens.js";
import type { ValueDecoder } from "./value-decoder.js";

/**
 * Whether an aggregate of the record that was just decoded is unset, read whole, or a well-formed list whose unread
 * items the writer can keep in their places.
 */
export function canAmend(
  { tokens, faults }: ValueDecoder,
  spans: readonly AttributeSpan[],
  position: number,
  value: unknown,
): boolean {
  const errors = faults.list.filter(({ severity }) => severity === "error");
  const span = spans.find(({ slot }) => slot?.position === position);
  // Broken text before it may have swallowed the attribute.
  if (span === undefined) return errors.every(({ kind }) => kind !== "syntax");
  const first = tokens.open(span.start, span.end);
  if (value === undefined) return ["$", "*", "end"].includes(first) && tokens.next() === "end";
  const ownErrors = errors.filter(({ slot }) => slot?.position === position);
  return ownErrors.length === 0 || (first === "(" && isSelfContained(tokens, span));
}

/** Whether an attribute's text has balanced brackets and quotes, and nothing that could end a record or start a comment. */
export function isSelfContained(tokens: Tokens, { start, end, isDerailed }: AttributeSpan): boolean {
  if (isDerailed) return false;
  let depth = 0;
  let mayBeString = true;
  for (let token = tokens.open(start, end); token !== "end"; token = tokens.next()) {
    if (token === "(") depth++;
    else if (token === ")") depth--;
    else if (token === "string") {
      if (!mayBeString || tokens.quoting !== "standard") return false;
    } else if (/['/=;]/.test(latin1(tokens.bytes, tokens.start, tokens.end))) return false;
    mayBeString = token === "(" || token === ",";
  }
  return depth === 0;
}
