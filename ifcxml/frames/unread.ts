import type { Place } from "../drafts.js";
import { quoted } from "../problems.js";
import type { Reading } from "../reading.js";
import type { XmlTag } from "../xml/index.js";
import type { Frame } from "./frame.js";
import { openInstance } from "./instance.js";
import { hasValues, isBlank, MARKUP, targetOf, typeNameOf } from "./tags.js";

/**
 * Passes over content that was reported as not read, but reads the instances in it that name their entity. Where the
 * content only repeats what is known, just those are wanted that have an id, since others may refer to them.
 */
export function salvaging(reading: Reading, wanted: "all" | "identified"): Frame {
  const frame: Frame = {
    open(tag) {
      const entity = reading.names.entity(typeNameOf(tag));
      const isWanted = targetOf(tag) === undefined && (wanted === "all" || tag.attributes.has("id"));
      return entity !== undefined && isWanted ? openInstance(reading, entity, tag, []) : frame;
    },
    text: () => undefined,
  };
  return frame;
}

/** For an element that should be empty, as a reference should. `reason` completes "is not read, because". */
export function expectingNothing(reading: Reading, tag: XmlTag, place: Place, reason: string): Frame {
  let isReported = false;
  const report = (what: string): void => {
    if (!isReported) reading.findings.warn(place, tag.line, `${what} is not read, because ${reason}`, "unread");
    isReported = true;
  };
  if (hasValues(tag)) report(`the content of <${tag.name}>`);
  return {
    open(child) {
      report(`the content of <${tag.name}>`);
      return salvaging(reading, "identified").open(child);
    },
    text(text) {
      if (!isBlank(text)) report(quoted(text));
    },
  };
}

/** For the text in an element that holds only elements. */
export function reportText({ findings }: Reading, place: Place, { name, line }: XmlTag, text: string): void {
  if (!isBlank(text)) findings.error(place, line, `the text ${quoted(text)} in <${name}> is not read`);
}

/** For the XML attributes of an element that is no instance. */
export function reportValues({ findings }: Reading, place: Place, { name, line, attributes }: XmlTag): void {
  for (const attribute of attributes.keys()) {
    if (!MARKUP.has(attribute))
      findings.error(place, line, `${attribute} is not read, because <${name}> names no entity to have it`);
  }
}
