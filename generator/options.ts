import { BindgenError } from "../express/errors.js";
import type { LibraryOptions } from "./ifc/psets/libraries.js";
import type { InputOptions } from "./inputs.js";
import { isImportExtension, type ImportExtension } from "./output/runtime.js";
import type { UpdateOptions } from "./output/update.js";

export interface GenerateOptions extends InputOptions, LibraryOptions, UpdateOptions {
  /** Import the runtime by this specifier, written as it is, instead of copying it to `<out>/runtime/`. */
  readonly runtime?: string | undefined;
  /** What relative imports end in. Default: `js`. */
  readonly importExtension?: ImportExtension | undefined;
  /** Format the output with Prettier. Default: true. */
  readonly format?: boolean | undefined;
  /** Emit only these entities, their subtypes and what their declarations need. */
  readonly only?: readonly string[] | undefined;
  /** A folder of Markdown files, one for each declaration, whose text goes into doc comments. */
  readonly docs?: string | undefined;
}

export function refuseBadOptions({ out, runtime, importExtension }: GenerateOptions): void {
  if (!out) throw new BindgenError("Name the output folder (--out).");
  if (runtime === "") throw new BindgenError("The runtime's specifier (--runtime) is empty.");
  const extension: string = importExtension ?? "js";
  if (!isImportExtension(extension)) {
    throw new BindgenError(`The import extension is "js", "ts" or "none", not "${extension}".`);
  }
}
