/** Why a pattern is refused. The message does not repeat the pattern. */
export class PatternError extends Error {
  override readonly name = "PatternError";
  /** Where in the pattern, in UTF-16 code units from 0. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A sound pattern was given up, because it took too long on the texts that it met. */
export class SlowPatternError extends Error {
  override readonly name = "SlowPatternError";
}
