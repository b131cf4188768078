import type { Release } from "../templates/ifc/schema-names.js";
import type { Binding } from "../templates/model/binding.js";
import type { Store } from "../templates/model/store.js";
import { buildStore } from "./build.js";
import { documentFrame } from "./frames/document.js";
import { frameHandler } from "./frames/frame.js";
import { readProlog, type Prolog } from "./prolog.js";
import { Reading } from "./reading.js";
import { possibleReleases, releaseWarning } from "./release.js";
import { streamFile, type XmlFile } from "./stream.js";
import type { XmlInput } from "./xml/index.js";

export interface OpenOptions {
  readonly schema?: Release | undefined;
  readonly encoding?: string | undefined;
}

/** A file that is read up to its first instance, which takes no bindings. */
export interface OpenedXml extends XmlFile {
  readonly prolog: Prolog;
  /** Those whose bindings `readOpenedXml` needs. There are several only if the file names none. */
  readonly releases: readonly Release[];
  readonly isReleaseChosen: boolean;
}

export interface ReleaseBinding {
  readonly release: Release;
  readonly binding: Binding;
}

export interface XmlResult {
  readonly release: Release;
  readonly store: Store;
}

/** @throws {ReadError} for what is not ifcXML, or is of another schema. */
export function openXml(input: XmlInput, { schema, encoding }: OpenOptions): OpenedXml {
  const prolog = readProlog({ input, encoding });
  const releases = schema === undefined ? possibleReleases(prolog) : [schema];
  return { input, encoding, prolog, releases, isReleaseChosen: schema !== undefined };
}

/**
 * Reads the file with the first of the bindings that fit it best.
 *
 * @throws {ReadError} for XML that is not well-formed, or beyond the limits.
 */
export function readOpenedXml(file: OpenedXml, candidates: readonly ReleaseBinding[]): XmlResult {
  let best: (XmlResult & { readonly misfit: number }) | undefined;
  for (const { release, binding } of candidates) {
    if (best?.misfit === 0) break;
    const store = readAs(file, release, binding);
    const misfit = misfitOf(store);
    if (best === undefined || misfit < best.misfit) best = { release, store, misfit };
  }
  if (best === undefined) throw new TypeError("Expected the bindings of at least one release");
  return best;
}

function readAs(file: OpenedXml, release: Release, binding: Binding): Store {
  const { prolog } = file;
  const reading = new Reading(binding, prolog.layout);
  const message = releaseWarning(prolog, release, file.isReleaseChosen);
  if (message !== undefined)
    reading.findings.add({ kind: "header", severity: "warning", code: "irregular", line: prolog.line, message });
  if (prolog.hasDefaults) reading.findings.warn({}, prolog.line, "the DTD's default values are not read", "unread");
  streamFile(file, frameHandler(documentFrame(reading)));
  return buildStore(reading);
}

/** What cannot be read counts for more than any number of missing values, which files of every release have. */
function misfitOf({ source }: Store): number {
  const errors = [...(source?.problems() ?? [])].filter(({ severity }) => severity === "error");
  const missing = errors.filter(({ code }) => code === "missing").length;
  return errors.length - missing + missing / (missing + 1);
}
