import { basename } from "node:path";
import type { Position, Reporter, Source } from "../../../express/diagnostics.js";
import { BindgenError } from "../../../express/errors.js";
import type { SchemaDescriptor } from "../../../templates/descriptors.js";
import { ifcFormatAdvice } from "../../../templates/ifc/schema-names.js";
import { bind } from "../../../templates/model/binding.js";
import { StoredModel } from "../../../templates/model/model.js";
import type { Problem } from "../../../templates/model/problem.js";
import type { Store } from "../../../templates/model/store.js";
import { ReadError } from "../../../templates/step/read-error.js";
import { readModel } from "../../../templates/step/read.js";
import type { Entity } from "../../../templates/values.js";
import type { Library } from "./libraries.js";
import { librarySchema, UNREAD, type SetRecord } from "./library-schema.js";

/** A library's records, and the way to report on them. */
export class LibraryFile {
  readonly sets: readonly SetRecord[];
  readonly #library: Library;
  readonly #reporter: Reporter;
  readonly #store: Store;
  /** What diagnostics quote. */
  readonly #quoted: Source;
  readonly #lineStarts: readonly number[];

  constructor(library: Library, target: SchemaDescriptor, reporter: Reporter) {
    const { file, text } = library.source;
    const schema = librarySchema(target);
    const binding = bind({ schema, derivations: () => ({}), conventions: { formatAdvice: ifcFormatAdvice } });
    let model;
    try {
      model = readModel<{ IfcPropertySetTemplate: SetRecord }, object>(binding, text, { ignoreSchema: true });
    } catch (error) {
      throw error instanceof ReadError ? new BindgenError(`Cannot read ${file}: ${error.message}`) : error;
    }
    this.sets = model.all("IfcPropertySetTemplate");
    if (this.sets.length === 0)
      throw new BindgenError(`${file} is no template library: it has no IfcPropertySetTemplate.`);
    this.#library = library;
    this.#reporter = reporter;
    this.#store = StoredModel.storeOf(model);
    // Nobody edits a standard library, so a warning about it gives the file's name and the line, and quotes nothing.
    this.#quoted = library.isStandard ? { file: basename(file), text: text.replace(/[^\n]+/g, "") } : library.source;
    this.#lineStarts = [0, ...Array.from(this.#quoted.text.matchAll(/\n/g), ({ index }) => index + 1)];

    // The header and the records of other entities, such as translations, are of no concern.
    const own = new Set(Object.keys(schema.entities).map((name) => name.toUpperCase()));
    for (const problem of this.#store.fileProblems()) {
      const { kind, severity, id, entity = "" } = problem;
      const isOurs = id === null ? entity === "" : entity === "" || own.has(entity.toUpperCase());
      if (kind !== "header" && severity === "error" && isOurs) this.#fault(problem);
    }
  }

  /** Reports what could not be read of a record. */
  isSound({ $id }: Entity): boolean {
    const instance = this.#store.get($id);
    const faults = (instance ? this.#store.recordProblems(instance) : []).filter(
      ({ severity, attribute = "" }) => severity === "error" && !UNREAD.test(attribute),
    );
    // Where the count of attributes is wrong, that is the cause of all else.
    const general = faults.filter(({ attribute }) => attribute === undefined);
    for (const fault of general.length > 0 ? general : faults) this.#fault(fault);
    return faults.length === 0;
  }

  /** The standard libraries have line breaks around some enumeration items. */
  item(published: unknown): unknown {
    return typeof published === "string" && !this.#library.asPublished ? published.trim() || published : published;
  }

  /** The caret stands under `word`, if that is on the record's first line. */
  warn(record: Entity, message: string, word = ""): void {
    const line = this.#store.line(this.#store.rows.find(record.$id)) ?? 1;
    const at = this.#at(line);
    const column = word === "" ? -1 : at.source.text.slice(at.offset, this.#lineStarts[line]).lastIndexOf(word);
    this.#reporter.warning({ ...at, offset: at.offset + Math.max(0, column) }, message);
  }

  warnOfFile(message: string): void {
    this.#reporter.warning(this.#at(1), message);
  }

  /** A message about an attribute starts with its name. */
  #fault({ id, line, attribute, message }: Problem): void {
    const text = id === null ? message : `#${id}${attribute === undefined ? ": " : "."}${message}`;
    this.#reporter[this.#library.isStandard ? "warning" : "error"](this.#at(line), text);
  }

  #at(line: number): Position {
    return { source: this.#quoted, offset: this.#lineStarts[line - 1] ?? 0 };
  }
}
