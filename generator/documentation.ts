export interface Description {
  /** Markdown. */
  readonly text: string;
  /** The note that says so, for something that is deprecated. */
  readonly deprecation: string | undefined;
}

export interface Part {
  readonly kind: "attribute" | "item" | "rule";
  readonly name: string;
}

/** Prose about a declaration, or about one of its attributes, items or rules. */
export type Documentation = (declaration: string, part?: Part) => Description | undefined;
