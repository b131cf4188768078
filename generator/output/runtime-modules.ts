import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { exportedNames, givenNames, isBarrel, linksOf, relativeSpecifiersOf } from "./module-syntax.js";

/** What an entry point re-exports from one module. */
export interface Reexport {
  readonly path: string;
  readonly clause: string;
  readonly names: readonly string[];
}

/** The runtime's source as a graph of modules. Paths are relative to its folder, with `/`. */
export class RuntimeModules {
  readonly #folder: string;
  readonly #texts = new Map<string, string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  text(path: string): string {
    const text = this.#texts.get(path) ?? readFileSync(join(this.#folder, path), "utf8").replaceAll("\r\n", "\n");
    this.#texts.set(path, text);
    return text;
  }

  /** An entry point's re-exports, followed through each `export *` of a barrel to the modules that hold code. */
  reexportsOf(entry: string): Reexport[] {
    return linksOf(this.text(entry))
      .filter(({ keyword }) => keyword === "export")
      .flatMap(({ clause, specifier }) => {
        const path = resolve(entry, specifier);
        if (clause === "*" && isBarrel(this.text(path))) return this.reexportsOf(path);
        return [{ path, clause, names: givenNames(clause) ?? this.#exportsOf(path) }];
      });
  }

  /** These modules and all that they import, directly or not. */
  withImports(paths: readonly string[]): Set<string> {
    const found = new Set(paths);
    for (const path of found) {
      for (const specifier of relativeSpecifiersOf(this.text(path))) found.add(resolve(path, specifier));
    }
    return found;
  }

  #exportsOf(path: string): string[] {
    return [...exportedNames(this.text(path)), ...this.reexportsOf(path).flatMap(({ names }) => names)];
  }
}

function resolve(importer: string, specifier: string): string {
  return posix.join(posix.dirname(importer), specifier.replace(/\.js$/, ".ts"));
}
