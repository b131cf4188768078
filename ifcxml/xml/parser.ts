import sax from "sax";
import { XmlError, type XmlPosition } from "./xml-error.js";

/** A start tag, and where its `<` is. */
export interface XmlTag extends XmlPosition {
  /** Without its prefix. */
  readonly name: string;
  /** By local name. Where two share one, those with a prefix keep it. */
  readonly attributes: ReadonlyMap<string, string>;
  /** The URIs that its `xmlns` attributes declare. */
  readonly namespaces: readonly string[];
}

export interface XmlHandler {
  open(tag: XmlTag): void;
  /** Character data inside the root, CDATA too. One run of it may come in several calls. */
  text(text: string): void;
  close(): void;
  /** The text of the `DOCTYPE`, of which nothing is applied. */
  doctype?(text: string): void;
  /** Asked between chunks. Once it is true, the rest is not read. */
  isDone?(): boolean;
}

/** Feeds sax, and adds what it lacks: where tags start, local names, some checks, and messages that name the fault. */
export class XmlParser {
  readonly #sax = sax.parser(true, { strictEntities: true });
  readonly #handler: XmlHandler;
  readonly #maxDepth: number;
  readonly #open: { readonly name: string; readonly line: number }[] = [];
  #hasRoot = false;
  #tagStart: XmlPosition = { line: 1, column: 1 };
  #attributes = new Map<string, string>();
  /** What earlier chunks held of the attribute's value that is being read. */
  #valueStart = "";
  #chunk = { text: "", position: 0, column: 0 };

  constructor(handler: XmlHandler, maxDepth: number) {
    this.#handler = handler;
    this.#maxDepth = maxDepth;
    const parser = this.#sax;
    // Otherwise it refuses an attribute of over 64 KB, which a mesh's coordinates are.
    parser.bufferCheckPosition = Infinity;
    parser.onerror = ({ message }) => this.fail(this.#explain(message));
    parser.ondoctype = (text) => handler.doctype?.(text);
    parser.onopentagstart = ({ name }) => {
      this.#tagStart = this.#startOf(name);
      this.#attributes = new Map();
    };
    parser.onattribute = ({ name, value }) => {
      this.#addAttribute(name, value);
    };
    parser.onopentag = ({ name }) => {
      this.#openTag(name);
    };
    parser.ontext = parser.oncdata = (text) => {
      if (this.#open.length > 0) handler.text(text);
    };
    parser.onclosetag = () => {
      this.#open.pop();
      handler.close();
    };
  }

  write(text: string): void {
    const parser = this.#sax;
    this.#chunk = { text, position: parser.position, column: parser.column };
    parser.write(text);
    // sax adds to a value letter by letter, which takes 32 bytes for each until the string is copied.
    this.#valueStart += Array.from(parser.attribValue).join("");
    parser.attribValue = parser.comment = "";
  }

  end(): void {
    if (!this.#hasRoot) this.fail("there is no XML element");
    this.#sax.close();
  }

  /** Throws, with the position of the last character that was read. */
  fail(reason: string): never {
    throw new XmlError(reason, { line: this.#sax.line + 1, column: Math.max(this.#sax.column, 1) });
  }

  /** sax has read the `<`, the name, and one more character. */
  #startOf(name: string): XmlPosition {
    const { c, line, column, position } = this.#sax;
    if (c !== "\n") return { line: line + 1, column: column - name.length - 1 };
    const before = this.#chunk.text.slice(0, position - this.#chunk.position - 1);
    const lineStart = before.lastIndexOf("\n") + 1;
    const lineLength = before.length - lineStart + (lineStart === 0 ? this.#chunk.column : 0);
    return { line, column: lineLength - name.length };
  }

  #addAttribute(name: string, value: string): void {
    if (this.#attributes.has(name)) this.fail(`the attribute ${name} is given twice`);
    this.#attributes.set(name, this.#valueStart + value);
    this.#valueStart = "";
    // sax would drop, without a word, a second attribute of a name that it finds here.
    this.#sax.tag.attributes = {};
  }

  #openTag(name: string): void {
    const { line, column } = this.#tagStart;
    if (this.#hasRoot && this.#open.length === 0)
      throw new XmlError(`<${name}> is a second root element`, this.#tagStart);
    if (this.#open.length >= this.#maxDepth)
      throw new XmlError(`elements are nested more than ${this.#maxDepth} deep, which is the limit`, this.#tagStart);
    this.#hasRoot = true;
    this.#open.push({ name, line });
    const attributes = this.#attributes;
    const namespaces = dropPrefixes(attributes);
    this.#handler.open({ name: localName(name), attributes, namespaces, line, column });
  }

  #explain(message: string): string {
    const [fault = ""] = message.split("\n", 1);
    const { entity, tagName } = this.#sax;
    const last = this.#open.at(-1);
    const unclosed = last && `<${last.name}> of line ${last.line}`;
    if (fault === "Unclosed root tag" && unclosed) return `the file ends inside ${unclosed}`;
    if (fault === "Unexpected close tag" && unclosed) return `</${tagName}> does not close ${unclosed}`;
    if (fault === "Invalid character in entity name") return "an & must be written as &amp;";
    if (fault !== "Invalid character entity") return `this is not well-formed XML: ${lowerFirst(fault)}`;
    if (entity.startsWith("#")) return `&${entity}; is not a character that XML allows`;
    return `&${entity}; is not one of XML's five entities, and those of a DTD are not expanded`;
  }
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Renames attributes to their local names. Takes out the `xmlns` attributes, and returns their values. */
function dropPrefixes(attributes: Map<string, string>): string[] {
  const namespaces: string[] = [];
  for (const [name, value] of attributes) {
    const declares = name === "xmlns" || name.startsWith("xmlns:");
    if (!declares && attributes.has(localName(name))) continue;
    attributes.delete(name);
    if (declares) namespaces.push(value);
    else attributes.set(localName(name), value);
  }
  return namespaces;
}

function lowerFirst(sentence: string): string {
  return sentence.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()).replace(/\.$/, "");
}
