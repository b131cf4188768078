/** Replaces a part of one line. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** The edits that make the text again of what these make of it. */
export function inverseOf(text: string, edits: readonly Edit[]): Edit[] {
  return edits.map((edit) => {
    const start = offsetAfter(edit.start, edits);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}

function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

/** Where the edits move an offset. */
export function offsetAfter(offset: number, edits: readonly Edit[]): number {
  return edits.reduce((moved, edit) => (edit.end <= offset ? moved + growthOf(edit) : moved), offset);
}

/** Where an offset of the edited text was. One inside a replacement was at its start. */
export function offsetBefore(offset: number, edits: readonly Edit[]): number {
  let original = offset;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (original < edit.start) break;
    if (original < edit.start + edit.text.length) return edit.start;
    original -= growthOf(edit);
  }
  return original;
}
