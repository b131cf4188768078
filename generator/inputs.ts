import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { Source } from "../express/diagnostics.js";
import { BindgenError, reasonOf } from "../express/errors.js";
import { checksumOf, normalisedText } from "./ifc/checksum.js";
import { applyErrata } from "./ifc/errata.js";
import { obtainOfficial, type FoundFile, type LookupOptions } from "./ifc/lookup.js";
import { RELEASE_NAMES, RELEASE_SCHEMAS, releaseNamed, releaseWithChecksum, type ReleaseName } from "./ifc/releases.js";

export interface InputOptions extends LookupOptions {
  /** Release names (`ifc2x3`, `ifc4`, `ifc4x3`, in any letter case) and paths of EXPRESS files. */
  readonly schemas: readonly string[];
  /** Leave the errata of the official schemas uncorrected. */
  readonly asPublished?: boolean | undefined;
}

export interface Input {
  readonly source: Source;
  readonly release: ReleaseName | undefined;
}

/** Reads each schema that the options name, once, however often and in whichever way it is named. */
export async function readInputs(options: InputOptions): Promise<Input[]> {
  if (options.schemas.length === 0) throw new BindgenError("Name at least one schema: a release or an .exp file.");
  const inputs = new Map<string, Input>();
  for (const argument of options.schemas) {
    const { path, bytes } = await readArgument(argument, options);
    const published = normalisedText(bytes);
    const release = releaseWithChecksum(checksumOf(published));
    const text = release === undefined || options.asPublished === true ? published : applyErrata(release, published);
    const identity = release ?? resolve(path);
    if (!inputs.has(identity)) inputs.set(identity, { source: { file: path, text }, release });
  }
  return [...inputs.values()];
}

async function readArgument(argument: string, options: LookupOptions): Promise<FoundFile> {
  const release = releaseNamed(argument);
  if (release !== undefined) return obtainOfficial(RELEASE_SCHEMAS[release], options);
  try {
    return { path: argument, bytes: await readFile(argument) };
  } catch (error) {
    const hint = /[./\\]/.test(argument) ? "" : ` A schema is an .exp file or one of ${RELEASE_NAMES.join(", ")}.`;
    throw new BindgenError(`Cannot read ${argument}: ${reasonOf(error)}.${hint}`);
  }
}
