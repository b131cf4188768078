/**
 * The words for a call of one function. `{1}` stands for its first argument, and `{1.Name}` for an attribute of that.
 * A phrase starts as it would in the middle of a sentence.
 */
export interface Phrase {
  /** What it takes for the function not to return FALSE, as a clause with "must" or "may". */
  readonly demand?: string;
  /** What the function returns, as a noun. */
  readonly value?: string;
  /** What either of two arguments is to the other, `{2}`, where the result is 0. */
  readonly whenZero?: string;
  /** The result is never below 0, so that "greater than 0" means "not 0". */
  readonly isMagnitude?: boolean;
}

/** By a function's name, or by `Function.Attribute` for an attribute of its result. */
export type Phrases = ReadonlyMap<string, Phrase>;
