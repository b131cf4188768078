import type { ValidationReport } from "../../../releases/validate-file.js";
import type { Line } from "../../terminal.js";

/** A file that could not be checked. */
export interface Refusal {
  readonly file: string;
  readonly line: number | null;
  readonly message: string;
}

export interface ReportOptions {
  readonly showsAll: boolean;
  readonly isLast: boolean;
  /** The model was not validated, so the lack of findings says nothing. */
  readonly idsOnly?: boolean;
}

type Lines = Iterable<Line> & object;

/** One `--format`. Each file is printed as soon as it is checked, so that only one is in memory. */
export interface Format {
  readonly start?: () => Lines;
  readonly report: (report: ValidationReport, options: ReportOptions) => Lines;
  /** Standard error has the message in any case. */
  readonly refusal?: (refusal: Refusal) => Lines;
  readonly end?: () => Lines;
}
