import { isAbsolute, join } from "node:path";
import { releaseNamed } from "../../generator/ifc/releases.js";
import type { GenerateOptions } from "../generate.js";

/** The flags of an entry, once the JSON Schema has passed them. */
export interface Flags {
  readonly schema?: string;
  readonly [key: string]: unknown;
}

type Reader = (value: never, folder: string) => unknown;

const asItIs = (value: unknown): unknown => value;

const names = (value: string | string[]): string[] =>
  [value].flat().flatMap((each) => each.split(",").map((name) => name.trim()));

/** How each flag's value becomes the option of the same name. */
const READERS = new Map<string, Reader>([
  ["out", pathFrom],
  ["schema", asItIs],
  ["bindings", asItIs],
  ["runtime", asItIs],
  ["importExtension", asItIs],
  ["format", asItIs],
  ["only", names],
  ["psets", (value: string | string[], folder) => [value].flat().map((each) => libraryPath(each, folder))],
  ["docs", (value: string | string[], folder) => [value].flat().map((each) => pathFrom(each, folder))],
  ["labels", names],
  ["xsd", asItIs],
  ["xmlNamespace", asItIs],
  ["asPublished", asItIs],
  ["schemaDir", pathFrom],
]);

/** A key may be spelled as the flag is, or as the option. `folder` is where its paths start. */
export function optionsOf(flags: Flags, folder: string): Partial<GenerateOptions> {
  const options = Object.entries(flags).flatMap(([key, value]) => {
    const name = key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const read = READERS.get(name);
    return read === undefined ? [] : [[name, read(value as never, folder)] as const];
  });
  return Object.fromEntries(options);
}

export function inputPath(input: string, folder: string): string {
  return releaseNamed(input) === undefined ? pathFrom(input, folder) : input;
}

function libraryPath(library: string, folder: string): string {
  return isStandard(library) ? library : pathFrom(library, folder);
}

function pathFrom(path: string, folder: string): string {
  const joined = isAbsolute(path) ? path : join(folder, path);
  // `join` drops the `./` that tells a file called ifc4 from the release.
  return path !== joined && (releaseNamed(joined) !== undefined || isStandard(joined)) ? `./${joined}` : joined;
}

export function isStandard(library: string): boolean {
  return library.toLowerCase() === "standard";
}
