export interface XmlPosition {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
}

/** Text that is not well-formed XML, or that goes beyond a limit. */
export class XmlError extends Error implements XmlPosition {
  override readonly name = "XmlError";
  /** The message without the position. */
  readonly reason: string;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, { line, column }: XmlPosition) {
    super(`Line ${line}, column ${column}: ${reason}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}
