import { textChunks, type XmlInput } from "../../templates/xml/decode.js";
import { XmlParser, type XmlHandler, type XmlTag } from "./parser.js";

export interface XmlLimits {
  /** In bytes, or in characters for a string. */
  readonly maxSize: number;
  /** Elements inside one another. */
  readonly maxDepth: number;
}

/** For documents that are held as a tree. Recursion over one of this depth is safe. */
export const TREE_LIMITS: XmlLimits = { maxSize: 64 * 2 ** 20, maxDepth: 256 };

export interface XmlElement extends XmlTag {
  readonly children: readonly XmlElement[];
  /** Its own character data, untrimmed, without that of its children. */
  readonly text: string;
}

/**
 * Calls `handler` for each tag and text in turn. A DTD is skipped: no entity of its is expanded, and nothing is fetched.
 * `encoding` replaces the one that the document declares.
 *
 * @throws {XmlError} for text that is not well-formed, or beyond the limits.
 */
export function streamXml(input: XmlInput, handler: XmlHandler, limits: XmlLimits, encoding?: string): void {
  const { maxSize, maxDepth } = limits;
  const parser = new XmlParser(handler, maxDepth);
  const size = typeof input === "string" ? input.length : input.byteLength;
  if (size > maxSize) parser.fail(`the file is larger than ${maxSize / 2 ** 20} MiB, which is the limit`);
  for (const chunk of textChunks(input, (reason) => parser.fail(reason), encoding)) {
    parser.write(chunk);
    if (handler.isDone?.()) return;
  }
  parser.end();
}

/**
 * The root element, with all that it holds.
 *
 * @throws {XmlError} as `streamXml` does.
 */
export function parseXml(input: XmlInput, limits: XmlLimits = TREE_LIMITS): XmlElement {
  const document = { children: [] as XmlElement[], text: "" };
  const parents: (typeof document)[] = [];
  let current = document;
  const handler: XmlHandler = {
    open(tag) {
      const element = { ...tag, children: [], text: "" };
      current.children.push(element);
      parents.push(current);
      current = element;
    },
    text(text) {
      current.text += text;
    },
    close() {
      current = parents.pop() ?? document;
    },
  };
  streamXml(input, handler, limits);
  return document.children[0] as XmlElement;
}
