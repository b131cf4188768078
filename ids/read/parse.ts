import { hasErrors } from "../../express/diagnostics.js";
import { textChunks } from "../../templates/xml/decode.js";
import { parseXml, XmlError, type XmlElement, type XmlLimits } from "../../ifcxml/xml/index.js";
import type { IdsDocument } from "../document.js";
import { Findings, SourceLines } from "../findings.js";
import { checkContent, requiredChild } from "./element.js";
import { IdsError } from "./ids-error.js";
import { readInfo } from "./info.js";
import { readSpecification } from "./specification.js";
import { declaredDraft } from "./versions.js";

export interface ParseIdsOptions {
  /** The name under which diagnostics are reported. */
  readonly file?: string | undefined;
}

type IdsInput = string | Uint8Array | ArrayBuffer;

/** IDS itself nests eleven deep; the rest is room for markup in annotations. */
export const IDS_LIMITS: XmlLimits = { maxSize: 16 * 2 ** 20, maxDepth: 64 };

/** Reads an IDS from its text or its bytes. Throws an IdsError where the file as a whole cannot be read. */
export function parseIds(input: IdsInput, { file = "input.ids" }: ParseIdsOptions = {}): IdsDocument {
  if (typeof input !== "string" && typeof (input as Partial<ArrayBuffer> | undefined)?.byteLength !== "number")
    throw new TypeError("parseIds takes the text or the bytes of an IDS file");
  const text = decodableText(input);
  const source = new SourceLines({ file, text });
  const root = readXml(input, source);
  if (root.name !== "ids")
    throw new IdsError([source.diagnostic("error", root, `this is no IDS: it starts with <${root.name}>, not <ids>`)]);
  const findings = new Findings(source);
  const draft = declaredDraft(root, findings);
  const info = readInfo(root, findings);
  const elements = specificationElements(root, findings);
  const { diagnostics } = findings;
  if (hasErrors(diagnostics)) throw new IdsError(diagnostics);
  const specifications = elements.map((each) => readSpecification(each, { findings: new Findings(source), draft }));
  return { file, text, info, specifications, diagnostics };
}

function readXml(input: IdsInput, source: SourceLines): XmlElement {
  try {
    return parseXml(input, IDS_LIMITS);
  } catch (error) {
    if (error instanceof XmlError) throw new IdsError([source.diagnostic("error", error, error.reason)]);
    throw error;
  }
}

/** The text up to any fault of encoding or size, which the XML parser then reports. */
function decodableText(input: IdsInput): string {
  const stop = (reason: string): never => {
    throw new RangeError(reason);
  };
  let text = "";
  try {
    for (const chunk of textChunks(input, stop)) {
      text += chunk;
      if (text.length > IDS_LIMITS.maxSize) return "";
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return text;
}

function specificationElements(root: XmlElement, findings: Findings): readonly XmlElement[] {
  checkContent(root, { children: ["info", "specifications"] }, findings);
  const list = requiredChild(root, ["specifications"], findings);
  if (list === undefined) return [];
  checkContent(list, { children: ["specification"] }, findings);
  if (list.children.length === 0) findings.error(list, "<specifications> needs at least one <specification>");
  return list.children;
}
