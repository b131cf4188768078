import type { Store } from "../../../templates/model/store.js";
import { originalFileOf } from "./carried-source.js";
import type { OriginalFile } from "./original-file.js";
import { forEachRow, type Progress } from "./progress.js";
import { recordTestOf } from "./record-tests.js";
import type { Tables } from "./tables.js";
import { ValueTests } from "./value-tests.js";

/**
 * One pass over the original file, which tells how far each record can be carried as it stands. It goes by the schemas
 * and the tables' data. What their functions do to a record, or to one that it refers to, shows only as the steps run.
 */
export class Survey {
  /** Absent for a model that was not read from a STEP file. Then nothing is carried. */
  readonly file: OriginalFile | undefined;
  readonly #steps: readonly Tables[];
  /** By row: the number of steps that leave the record unchanged. */
  readonly #reach: Uint8Array;

  constructor(store: Store, steps: readonly Tables[], progress: Progress) {
    const file = (this.file = originalFileOf(store));
    const reach = (this.#reach = new Uint8Array(file?.source.count ?? 0));
    this.#steps = steps;
    const valueTests = new Map(steps.map((tables) => [tables, new ValueTests(tables, store)]));
    const testsByCode = store.binding.kinds.map((kind) =>
      kind ? Array.from(valueTests, ([tables, tests]) => recordTestOf(kind.layout.name, tables, tests)) : [],
    );
    forEachRow(reach.length, progress, (row) => {
      const values = file?.regularValues(row);
      const tests = testsByCode[store.rows.codes[row] ?? 0];
      if (values === undefined || tests === undefined) return;
      let passed = 0;
      while (tests[passed]?.(values)) passed++;
      reach[row] = passed;
    });
  }

  isUnchanged(row: number, step: Tables): boolean {
    return (this.#reach[row] ?? 0) > this.#steps.indexOf(step);
  }

  /** From now on the file's record does not stand for the instance. */
  giveUp(row: number): void {
    this.#reach[row] = 0;
  }
}
