import { isAggregate } from "../../templates/model/instance.js";
import { isTuple } from "../../templates/schema/bounds.js";
import { describeType, type AggregateType } from "../../templates/schema/value-type.js";
import { holdsEntities } from "../../templates/step/value-decoder.js";
import { isLink, type Content, type Draft } from "../drafts.js";
import { reject, type Site } from "./site.js";

/** The items of a list that is written as text. */
export function* wordsOf(text: string): Generator<string> {
  for (const [word] of text.matchAll(/[^ \t\n\r]+/g)) yield word;
}

/** The final form of a list whose unreadable items are `undefined`. A list of instances is of use without them. */
export function completeList(site: Site, type: AggregateType, items: readonly unknown[], line: number): unknown {
  const isWhole = !items.includes(undefined);
  if (!isWhole && !holdsEntities(type)) return undefined;
  // A copy has no spare capacity.
  const kept = isWhole ? items.slice() : items.filter((item) => item !== undefined);
  if (!isTuple(type) || (kept.length >= type.min && kept.length <= type.max)) return Object.freeze(kept);
  const sizes = type.min === type.max ? `${type.min}` : `${type.min} to ${type.max}`;
  return isWhole ? reject(site, line, `${describeType(type)} takes ${sizes} items, found ${kept.length}`) : undefined;
}

/** Cuts a nested list that is written flat into its rows. */
export function rowsOf(site: Site, row: AggregateType, items: unknown[], content: Content): unknown[][] | undefined {
  const { length } = items;
  if (length === 0) return [];
  const fits = (size: number | undefined): size is number =>
    size !== undefined && Number.isInteger(size) && size >= row.min && size <= row.max && length % size === 0;
  const size = [
    row.min === row.max ? row.min : undefined,
    declaredRowLength(content, length),
    impliedRowLength(site.place.draft, length),
    length < 2 * row.min ? length : undefined,
  ].find(fits);
  if (size !== undefined)
    return Array.from({ length: length / size }, (_, at) => items.slice(at * size, (at + 1) * size));
  const numbered = row.min === row.max ? undefined : rowsByPosition(content, items);
  if (numbered?.every((each) => each.length >= row.min && each.length <= row.max)) return numbered;
  const fault = row.min === row.max ? `make no rows of ${row.min}` : "have no arraySize that tells their rows";
  reject(site, content.line, `its ${length} items ${fault}`);
  return undefined;
}

function declaredRowLength({ attributes }: Content, length: number): number | undefined {
  const [rows = 0, columns = 0] = Array.from(wordsOf(attributes?.get("arraySize") ?? ""), Number);
  return rows * columns === length ? columns : undefined;
}

/** What IFC's rules demand of a B-spline surface's control points and weights, and of a load's locations. */
function impliedRowLength({ kind, values }: Draft, length: number): number | undefined {
  const [multiplicities, degree, loads] = ["VMultiplicities", "VDegree", "Values"].map(
    (name) => values[kind?.layout.byName.get(name)?.position ?? -1],
  );
  if (isAggregate(loads)) return length / loads.length;
  if (!isAggregate(multiplicities)) return undefined;
  return multiplicities.reduce((sum: number, each) => sum + Number(each), 0) - Number(degree) - 1;
}

/** The last resort, since writers get `pos` wrong: a row ends where the first of an item's two indices changes. */
function rowsByPosition(content: Content, items: readonly unknown[]): unknown[][] | undefined {
  const rows: unknown[][] = [];
  let current: string | undefined;
  for (const [at, item] of content.items.entries()) {
    const [row, column] = wordsOf((isLink(item) ? item.position : item?.attributes?.get("pos")) ?? "");
    if (column === undefined) return undefined;
    if (row !== current) rows.push([]);
    rows.at(-1)?.push(items[at]);
    current = row;
  }
  return rows.length > 0 ? rows : undefined;
}
