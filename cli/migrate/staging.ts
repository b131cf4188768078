import { randomUUID } from "node:crypto";
import { closeSync, openSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { replaceFile } from "../../generator/output/replace-file.js";
import { guardInterruption } from "../interruption.js";
import { realPlace, writing, type OpenFile } from "./output-files.js";

/** Files that are written beside their places, and move there only when all are complete. */
export class Staging {
  readonly #files: { readonly path: string; readonly temporary: string; readonly place: string }[] = [];
  readonly #open: OpenFile[] = [];
  readonly #release = guardInterruption(() => {
    this.#abandon();
  });

  open(path: string): OpenFile {
    return writing(path, () => {
      const place = realPlace(path);
      const temporary = join(dirname(place), `.ifc-bindgen-${randomUUID()}.tmp`);
      // A private file is private while it is written too.
      const file = { path, descriptor: openSync(temporary, "wx", statSync(place, { throwIfNoEntry: false })?.mode) };
      this.#files.push({ path, temporary, place });
      this.#open.push(file);
      return file;
    });
  }

  commit(): void {
    this.#close();
    for (const { path, temporary, place } of this.#files) {
      writing(path, () => {
        replaceFile(temporary, place);
      });
    }
  }

  /** Removes what has not moved into place. */
  discard(): void {
    this.#abandon();
    this.#release();
    this.#close();
  }

  #close(): void {
    for (const { path, descriptor } of this.#open.splice(0)) {
      writing(path, () => {
        closeSync(descriptor);
      });
    }
  }

  #abandon(): void {
    for (const { temporary } of this.#files) rmSync(temporary, { force: true });
  }
}
