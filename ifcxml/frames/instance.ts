import type { EntityKind } from "../../templates/model/entity-kind.js";
import type { Member } from "../../templates/schema/layout.js";
import type { Draft, Item } from "../drafts.js";
import { isDeclarationName, memberNamed } from "../names.js";
import { quoted } from "../problems.js";
import type { Reading } from "../reading.js";
import { assignValues, type Given } from "../values/assign.js";
import { localName, type XmlTag } from "../xml/index.js";
import { openAttribute } from "./attribute.js";
import type { Frame } from "./frame.js";
import { MARKUP } from "./tags.js";
import { expectingNothing, reportText, salvaging } from "./unread.js";

/** For an element that is an instance. Its draft goes `into` the items of the element around it. */
export function openInstance(reading: Reading, entity: string, tag: XmlTag, into: Item[]): Frame {
  const draft = reading.addDraft(entity, tag);
  into.push(draft);
  return draft.kind ? new InstanceFrame(reading, draft, draft.kind, tag) : salvaging(reading, "all");
}

/** Takes any attribute or inverse as an XML attribute or as a child, so that one frame serves both layouts. */
class InstanceFrame implements Frame {
  readonly #reading: Reading;
  readonly #draft: Draft;
  readonly #kind: EntityKind;
  readonly #tag: XmlTag;
  readonly #given: Given[] = [];

  constructor(reading: Reading, draft: Draft, kind: EntityKind, tag: XmlTag) {
    this.#reading = reading;
    this.#draft = draft;
    this.#kind = kind;
    this.#tag = tag;
    for (const [name, text] of tag.attributes) if (!MARKUP.has(name)) this.#addXmlAttribute(name, text);
    const type = tag.attributes.get("type")?.trim();
    if (type && !isDeclarationName(localName(type)))
      reading.findings.warn(
        { draft },
        tag.line,
        `the type ${quoted(type)} is not read, because it is no entity`,
        "unread",
      );
  }

  open(tag: XmlTag): Frame {
    const reading = this.#reading;
    const member = this.#member(tag.name, tag.line);
    if (member === undefined) return salvaging(reading, "all").open(tag);
    const place = { draft: this.#draft, member };
    if (member.derivation) return expectingNothing(reading, tag, place, "the attribute is derived");
    const items: Item[] = [];
    this.#given.push({ member, items, line: tag.line });
    return openAttribute(reading, tag, place, items);
  }

  text(text: string): void {
    reportText(this.#reading, { draft: this.#draft }, this.#tag, text);
  }

  close(): void {
    assignValues(this.#reading, this.#draft, this.#given);
  }

  #addXmlAttribute(name: string, text: string): void {
    const { line } = this.#tag;
    const member = this.#member(name, line);
    if (member?.derivation) {
      const message = `${quoted(text)} is not read, because the attribute is derived`;
      this.#reading.findings.warn({ draft: this.#draft, member }, line, message, "unread");
    } else if (member) {
      const content = { line, typeName: undefined, isRow: false, isNil: false, attributes: undefined, items: [], text };
      this.#given.push({ member, items: [content], line });
    }
  }

  #member(name: string, line: number): Member | undefined {
    const draft = this.#draft;
    const member = memberNamed(this.#kind.layout, name);
    if (member === undefined)
      this.#reading.findings.error(
        { draft },
        line,
        `${name} is not read, because ${draft.entity} has no such attribute`,
      );
    return member;
  }
}
