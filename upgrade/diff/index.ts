export type { Breaks, Change, ChangeDetail, ChangeKind } from "./change.js";
export { diff, type DiffOptions, type DiffResult } from "./diff.js";
