import sax from "sax";
import { BindgenError } from "../../../express/errors.js";
import { textChunks } from "../../../templates/xml/decode.js";
import type { Description, Part } from "../../documentation.js";
import { descriptionOf, textKey, tidyName, type Page } from "./page.js";

const PARTS = new Map<string, Part["kind"]>([
  ["DocAttribute", "attribute"],
  ["DocWhereRule", "rule"],
  ["DocUniqueRule", "rule"],
]);

interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: Element[];
  text: string;
}

/** The entity that a `DocEntity` file is about, and what it says. Any other XML gives `undefined`. */
export function parseDocEntity(path: string, bytes: Uint8Array): { name: string; page: Page } | undefined {
  const root = parseTree(path, bytes);
  if (root?.tag !== "DocEntity") return undefined;
  const name = root.attributes["Name"];
  if (!name) throw new BindgenError(`--docs: ${path}: the DocEntity has no Name.`);
  const texts = new Map<string, Description>();
  const names = new Map<string, string>();
  const addText = ({ children }: Element, part?: Part): void => {
    const markdown = children.find(({ tag }) => tag === "Documentation")?.text.replaceAll("&nbsp;", " ");
    if (markdown !== undefined) texts.set(textKey(part), descriptionOf(part?.name ?? name, markdown));
  };
  addText(root);
  for (const element of root.children.flatMap(({ children }) => children)) {
    const [kind, label] = [PARTS.get(element.tag), tidyName(element.attributes["Name"])];
    const language = tidyName(element.attributes["Locale"]);
    if (label === undefined) continue;
    if (kind !== undefined) addText(element, { kind, name: label });
    else if (element.tag === "DocLocalization" && language !== undefined) names.set(language, label);
  }
  return { name, page: { texts, names, concepts: [] } };
}

function parseTree(path: string, bytes: Uint8Array): Element | undefined {
  const parser = sax.parser(true, { strictEntities: true });
  const fail = (reason: string): never => {
    throw new BindgenError(`--docs: ${path}:${parser.line + 1}: ${reason}.`);
  };
  const document: Element = { tag: "", attributes: {}, children: [], text: "" };
  const open: Element[] = [];
  const current = (): Element => open.at(-1) ?? document;
  parser.onerror = ({ message }) => fail(`this is not well-formed XML (${message.replace(/\.?\n.*/s, "")})`);
  parser.onopentag = ({ name, attributes }) => {
    const element: Element = { tag: name, attributes, children: [], text: "" };
    current().children.push(element);
    open.push(element);
  };
  parser.ontext = parser.oncdata = (text) => {
    current().text += text;
  };
  parser.onclosetag = () => open.pop();
  for (const chunk of textChunks(bytes, fail)) parser.write(chunk);
  parser.close();
  return document.children[0];
}
