import { basename } from "node:path";
import { releaseNamed } from "../../generator/ifc/releases.js";
import { RUNTIME_FOLDER } from "../../generator/output/runtime.js";

/** The file's name without `.ids`, as far as every file system and the other folders of the output allow. */
export function folderNameOf(file: string): string {
  const name = basename(file)
    .replace(/\.ids$/i, "")
    .replace(/^\.|^$|[\\:\p{Cc}]/gu, "_");
  return name.toLowerCase() === RUNTIME_FOLDER || releaseNamed(name) !== undefined ? `${name}$` : name;
}

/** Not every letter may be part of an identifier. */
const WORD = /(?:(?=\p{ID_Continue})[\p{L}\p{Mn}\p{Mc}\p{Nd}])+/gu;

/** `Fire doors` gives `FireDoors`. Letters of every script stay, and all else only separates words. */
export function pascalCase(text: string): string {
  const words = text.normalize("NFC").match(WORD) ?? [];
  const name = words.map(([first = "", ...rest]) => first.toUpperCase() + rest.join("")).join("");
  return /^\p{L}/u.test(name) ? name : `Specification${name}`;
}

/** Gives each name once. A later wish for it gets `_2`, `_3` and so on. */
export class UniqueNames {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  take(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}_${count}`;
    this.#taken.add(name);
    return name;
  }
}
