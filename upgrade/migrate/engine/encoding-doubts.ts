import { inexactLiteralsOf, type InexactLiteral } from "../../../templates/model/inexact.js";
import type { Instance } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import type { Input } from "../../../templates/step/input.js";
import type { AttributeSpan } from "../../../templates/step/record-decoder.js";
import { StepSource } from "../../../templates/step/source.js";
import type { MigrationEntry } from "../report.js";
import { show } from "./fields.js";
import type { Journal, Note } from "./journal.js";

const ADVICE = "The option is --encoding";

export function isGuessedEncoding({ action, reason }: MigrationEntry): boolean {
  return action === "converted" && reason.endsWith(ADVICE);
}

/** Logs the text whose encoding the reader had to guess, and the characters that it could not decode. */
export function logEncodingDoubts(store: Store, journal: Journal): void {
  const { source } = store;
  if (source instanceof StepSource) logHeader(source, journal);
  for (const note of undecoded(store.headerLiterals)) journal.add(null, note);
  const holders = new Set(Array.from(store.carriedLiterals.keys(), ({ $row }) => $row));
  for (let row = 0; row < store.rows.count; row++) {
    const hasProblems = source !== undefined && source.recordProblems(row).length > 0;
    const instance = hasProblems || holders.has(row) ? store.at(row) : undefined;
    if (instance === undefined) continue;
    for (const note of undecoded(inexactLiteralsOf(instance))) journal.add(instance.$id, note);
    if (hasProblems && source instanceof StepSource) logGuesses(source, instance, journal);
  }
}

function logGuesses(source: StepSource, instance: Instance, journal: Journal): void {
  const spans: AttributeSpan[] = [];
  source.decode(instance, spans);
  for (const { slot, start, end } of spans) {
    const guess = slot && guessIn(source, start, end);
    if (guess !== undefined) journal.add(instance.$id, { ...guess, attribute: slot?.name });
  }
}

function logHeader(source: StepSource, journal: Journal): void {
  const { input, headerSection } = source.file;
  if (isBrokenUtf16(input)) {
    journal.add(null, { action: "dropped", reason: "the file is not whole UTF-16, and U+FFFD stands for each fault" });
  }
  for (const { keyword, start, end } of headerSection.records) {
    const guess = guessIn(source, start, end);
    if (guess !== undefined) journal.add(null, guess, keyword);
  }
}

function undecoded(literals: readonly InexactLiteral[]): Note[] {
  return literals.flatMap(({ attribute, value, text }) => {
    if (typeof value !== "string" || text === undefined) return [];
    const reason = `${show(value)} has U+FFFD for bytes that are no characters in the encoding it was read in. ${ADVICE}`;
    return { action: "dropped", attribute, reason };
  });
}

/** Looks at each string, because the model's problems have only an attribute's first warning. */
function guessIn(
  { decoder: { tokens }, file: { strings, lines } }: StepSource,
  start: number,
  end: number,
): Note | undefined {
  for (tokens.open(start, end); !tokens.is("end"); tokens.next()) {
    if (!tokens.is("string")) continue;
    const text = strings.decode(tokens.bytes, tokens.start + 1, tokens.end - 1, tokens.quoting);
    const { encodingDoubt } = strings;
    if (encodingDoubt === undefined) continue;
    return {
      action: "converted",
      reason: `${show(text)} on line ${lines.at(tokens.start)} is a guess: ${encodingDoubt}. ${ADVICE}`,
    };
  }
  return undefined;
}

/** Such a file is decoded as a whole, before any string is. */
function isBrokenUtf16({ original, encoding }: Input): boolean {
  if (encoding === undefined || encoding === "utf-8") return false;
  const decoder = new TextDecoder(encoding, { fatal: true });
  const chunk = 1 << 20;
  try {
    for (let at = 0; at < original.length; at += chunk)
      decoder.decode(original.subarray(at, at + chunk), { stream: true });
    return false;
  } catch {
    return true;
  }
}
