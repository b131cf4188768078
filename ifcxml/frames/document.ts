import { HEADER_ELEMENTS } from "../header.js";
import { isContainer, isHeader, isSchemaNote } from "../prolog.js";
import type { Reading } from "../reading.js";
import type { XmlTag } from "../xml/index.js";
import { openLink } from "./content.js";
import type { Frame } from "./frame.js";
import { hasSubstance, isNil, targetOf } from "./tags.js";
import { expectingNothing, reportText, reportValues, salvaging } from "./unread.js";

export function documentFrame(reading: Reading): Frame {
  return { open: (root) => containerFrame(reading, root), text: () => undefined };
}

/** For the root, and for a `uos`. */
function containerFrame(reading: Reading, container: XmlTag): Frame {
  return {
    open(tag) {
      if (isContainer(tag)) return containerFrame(reading, tag);
      if (isHeader(tag)) return headerFrame(reading, tag);
      if (isSchemaNote(tag)) return salvaging(reading, "all");
      if (isNil(tag) && !hasSubstance(tag) && targetOf(tag) === undefined)
        return expectingNothing(reading, tag, {}, "the element is nil");
      return openLink(reading, tag, {}, []) ?? unread(reading, tag, "it is no instance");
    },
    text(text) {
      reportText(reading, {}, container, text);
    },
  };
}

function headerFrame(reading: Reading, header: XmlTag): Frame {
  reportValues(reading, {}, header);
  return {
    open(tag) {
      const name = tag.name.toLowerCase();
      const field = HEADER_ELEMENTS.get(name);
      if (field === undefined) return unread(reading, tag, "the header has no such field");
      const texts = reading.header.get(name) ?? [];
      if (texts.length > 0 && !field.isList) return unread(reading, tag, "the header has it already");
      reading.header.set(name, texts);
      reportValues(reading, {}, tag);
      let content = "";
      return {
        open: (child) => unread(reading, child, `<${tag.name}> takes only text`),
        text: (text) => (content += text),
        close: () => texts.push(content),
      };
    },
    text(text) {
      reportText(reading, {}, header, text);
    },
  };
}

function unread(reading: Reading, { name, line }: XmlTag, reason: string): Frame {
  reading.findings.error({}, line, `<${name}> is not read, because ${reason}`);
  return salvaging(reading, "all");
}
