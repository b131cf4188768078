import fc from "fast-check";

/** Seeded choices. */
export class Random {
  readonly #numbers: Iterator<number>;

  constructor(seed: number) {
    [this.#numbers] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
  }

  between(low: number, high: number): number {
    return low + (this.#numbers.next().value % (high - low + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  oneOf<Result>(...makers: (() => Result)[]): Result {
    return this.pick(makers)();
  }

  several<Item>(fewest: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(fewest, most) }, (_, index) => make(index));
  }
}
