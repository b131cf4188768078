import { didYouMean } from "../../express/resolve/suggest.js";
import { localName, type XmlElement } from "../../ifcxml/xml/index.js";
import { compilePattern, PatternError, type PatternWarning } from "../../templates/ifc/ids/patterns/pattern.js";
import type { Constraint, Restriction } from "../document.js";
import { quoted, type Findings } from "../findings.js";
import { checkContent, given, optionalChild, placeOf, requiredChild } from "./element.js";

export const BOUNDS = ["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"] as const;
export const LENGTHS = ["length", "minLength", "maxLength"] as const;
export const DIGITS = ["totalDigits", "fractionDigits"] as const;

const PARTS: readonly string[] = ["enumeration", "pattern", ...BOUNDS, ...LENGTHS, ...DIGITS];

const TEXT_BASES = "string normalizedString token anyURI hexBinary date dateTime time duration";
const NUMBER_BASES = "double float decimal integer int long short positiveInteger nonNegativeInteger";

/** The types of XML Schema that an IFC value can have, and what their values are in a model. */
export const BASES: ReadonlyMap<string, "text" | "number" | "boolean"> = new Map([
  ...TEXT_BASES.split(" ").map((base) => [base, "text"] as const),
  ...NUMBER_BASES.split(" ").map((base) => [base, "number"] as const),
  ["boolean", "boolean"] as const,
]);

/** Reads the `simpleValue` or `xs:restriction` in a facet's parameter. */
export function readConstraint(parameter: XmlElement | undefined, findings: Findings): Constraint | undefined {
  if (parameter === undefined) return undefined;
  const children = ["simpleValue", "restriction"];
  checkContent(parameter, { children, anyOrder: true }, findings);
  const element = requiredChild(parameter, children, findings);
  if (element === undefined) return undefined;
  if (element.name === "restriction") return readRestriction(element, findings);
  checkContent(element, { text: true }, findings);
  return { kind: "simple", value: element.text, ...placeOf(element) };
}

function readRestriction(element: XmlElement, findings: Findings): Restriction {
  checkContent(element, { attributes: ["base", "id"], children: ["annotation", ...PARTS], anyOrder: true }, findings);
  if (!element.children.some(({ name }) => PARTS.includes(name)))
    findings.warning(element, "this restriction is empty, and so allows anything");
  const valuesOf = (name: string, read: typeof readValue): string[] | undefined => {
    const parts = element.children.filter((child) => child.name === name);
    return parts.length === 0 ? undefined : parts.map((part) => read(part, findings));
  };
  const single: { -readonly [Name in keyof Restriction]?: Restriction[Name] } = {};
  for (const name of BOUNDS) {
    const part = optionalChild(element, [name], findings);
    if (part !== undefined) single[name] = readValue(part, findings).trim();
  }
  for (const name of [...LENGTHS, ...DIGITS]) {
    const part = optionalChild(element, [name], findings);
    if (part !== undefined) single[name] = readCount(part, findings);
  }
  const base = readBase(element, findings);
  const lists = given({
    base,
    enumeration: valuesOf("enumeration", readValue),
    patterns: valuesOf("pattern", readPattern),
  });
  return { kind: "restriction", ...lists, ...single, ...placeOf(element) };
}

function readBase(restriction: XmlElement, findings: Findings): string | undefined {
  const text = restriction.attributes.get("base")?.trim() ?? "";
  const base = localName(text);
  if (BASES.has(base)) return base;
  const fault = text === "" ? 'a restriction should have a base, such as "xs:string"' : `unknown base ${quoted(text)}`;
  findings.warning(restriction, fault + didYouMean(base, BASES.keys()));
  return undefined;
}

function readValue(part: XmlElement, findings: Findings): string {
  checkContent(part, { attributes: ["value", "fixed", "id"], children: ["annotation"] }, findings);
  const value = part.attributes.get("value");
  if (value === undefined) findings.error(part, `<${part.name}> needs the attribute value`);
  return value ?? "";
}

function readPattern(part: XmlElement, findings: Findings): string {
  const source = readValue(part, findings);
  const describe = ({ message, offset }: PatternWarning): string =>
    `at character ${offset + 1} of the pattern ${quoted(source)}: ${message}`;
  try {
    for (const warning of compilePattern(source).warnings) findings.warning(part, describe(warning));
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    findings.error(part, describe(error));
  }
  return source;
}

function readCount(part: XmlElement, findings: Findings): number {
  const text = readValue(part, findings).trim();
  if (/^\+?\d{1,15}$/.test(text)) return Number(text);
  findings.error(part, `${part.name} must be a whole number from 0, not ${quoted(text)}`);
  return 0;
}
