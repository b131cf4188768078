import { BindgenError } from "../../express/errors.js";
import type { MigrationEntry, MigrationReport } from "./report.js";

/** A `strict` migration would have dropped something. */
export class DropError extends BindgenError {
  /** All that the migration would have done. */
  readonly report: MigrationReport;

  constructor(report: MigrationReport, { entity, attribute, id, reason }: MigrationEntry) {
    const subject = `${entity ?? "the file"}${attribute === undefined ? "" : `.${attribute}`}${id === null ? "" : ` #${id}`}`;
    super(
      `A strict migration allows no drop. The first is of ${subject}: ${reason}. This error's report has them all.`,
    );
    this.report = report;
  }
}
