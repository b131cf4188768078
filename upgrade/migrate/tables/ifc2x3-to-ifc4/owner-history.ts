import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const ownerHistory: Rows = { IfcOwnerHistory: { convert: dateAddition } };

/** A change now needs its date. Only that of an addition is known. */
function dateAddition({ ChangeAction, CreationDate }: Old<"IfcOwnerHistory">, draft: Draft): void {
  if (ChangeAction !== "ADDED" && ChangeAction !== "MODIFIEDADDED") return;
  draft.fill("LastModifiedDate", CreationDate, "ADDED needs a date, so it is the CreationDate");
}
