export type { Breaks, Change, ChangeDetail, ChangeKind, PropertyChange } from "./change.js";
export { diff, type DiffOptions, type DiffResult } from "./diff.js";
