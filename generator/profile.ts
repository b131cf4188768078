import type { Phrases } from "./sentences/phrases.js";

/** What the bindings of a family of schemas get beyond what their EXPRESS says. */
export interface Profile {
  /** Lines for each file's header. */
  readonly credit: readonly string[];
  /** The runtime's export that holds the family's conventions. */
  readonly conventions?: string;
  /** The runtime's export that holds what the family adds to validation. */
  readonly checks?: string;
  /** The runtime's functions that each binding of the family exports. */
  readonly helpers?: readonly string[];
  /** `Owner.name` of the required attributes that those conventions let `create` fill in. */
  readonly filledIn: readonly string[];
  /** The address of a declaration's page in the specification. */
  readonly link?: ((name: string) => string) | undefined;
  /** How the rules' sentences word calls of the schema's functions. */
  readonly phrases?: Phrases | undefined;
}
