import type { Instance } from "./instance.js";

/**
 * A number or string whose value does not say all that the file's text does: an integer beyond 2^53, a real too small
 * for a double, or a string with bytes that could not be decoded. Whatever prints the value anew prints the text.
 */
export interface InexactLiteral {
  /** The name of the attribute that holds it, at any depth. */
  readonly attribute: string;
  readonly value: number | string;
  /**
   * One character for each byte; a large integer has no point, whatever its type. `undefined` for an exact literal with
   * the same value as an inexact one in its attribute, which is listed so that each text finds its place.
   */
  readonly text: string | undefined;
}

/** In the order of their values. */
export function inexactLiteralsOf(instance: Instance): readonly InexactLiteral[] {
  const store = instance.$store;
  return store?.carriedLiterals.get(instance) ?? store?.source?.inexactLiterals(instance) ?? [];
}
