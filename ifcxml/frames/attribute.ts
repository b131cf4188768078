import type { Member } from "../../templates/schema/layout.js";
import type { Item, Place } from "../drafts.js";
import { exceptionFor } from "../exceptions.js";
import { isDeclarationName } from "../names.js";
import type { Reading } from "../reading.js";
import type { XmlTag } from "../xml/index.js";
import { openContent, openLink } from "./content.js";
import type { Frame } from "./frame.js";
import { openInstance } from "./instance.js";
import { hasValues, isBlank, isNil } from "./tags.js";

/** For an element that is named after an attribute. It is an instance, refers to one, or holds the value. */
export function openAttribute(reading: Reading, tag: XmlTag, place: Place & { member: Member }, into: Item[]): Frame {
  const link = openLink(reading, tag, place, into);
  if (link !== undefined) return link;
  const declared = reading.binding.catalog.valueType(place.member.type);
  const type = declared.kind === "aggregate" ? declared.element : declared;
  if (type.kind !== "entity") return openContent(reading, tag, place, into);
  const asInstance = (): Frame => openInstance(reading, type.entity, tag, into);
  const asHolder = (): Frame => openContent(reading, tag, place, into);
  if (hasValues(tag)) return asInstance();
  if (tag.attributes.has("id")) return undecided(asInstance, asHolder, asInstance);
  if (isNil(tag)) return asHolder();
  const isOne = declared === type || exceptionFor(place.member) === "inverse-one";
  return undecided(asInstance, asHolder, isOne && reading.layout === "ifcXML" ? asInstance : asHolder);
}

/** A tag without values may be an instance of the declared entity, or hold instances. The first thing inside tells which. */
function undecided(asInstance: () => Frame, asHolder: () => Frame, whenEmpty: () => Frame): Frame {
  let frame: Frame | undefined;
  return {
    open(child) {
      frame ??= isDeclarationName(child.name) || child.name.includes("-") ? asHolder() : asInstance();
      return frame.open(child);
    },
    text(text) {
      if (!isBlank(text)) (frame ??= asHolder()).text(text);
    },
    close() {
      (frame ?? whenEmpty()).close?.();
    },
  };
}
