import { expectation, holdsEntities } from "../../templates/step/value-decoder.js";
import {
  describeType,
  type AggregateType,
  type SelectType,
  type ValueType,
} from "../../templates/schema/value-type.js";
import { Draft, isLink, type Content, type Item, type Reference } from "../drafts.js";
import { isBlank } from "../frames/tags.js";
import { quoted } from "../problems.js";
import { completeList, rowsOf, wordsOf } from "./lists.js";
import { simpleValue } from "./simple.js";
import { reject, type Site } from "./site.js";

/**
 * The value of a type that an item gives. It is `undefined` where there is none, or where a problem was reported.
 * What is frozen is final. The rest still has drafts and references in it.
 */
export function decode(site: Site, type: ValueType, item: Item): unknown {
  if (item === undefined) return undefined;
  if (isLink(item)) return decodeLink(site, type, item);
  if (item.isNil && isEmpty(item)) return undefined;
  if (type.kind === "aggregate") return decodeList(site, type, item);
  if (type.kind === "select" && item.typeName !== undefined && !type.names.includes(item.typeName))
    return decodeTagged(site, type, item, item.typeName);
  const { items, line, text } = item;
  if (items.length > 1) return reject(site, line, `takes one value, found ${items.length}`);
  if (items.length === 1) return decode(site, type, items[0]);
  if (type.kind !== "STRING" && type.kind !== "BINARY" && isBlank(text)) return undefined;
  return decodeText(site, type, text, item);
}

function decodeLink(site: Site, type: ValueType, link: Draft | Reference): unknown {
  if (holdsEntities(type)) return type.kind === "aggregate" ? [decodeLink(site, type.element, link)] : link;
  const found = link instanceof Draft ? link.entity : "a reference";
  return reject(site, link.line, `expected ${expectation(type)}, found ${found}`);
}

function decodeText(site: Site, type: ValueType, text: string, content: Content): unknown {
  const value = simpleValue(site, type, text, content);
  return value ?? reject(site, content.line, `expected ${expectation(type)}, found ${quoted(text)}`);
}

function decodeTagged(site: Site, type: SelectType, content: Content, written: string): unknown {
  const { reading, place } = site;
  const { catalog } = reading.binding;
  const { line } = content;
  const member = catalog.valueType(written).names.find((name) => type.tags.has(name));
  if (member === undefined) return reject(site, line, `expected ${expectation(type)}, found ${written}`);
  if (member !== written)
    reading.findings.warn(place, line, `${written} is no member of ${describeType(type)}; it is read as ${member}`);
  const memberType = catalog.valueType(member);
  const value = decode(site, memberType, content);
  if (value === undefined && isEmpty(content) && !content.isNil) return reject(site, line, `${written} has no value`);
  if (value === undefined) return undefined;
  return holdsEntities(memberType) ? { $type: member, value } : Object.freeze({ $type: member, value });
}

function decodeList(site: Site, type: AggregateType, content: Content): unknown {
  const { items, line, text } = content;
  const [first] = items;
  if (items.length === 1 && first && !isLink(first) && type.names.includes(first.typeName ?? ""))
    return decodeList(site, type, { ...first, typeName: undefined });
  // Writers give an empty list for an attribute that is unset.
  if (isEmpty(content) && type.min > 0 && site.place.member.optional && !content.isRow) return undefined;
  const { element } = type;
  const isFlat = element.kind === "aggregate" && !items.some((item) => item && !isLink(item) && item.isRow);
  const leaf = isFlat ? element.element : element;
  // Only an XML attribute has to give strings as words. An element's text may be meant as one string.
  if (leaf.kind === "STRING" && content.attributes && items.length === 0 && /\S[ \t\n\r]+\S/.test(text))
    site.reading.findings.warn(site.place, line, `${quoted(text)} has no wrappers, so each word is read as an item`);
  const values: unknown[] = [];
  for (const part of items.length > 0 ? items : wordsOf(text)) {
    const value = typeof part === "string" ? decodeText(site, leaf, part, content) : decodeItem(site, leaf, part);
    // Without one of its numbers, the others would change their meaning.
    if (value === undefined && !holdsEntities(leaf)) return undefined;
    values.push(value);
  }
  const finish = (list: unknown[], listType: AggregateType): unknown =>
    holdsEntities(leaf) ? list : completeList(site, listType, list, line);
  if (!isFlat) return finish(values, type);
  const rows = rowsOf(site, element, values, content)?.map((row) => finish(row, element));
  return rows && finish(rows, type);
}

/** An item of a list cannot be unset. */
function decodeItem(site: Site, type: ValueType, item: Item): unknown {
  const { list } = site.reading.findings;
  const reported = list.length;
  const value = decode(site, type, item);
  if (value !== undefined || item === undefined || list.length > reported) return value;
  return reject(site, item.line, `expected ${expectation(type)}, found an empty item`);
}

function isEmpty({ items, text }: Content): boolean {
  return items.length === 0 && isBlank(text);
}
