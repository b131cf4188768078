import { Tally } from "../express/identity.js";
import { forEachReference, type Instance } from "../model/instance.js";
import type { Mentions } from "../model/record-source.js";
import { grown, rowsWith, type Rows } from "../model/rows.js";
import { forEachMention } from "./mentions.js";
import type { AttributeSpan } from "./record-decoder.js";
import type { StepSource } from "./source.js";

/** The mentions of each record as a linked list in typed arrays: eight bytes a reference, and nothing is decoded. */
export class MentionIndex implements Mentions {
  readonly #source: StepSource;
  /** By row: its last link, or 0. */
  readonly #lastLinks: Uint32Array;
  /** In pairs: the row that mentions, and the link before. */
  #links: Uint32Array = new Uint32Array(1024);
  /** By row: the offset of text between records that mentions it. */
  readonly #strays = new Map<number, number>();
  /** By row: a later row with the same id. */
  readonly #repeats = new Map<number, number>();
  /** For faulty records: the positions of each id that was not read. */
  readonly #unread = new Map<Instance, Map<number, number[]>>();

  constructor(source: StepSource, rows: Rows) {
    const { input, headerSection, scanner } = source.file;
    const { count, starts, ends, codes } = source.index;
    const lastLinks = (this.#lastLinks = new Uint32Array(count));
    this.#source = source;
    let row = 0;
    let link = 0;
    let gap = headerSection.end;
    const visitRecord = (id: number): void => {
      const target = rows.find(id);
      const last = lastLinks[target];
      if (last === undefined || (last > 0 && this.#links[last] === row)) return;
      if ((link += 2) === this.#links.length) this.#links = grown(this.#links);
      this.#links[link] = row;
      this.#links[link + 1] = last;
      lastLinks[target] = link;
    };
    const visitGap = (id: number): void => {
      if (lastLinks[rows.find(id)] !== undefined) this.#strays.set(rows.find(id), scanner.skipTrivia(gap));
    };
    for (; row < count; gap = ends[row++] ?? 0) {
      forEachMention(input.bytes, gap - 1, starts[row] ?? 0, visitGap);
      forEachMention(input.bytes, starts[row] ?? 0, ends[row] ?? 0, visitRecord);
    }
    forEachMention(input.bytes, gap - 1, input.bytes.length, visitGap);
    for (const opaque of rowsWith(codes, 0).reverse()) this.#repeats.set(rows.find(rows.ids[opaque] ?? 0), opaque);
  }

  rows(row: number): number[] {
    const links = this.#links;
    const rows: number[] = [];
    for (let link = this.#lastLinks[row] ?? 0; link > 0; link = links[link + 1] ?? 0) rows.push(links[link] ?? 0);
    return rows.reverse();
  }

  strayLine(row: number): number | undefined {
    const offset = this.#strays.get(row);
    return offset === undefined ? undefined : this.#source.file.lines.at(offset);
  }

  repeatLine(row: number): number | undefined {
    const repeat = this.#repeats.get(row);
    return repeat === undefined ? undefined : this.#source.line(repeat);
  }

  unreadPositions(referrer: Instance, id: number): readonly number[] {
    const { $kind, $row } = referrer;
    if (!this.#unread.has(referrer) && ($kind.layout.descriptor.opaque || this.#source.recordProblems($row).length > 0))
      this.#examine(referrer);
    return this.#unread.get(referrer)?.get(id) ?? [];
  }

  #examine(referrer: Instance): void {
    const { file, index } = this.#source;
    const spans: AttributeSpan[] = [];
    const values = this.#source.decode(referrer, spans);
    const unread = new Map<number, number[]>();
    const compare = (start: number, end: number, position = -1): void => {
      const read = new Tally();
      forEachReference(values[position], ({ $id }) => read.add($id));
      forEachMention(file.input.bytes, start - 1, end, (id) => {
        if (!read.take(id)) unread.set(id, [...new Set(unread.get(id)).add(position)]);
      });
    };
    for (const { start, end, slot } of spans) compare(start, end, slot?.position);
    compare(spans.at(-1)?.end ?? (index.starts[referrer.$row] ?? 0) + 1, index.ends[referrer.$row] ?? 0);
    this.#unread.set(referrer, unread);
  }
}
