// What the HTML report hands to its script. The script's project checks this file too, so it imports nothing of Node's.
import type { Issue, IssueElement } from "../../../templates/validate/issue.js";

/** What the findings of one group have in common. */
export interface Heading {
  readonly title: string;
  readonly severity: Issue["severity"];
  readonly requirement: string | undefined;
  /** A page of the specification. */
  readonly link: string | undefined;
}

/** `heading`, `element` and `cause` are positions in the file's lists. */
export interface PageFinding {
  readonly heading: number;
  readonly element: number | undefined;
  readonly cause: number | undefined;
  readonly line: number | null;
  readonly message: string;
}

export interface PageFile {
  readonly file: string;
  readonly headings: readonly Heading[];
  readonly elements: readonly IssueElement[];
  /** Group by group, with each cause before its consequences. */
  readonly findings: readonly PageFinding[];
}
