import type { Instance } from "../templates/model/instance.js";
import type { Problem, RecordProblem } from "../templates/model/problem.js";
import type { Store } from "../templates/model/store.js";

/**
 * Runs a check, and gives in file order what could not be read of the file as a whole and of the records that the check
 * came upon. It reads no record of its own accord.
 */
export function watchForDamage<Result>(store: Store, check: () => Result): { result: Result; damage: Problem[] } {
  const decoded: Instance[] = (store.decoded = []);
  let result: Result;
  try {
    result = check();
  } finally {
    store.decoded = undefined;
  }
  const ofFile = store.fileProblems().filter(({ kind, severity }) => severity === "error" && kind !== "header");
  const ofRecords = store.source?.allRecordProblems?.() ?? decoded.flatMap((each) => store.recordProblems(each));
  return { result, damage: [...ofFile, ...ofRecords.filter(isLoss)].sort((a, b) => a.line - b.line) };
}

function isLoss({ code, severity }: RecordProblem): boolean {
  return code === "unread" && severity === "error";
}

export function damageWarning(file: string, damage: readonly Problem[]): string | undefined {
  const [first] = damage;
  if (first === undefined) return undefined;
  const others = damage.length > 1 ? ` (and ${damage.length - 1} more, which a full validation lists)` : "";
  return `${file}:${first.line}: warning: the file is damaged, so the verdicts may be wrong: ${first.message}${others}`;
}
