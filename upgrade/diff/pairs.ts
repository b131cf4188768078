/** A function of each side. Two things pair up where it gives both the same text, and nothing else that text. */
export type Likeness<Item> = readonly [
  before: (item: Item) => string | undefined,
  after: (item: Item) => string | undefined,
];

type Condition<Item> = (before: Item, after: Item) => boolean;

/** Which item of one list is which of another. */
export class Pairs<Item> {
  readonly forward = new Map<Item, Item>();
  readonly backward = new Map<Item, Item>();
  readonly #before: readonly Item[];
  readonly #after: readonly Item[];

  /** Starts with the items whose names differ in letter case at most. */
  constructor(
    before: Iterable<Item>,
    after: Iterable<Item>,
    nameOf: (item: Item) => string,
    accepts?: Condition<Item>,
  ) {
    this.#before = [...before];
    this.#after = [...after];
    const upperName = (item: Item): string => nameOf(item).toUpperCase();
    this.match([nameOf, nameOf], accepts).match([upperName, upperName], accepts);
  }

  get removed(): Item[] {
    return this.#before.filter((item) => !this.forward.has(item));
  }

  get added(): Item[] {
    return this.#after.filter((item) => !this.backward.has(item));
  }

  /** The pairs, in the order of the first list. */
  get kept(): [Item, Item][] {
    return this.#before.flatMap((item): [Item, Item][] => {
      const other = this.forward.get(item);
      return other === undefined ? [] : [[item, other]];
    });
  }

  /** Pairs up more of what is left. */
  match([before, after]: Likeness<Item>, accepts: Condition<Item> = () => true): this {
    const candidates = groupBy(this.added, after);
    for (const [key, group] of groupBy(this.removed, before)) {
      const possible = group.flatMap((a) =>
        (candidates.get(key) ?? []).flatMap((b) => (accepts(a, b) ? { a, b } : [])),
      );
      for (const { a, b } of possible) {
        if (possible.filter((pair) => pair.a === a || pair.b === b).length > 1) continue;
        this.forward.set(a, b);
        this.backward.set(b, a);
      }
    }
    return this;
  }
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

export function sameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}
