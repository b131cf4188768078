import type { Diagnostic } from "../../express/diagnostics.js";
import type { XmlElement } from "../../ifcxml/xml/index.js";
import { quoted, type Findings } from "../findings.js";
import type { Reading } from "./element.js";

const NAMESPACE = "http://standards.buildingsmart.org/IDS";

/** Reads the version from the schema's location, which is the only place that names it. Returns it if it is a draft. */
export function declaredDraft(root: XmlElement, findings: Findings): string | undefined {
  if (!root.namespaces.includes(NAMESPACE)) findings.warning(root, `<ids> should be in the namespace ${NAMESPACE}`);
  const locations = root.attributes.get("schemaLocation")?.trim().split(/\s+/) ?? [];
  const location = locations[locations.indexOf(NAMESPACE) + 1] ?? "";
  const version = versionAt(location);
  if (version === undefined) {
    if (location !== "" && !/\bids\.xsd$/i.test(location))
      findings.warning(root, `the schema ${quoted(location)} is of no known version; the file is read as IDS 1.0`);
  } else if (/^0\.9(\.|$)/.test(version)) {
    findings.warning(root, `this is the draft IDS ${version}; it is read where it means the same as IDS 1.0`);
    return version;
  } else if (!/^1\.0(\.|$)/.test(version)) {
    findings.error(root, `this is IDS ${version}; only IDS 1.0 and its drafts 0.9.x can be read`);
  }
  return undefined;
}

/** From `…/IDS/0.9.6/ids.xsd`, or the older `…/ids_09.xsd`. */
function versionAt(location: string): string | undefined {
  const [, inFolder] = /(?:^|\/)(\d{1,3}(?:\.\d{1,3}){1,2})\/ids\.xsd$/i.exec(location) ?? [];
  const [, inName] = /\bids_(0\d{1,2})\.xsd$/i.exec(location) ?? [];
  return inFolder ?? inName?.split("").join(".");
}

/** For what a draft spelled differently. In a file that declares a draft, one warning has said it all. */
export function noteDraftSpelling({ findings, draft }: Reading, at: XmlElement, old: string, current: string): void {
  if (draft === undefined) findings.warning(at, `${old} is from the drafts 0.9.x; IDS 1.0 has ${current}`);
}

/** For what meant something else in a draft. */
export function refuseDraftMeaning({ findings, draft }: Reading, at: XmlElement, old: string, advice: string): void {
  findings.error(at, `${old} of the draft IDS ${draft ?? "0.9.x"} has no equal in IDS 1.0; ${advice}`);
}

/** What is an error in IDS 1.0 may have been right in the file's own version, so that is named. */
export function namingDraft(diagnostic: Diagnostic, { draft }: Reading): Diagnostic {
  const { severity, message } = diagnostic;
  if (draft === undefined || severity !== "error" || message.includes(`draft IDS ${draft}`)) return diagnostic;
  return { ...diagnostic, message: `${message} (reading the draft IDS ${draft} as IDS 1.0)` };
}
