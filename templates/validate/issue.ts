export const ISSUE_KINDS = [
  "syntax",
  "header",
  "attribute",
  "reference",
  "inverse",
  "unique",
  "where",
  "global",
] as const;

/** One finding of `validate`. */
export interface Issue {
  readonly kind: (typeof ISSUE_KINDS)[number];
  readonly severity: "error" | "warning";
  /** For `inverse`, `unique`, `where` and `global`: the declaring entity, type or rule, a dot, and the label. */
  readonly rule?: string;
  /** `null` for the header, the file as a whole and a global rule. */
  readonly id: number | null;
  /** Where the record starts. `null` for an instance that was created in memory, and for a global rule. */
  readonly line: number | null;
  readonly message: string;
  readonly entity?: string;
  readonly attribute?: string;
  /** For `inverse`, `unique`, `where` and `global`: what the rule demands, as an English sentence. */
  readonly requirement?: string;
  /** The instance itself, or the nearest element whose shape, placement, property, material or relationship it is. */
  readonly element?: IssueElement;
  /** The id of the record whose unreadable or missing value this verdict rests on. */
  readonly follows?: number;
}

/** What a person would look for in the program that wrote the model. */
export interface IssueElement {
  readonly id: number;
  readonly entity: string;
  readonly globalId: string | null;
  readonly name: string | null;
}

export interface ValidateOptions {
  /** Check only these: a rule (`Owner.label`), all rules of a declaration (`Owner`), or a kind. */
  readonly rules?: readonly string[] | undefined;
  /** Leave these out. They are named as in `rules`. */
  readonly ignore?: readonly string[] | undefined;
  /** Stop after this many findings, with a last one that says so. Default: 1,000,000. */
  readonly maxIssues?: number | undefined;
  /** Called now and then with the number of records done. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
