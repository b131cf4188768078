import { didYouMean } from "../../express/resolve/suggest.js";
import type { XmlElement } from "../../ifcxml/xml/index.js";
import type { Located } from "../document.js";
import { listed, quoted, type Findings } from "../findings.js";

export interface Reading {
  readonly findings: Findings;
  /** The draft that the file declares, such as `0.9.6`. */
  readonly draft: string | undefined;
}

/** What IDS allows in an element. */
export interface Content {
  readonly attributes?: readonly string[];
  /** In the order that IDS prescribes. */
  readonly children?: readonly string[];
  readonly anyOrder?: boolean;
  readonly text?: boolean;
}

/** Those of `xml:` and `xsi:` that say nothing about a requirement. */
const NEUTRAL_ATTRIBUTES = ["lang", "space", "schemaLocation", "noNamespaceSchemaLocation"];

/** Reports what an element must not hold. To skip it would be to check less than its author meant. */
export function checkContent(
  element: XmlElement,
  content: Content,
  findings: Findings,
  severity: "error" | "warning" = "error",
): void {
  const { attributes = [], children = [] } = content;
  for (const name of element.attributes.keys()) {
    if (attributes.includes(name) || NEUTRAL_ATTRIBUTES.includes(name)) continue;
    findings.add(severity, element, `<${element.name}> has no attribute ${name}${didYouMean(name, attributes)}`);
  }
  if (content.text !== true && element.text.trim() !== "") {
    const advice = children.includes("simpleValue") ? "; put it in a <simpleValue>" : "";
    findings.add(severity, element, `<${element.name}> cannot hold the text ${quoted(element.text.trim())}${advice}`);
  }
  let previous = "";
  for (const child of element.children) {
    if (!children.includes(child.name)) {
      findings.add(severity, child, `<${element.name}> cannot hold <${child.name}>${didYouMean(child.name, children)}`);
      continue;
    }
    if (content.anyOrder !== true && children.indexOf(child.name) < children.indexOf(previous))
      findings.warning(child, `IDS puts <${child.name}> before <${previous}>, and other tools may insist on that`);
    previous = child.name;
  }
}

export function optionalChild(
  parent: XmlElement,
  names: readonly string[],
  findings: Findings,
): XmlElement | undefined {
  const [first, second] = parent.children.filter(({ name }) => names.includes(name));
  if (second !== undefined) findings.error(second, `<${parent.name}> can hold only one ${tags(names)}`);
  return first;
}

export function requiredChild(
  parent: XmlElement,
  names: readonly string[],
  findings: Findings,
): XmlElement | undefined {
  const child = optionalChild(parent, names, findings);
  if (child === undefined) findings.error(parent, `<${parent.name}> lacks ${tags(names)}`);
  return child;
}

function tags(names: readonly string[]): string {
  return listed(names.map((name) => `<${name}>`));
}

/** `text` if it is one of the choices; otherwise an error. */
export function choose<Choice extends string>(
  element: XmlElement,
  attribute: string,
  text: string,
  choices: readonly Choice[],
  findings: Findings,
): Choice | undefined {
  const choice = choices.find((each) => each === text);
  if (choice === undefined) findings.error(element, `${attribute} must be ${listed(choices)}, not ${quoted(text)}`);
  return choice;
}

export function placeOf({ line, column }: Located): Located {
  return { line, column };
}

/** Leaves out the fields that are `undefined`. */
export function given<Fields extends object>(fields: Fields): { [Name in keyof Fields]?: NonNullable<Fields[Name]> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as object;
}
