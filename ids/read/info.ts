import type { XmlElement } from "../../ifcxml/xml/index.js";
import type { Info } from "../document.js";
import { quoted, type Findings } from "../findings.js";
import { checkContent } from "./element.js";

const FIELDS = ["title", "copyright", "version", "description", "author", "date", "purpose", "milestone"] as const;

const FORMS = new Map([
  ["author", { form: /^[^@]+@[^.]+\../, words: "an email address" }],
  ["date", { form: /^\s*\d{4}-\d\d-\d\d(Z|[+-]\d\d:\d\d)?\s*$/, words: "a date such as 2024-06-30" }],
]);

/** Nothing here changes a verdict, so its faults are warnings. */
export function readInfo(root: XmlElement, findings: Findings): Info {
  const element = root.children.find(({ name }) => name === "info");
  if (element !== undefined) checkContent(element, { children: FIELDS }, findings, "warning");
  const fields: Partial<Record<keyof Info, string>> = {};
  for (const field of FIELDS) {
    const child = element?.children.find(({ name }) => name === field);
    if (child === undefined) continue;
    fields[field] = child.text;
    const expected = FORMS.get(field);
    if (expected?.form.test(child.text) === false)
      findings.warning(child, `<${field}> should be ${expected.words}, not ${quoted(child.text)}`);
  }
  if (fields.title === undefined) findings.warning(element ?? root, "an IDS should have an <info> with a <title>");
  return { title: "", ...fields };
}
