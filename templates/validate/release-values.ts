import { forgetDerivedValues } from "../model/derived.js";
import type { Instance } from "../model/instance.js";
import type { Store } from "../model/store.js";

/** A longer record keeps its values, or a list that many others read would be decoded again and again. */
const MAX_RELEASED_LENGTH = 2000;

/**
 * Lets go of the values that a pass over the rows decodes, batch by batch. So the memory that the pass takes follows the
 * number of instances, not their contents.
 */
export class ValueRelease {
  readonly #store: Store;
  readonly #batchSize: number;
  /** By batch: the instances that were decoded ahead of it. Keeping their values till then saves decoding them twice. */
  readonly #ahead = new Map<number, Instance[]>();

  constructor(store: Store, batchSize: number) {
    this.#store = store;
    this.#batchSize = batchSize;
  }

  /** Runs `action`, which must not edit, as the batch that starts at this row. */
  batch(start: number, action: () => void): void {
    const batch = start / this.#batchSize;
    const decoded = (this.#store.decoded = this.#ahead.get(batch) ?? []);
    this.#ahead.delete(batch);
    try {
      action();
    } finally {
      this.#store.decoded = undefined;
    }
    forgetDerivedValues();
    for (const instance of decoded) {
      const own = Math.floor(instance.$row / this.#batchSize);
      if (own <= batch) this.#release(instance);
      else if (this.#ahead.get(own)?.push(instance) === undefined) this.#ahead.set(own, [instance]);
    }
  }

  #release(instance: Instance): void {
    const { source, edited } = this.#store;
    // A caller may have edited it between two batches.
    if ((source?.length(instance.$row) ?? Infinity) <= MAX_RELEASED_LENGTH && !edited.has(instance))
      instance.$values = undefined;
  }
}
