/** A part of the file that was read. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** New text, one character for each byte, or old text that is kept. */
export type Piece = string | Range;

/** What takes the place of a range. */
export interface Patch extends Range {
  readonly pieces: Iterable<Piece>;
}

/** The range with the patches, which come in order, applied. */
export function* patched({ start, end }: Range, patches: Iterable<Patch>): Iterable<Piece> {
  let at = start;
  for (const patch of patches) {
    if (patch.start > at) yield { start: at, end: patch.start };
    yield* patch.pieces;
    at = Math.max(at, patch.end);
  }
  if (end > at) yield { start: at, end };
}

export function insertion(at: number, pieces: Iterable<Piece>): Patch {
  return { start: at, end: at, pieces };
}

export function withCommas(items: readonly (readonly Piece[])[]): Piece[] {
  return items.flatMap((item, index) => (index === 0 ? item : [",", ...item]));
}
