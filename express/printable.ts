/** C0, DEL and C1, the line and paragraph separators, and the marks that change the direction of writing. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line of text that cannot steer a terminal, or pass for two lines. */
export function printable(line: string, replace: (control: string) => string = standIn): string {
  return line.replace(CONTROLS, replace);
}

function standIn(control: string): string {
  return control === "\t" ? " " : "\uFFFD";
}
