import type { Member } from "../../schema/layout.js";
import { isSelfContained } from "../amendable.js";
import { latin1 } from "../characters.js";
import type { Fault } from "../faults.js";
import { textEnd } from "../line-breaks.js";
import type { AttributeSpan } from "../record-decoder.js";
import type { Tokens } from "../tokens.js";
import { insertion, patched, withCommas, type Patch, type Piece, type Range } from "./pieces.js";

/** A record of the file, taken apart so that some attributes can be replaced and the others keep their text. */
export class RecordText {
  /** Whether its syntax is good enough that new text in it is sure to be read back as it is meant. */
  readonly isSound: boolean;
  readonly #tokens: Tokens;
  readonly #range: Range;
  readonly #spans: readonly AttributeSpan[];
  readonly #openCommentStart: number;

  constructor(
    tokens: Tokens,
    range: Range,
    spans: readonly AttributeSpan[],
    faults: readonly Fault[],
    openCommentStart: number,
  ) {
    this.#openCommentStart = openCommentStart;
    this.#tokens = tokens;
    this.#range = range;
    this.#spans = spans;
    const isBroken = faults.some(({ kind, severity }) => kind === "syntax" && severity === "error");
    this.isSound = faults.length === 0 || (!isBroken && spans.every((span) => this.canKeep(span)));
  }

  spanOf(slot: Member): AttributeSpan | undefined {
    return this.#spans.find((span) => span.slot === slot);
  }

  /** Where the record is unsound or lacks one of the attributes, it is put together anew behind `head`. */
  with(
    changes: ReadonlyMap<Member, readonly Piece[]>,
    head: string,
    slots: readonly Member[],
    print: (slot: Member) => string,
  ): Iterable<Piece> {
    if (this.isSound && [...changes.keys()].every((slot) => this.spanOf(slot))) {
      const patches = this.#spans.flatMap((span): Patch[] => {
        const pieces = span.slot && changes.get(span.slot);
        return pieces === undefined ? [] : [{ ...this.#trimmed(span), pieces }];
      });
      return patched(this.#range, patches);
    }
    const kept = (span: AttributeSpan | undefined): Piece[] | undefined =>
      span && this.canKeep(span) ? [this.#trimmed(span)] : undefined;
    const attributes = [
      ...slots.map((slot) => changes.get(slot) ?? kept(this.spanOf(slot)) ?? [print(slot)]),
      ...this.#spans.filter(({ slot }) => slot === undefined).map((span) => kept(span) ?? ["$"]),
    ];
    return [head, ...withCommas(attributes), ");", ...this.#asComment()];
  }

  /** Without the spaces and comments after the value. */
  #trimmed({ start, end }: Range): Range {
    const tokens = this.#tokens;
    let last = start;
    for (tokens.open(start, end); !tokens.is("end"); tokens.next()) last = tokens.end;
    return { start, end: last };
  }

  /** Whether the text stays one attribute, whatever is put around it. */
  canKeep(span: AttributeSpan): boolean {
    return span.end < this.#range.end && isSelfContained(this.#tokens, span);
  }

  /** The old text, where putting the record together anew may have dropped some of it. */
  #asComment(): Piece[] {
    const { start, end } = this.#range;
    const { bytes } = this.#tokens;
    const breaks: Patch[] = [];
    for (let at = start + 1; at < end; at++) {
      if (textEnd(bytes, at - 1, "*/") >= 0) breaks.push(insertion(at, [" "]));
    }
    if (this.isSound && breaks.length === 0) return [];
    if (start < this.#openCommentStart) return [" /* was: ", ...patched(this.#range, breaks), " */"];
    // The end of a comment would close the open one, and hide all records since. A string does no such harm.
    return [` was '${latin1(bytes, start, end).replace(/[^\w .,$]/g, escapedByte)}';`];
  }
}

function escapedByte(byte: string): string {
  return `\\X\\${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}
