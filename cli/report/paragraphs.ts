/** The lines of those blocks that have any, with an empty line between two blocks. */
export function paragraphs(blocks: readonly (readonly string[])[]): string[] {
  return blocks.flatMap((lines) => (lines.length === 0 ? [] : ["", ...lines])).slice(1);
}
