import { Reference, type Content, type Item, type Place } from "../drafts.js";
import type { Reading } from "../reading.js";
import type { XmlTag } from "../xml/index.js";
import type { Frame } from "./frame.js";
import { openInstance } from "./instance.js";
import { hasSubstance, isBlank, isNil, targetOf, typeNameOf } from "./tags.js";
import { expectingNothing, reportText, reportValues, salvaging } from "./unread.js";

const SIMPLE_WRAPPER = /^(boolean|logical|decimal|double|integer|long|number|string|hexBinary)-wrapper$/i;
const ROW = /^(Seq|List)-/i;

/** Values are decoded by recursion. None of IFC's takes more than three elements inside one another. */
const MAX_WRAPPERS = 8;

/** For an element that is a reference, or that names an entity. `undefined` for any other. */
export function openLink(reading: Reading, tag: XmlTag, place: Place, into: Item[]): Frame | undefined {
  const target = targetOf(tag);
  if (target !== undefined) {
    into.push(new Reference(target, tag));
    return expectingNothing(reading, tag, place, "the element is a reference");
  }
  const name = typeNameOf(tag);
  if (!reading.names.isForEntity(name)) return undefined;
  return isNil(tag) && !hasSubstance(tag)
    ? openContent(reading, tag, place, into)
    : openInstance(reading, name, tag, into);
}

/** For an element that holds text or items. */
export function openContent(reading: Reading, tag: XmlTag, place: Place, into: Item[], depth = 0): Frame {
  const { name, line, attributes } = tag;
  const typeName = reading.names.type(typeNameOf(tag));
  const content: Content = {
    line,
    typeName,
    isRow: ROW.test(name),
    isNil: isNil(tag),
    attributes,
    items: [],
    text: "",
  };
  into.push(content);
  reportValues(reading, place, tag);
  return {
    open: (child) =>
      openLink(reading, child, place, content.items) ?? openWrapper(reading, child, place, content, depth),
    text(text) {
      if (content.items.length === 0 || !isBlank(text)) content.text += text;
    },
    close() {
      if (content.items.length > 0) reportText(reading, place, tag, content.text);
    },
  };
}

function openWrapper(reading: Reading, tag: XmlTag, place: Place, { items }: Content, depth: number): Frame {
  const { name, line } = tag;
  const isKnown = SIMPLE_WRAPPER.test(name) || ROW.test(name) || reading.names.type(typeNameOf(tag)) !== undefined;
  if (isKnown && depth < MAX_WRAPPERS) return openContent(reading, tag, place, items, depth + 1);
  const reason = isKnown ? "it is nested too deeply" : `${reading.binding.catalog.schema.name} has no such type`;
  reading.findings.error(place, line, `<${name}> is not read, because ${reason}`);
  items.push(undefined);
  return salvaging(reading, "all");
}
