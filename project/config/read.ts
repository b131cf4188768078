import { dirname } from "node:path";
import type { GenerateOptions } from "../generate.js";
import { schemaFaults } from "./check.js";
import { JsonDocument, type Fault, type JsonPath } from "./document.js";
import { inputPath, optionsOf, type Flags } from "./flags.js";

type Inputs = string | readonly (string | Entry)[];
type Entry = Flags & Partial<Record<(typeof INPUT_KEYS)[number], Inputs>>;

const INPUT_KEYS = ["inputs", "input", "schemas"] as const;

/** The calls of `generate` that a configuration file stands for. Their paths start from the working folder. */
export async function readConfig(file: string): Promise<GenerateOptions[]> {
  const document = await JsonDocument.read(file);
  const faults = schemaFaults(document);
  if (faults.length > 0) throw document.error(faults);
  const reader = new EntryReader(document, dirname(file));
  if (Array.isArray(document.value)) reader.readInputs(document.value, [], {});
  else reader.readEntry(document.value as Entry, [], {});
  const others = [...document.repeatedKeys(), ...reader.faults];
  if (others.length > 0) throw document.error(others);
  return reader.runs;
}

class EntryReader {
  readonly runs: GenerateOptions[] = [];
  readonly faults: Fault[] = [];
  readonly #document: JsonDocument;
  readonly #folder: string;

  constructor(document: JsonDocument, folder: string) {
    this.#document = document;
    this.#folder = folder;
  }

  readEntry(entry: Entry, path: JsonPath, defaults: Partial<GenerateOptions>): void {
    const options = { ...defaults, ...optionsOf(entry, this.#folder) };
    const keys = INPUT_KEYS.filter((key) => entry[key] !== undefined);
    for (const key of keys) this.readInputs(entry[key] ?? [], [...path, key], options);
    if (keys.length > 0) return;
    if (entry.schema === undefined) this.#refuse(path, 'there is nothing to generate here; add "inputs"');
    else this.readInputs(entry.schema, [...path, "schema"], options);
  }

  /** The strings of one list are one call, so that USE and REFERENCE reach between their schemas. */
  readInputs(inputs: Inputs, path: JsonPath, options: Partial<GenerateOptions>): void {
    const items = typeof inputs === "string" ? [inputs] : inputs;
    const names = items.filter((item) => typeof item === "string");
    if (names.length > 0) {
      const schemas = names.map((name) => inputPath(name, this.#folder));
      if (options.out === undefined) this.#refuse(path, `there is no output folder for ${names.join(", ")}; add "out"`);
      else this.runs.push({ ...options, out: options.out, schemas });
    }
    for (const [index, item] of items.entries()) {
      if (typeof item !== "string") this.readEntry(item, [...path, index], options);
    }
  }

  #refuse(path: JsonPath, message: string): void {
    this.faults.push(this.#document.faultAt(path, message));
  }
}
