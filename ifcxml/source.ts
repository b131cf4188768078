import type { Header } from "../templates/model/header.js";
import type { Instance } from "../templates/model/instance.js";
import {
  listProblems,
  NO_PROBLEMS,
  type CodedProblem,
  type OpaqueRecord,
  type Problem,
  type RecordProblem,
} from "../templates/model/problem.js";
import type { Mentions, RecordSource } from "../templates/model/record-source.js";
import type { Watcher } from "../templates/model/store.js";
import type { Member } from "../templates/schema/layout.js";
import { toProblem } from "./problems.js";
import type { Reading } from "./reading.js";

const NO_MENTIONS: Mentions = {
  rows: () => [],
  strayLine: () => undefined,
  repeatLine: () => undefined,
  unreadPositions: () => [],
};

/**
 * What is kept of an ifcXML file: its lines and problems. It holds no records, because the instances have their values
 * from the start, and are edited and written as those created in memory are.
 */
export class XmlSource implements RecordSource, Watcher {
  readonly header: Header;
  readonly count = 0;
  readonly #highestId: number;
  readonly #lines: Uint32Array;
  readonly #problems: RecordProblem[] = [];
  readonly #fileProblems: CodedProblem[] = [];
  readonly #problemsByRow = new Map<number, RecordProblem[]>();
  readonly #opaque: readonly OpaqueRecord[];

  constructor({ drafts, findings, opaque }: Reading, header: Header, highestId: number) {
    this.header = header;
    this.#highestId = highestId;
    this.#lines = Uint32Array.from(drafts.flatMap(({ instance, line }) => (instance ? line : [])));
    this.#opaque = Array.from(opaque, ([{ id, line, entity }, rest]) => ({ id, line, entity, ...rest }));
    for (const finding of findings.list.sort((a, b) => a.line - b.line)) {
      const problem = toProblem(finding);
      const row = finding.draft?.instance?.$row;
      this.#problems.push(problem);
      if (row === undefined) this.#fileProblems.push(problem);
      else if (this.#problemsByRow.get(row)?.push(problem) === undefined) this.#problemsByRow.set(row, [problem]);
    }
  }

  /** An attribute that was edited no longer has the file's problems. */
  update({ $row }: Instance, { position }: Member): void {
    const rest = this.#problemsByRow.get($row)?.filter((problem) => problem.position !== position);
    if (rest !== undefined) this.#problemsByRow.set($row, rest);
  }

  line(row: number): number | undefined {
    return this.#lines[row];
  }

  recordProblems(row: number): readonly RecordProblem[] {
    return this.#problemsByRow.get(row) ?? NO_PROBLEMS;
  }

  allRecordProblems(): RecordProblem[] {
    return [...this.#problemsByRow.values()].flat();
  }

  fileProblems(): Problem[] {
    return listProblems(this.#fileProblems);
  }

  problems(): readonly CodedProblem[] {
    return this.#problems;
  }

  opaqueRecords(): readonly OpaqueRecord[] {
    return this.#opaque;
  }

  highestId(): number {
    return this.#highestId;
  }

  decode(): unknown[] {
    return [];
  }

  inexactLiterals(): readonly never[] {
    return [];
  }

  canAmend(): boolean {
    return true;
  }

  indexMentions(): Mentions {
    return NO_MENTIONS;
  }

  length(): number {
    return Infinity;
  }
}
