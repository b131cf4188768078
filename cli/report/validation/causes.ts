import type { Issue } from "../../../templates/index.js";
import { groupBy } from "../../../upgrade/diff/pairs.js";

/** The kinds that report a value as unreadable or missing. */
const FAULTS: readonly Issue["kind"][] = ["syntax", "reference", "attribute"];

/** Gives the finding that another follows from, unless a choice of rules left it out. */
export function causeFinder(issues: readonly Issue[]): (issue: Issue) => Issue | undefined {
  const faultsById = groupBy(issues, ({ kind, severity, id, follows }) =>
    severity === "error" && follows === undefined && FAULTS.includes(kind) ? (id ?? undefined) : undefined,
  );
  return ({ follows, message }) => {
    const faults = follows === undefined ? undefined : faultsById.get(follows);
    // `follows` names only the record. Of several faults there, the likeliest is in a value that the message shows.
    return (
      faults?.find(({ attribute }) => attribute !== undefined && message.includes(` ${attribute} = `)) ??
      faults?.find(({ kind }) => kind !== "attribute") ??
      faults?.[0]
    );
  };
}
