import type { Store } from "../model/store.js";
import { complexEntity, complexParts } from "./complex.js";
import type { OpenedFile } from "./opened-file.js";
import { entitiesByKeyword, type RecordIndex } from "./record-index.js";
import { Tokens } from "./tokens.js";

export interface Opacity {
  /** As the schema spells it, or else as the file does, in upper case. The parts of a complex instance are joined by `+`. */
  readonly entity: string | undefined;
  readonly reason: string;
}

const MAX_NAME_LENGTH = 200;

/** Says why a record is no instance. This is worked out only on demand, so that indexing stores nothing for it. */
export class OpaqueRows {
  readonly #file: OpenedFile;
  readonly #index: RecordIndex;
  readonly #store: Store;
  readonly #tokens: Tokens;
  readonly #known = new Map<number, Opacity>();
  #entities: ReadonlyMap<string, string> | undefined;

  constructor(file: OpenedFile, index: RecordIndex, store: Store) {
    this.#file = file;
    this.#index = index;
    this.#store = store;
    this.#tokens = new Tokens(file.input.bytes);
  }

  explain(row: number): Opacity {
    const opacity = this.#known.get(row) ?? this.#examine(row);
    this.#known.set(row, opacity);
    return opacity;
  }

  #examine(row: number): Opacity {
    const { rows, binding } = this.#store;
    const { catalog } = binding;
    const entities = (this.#entities ??= entitiesByKeyword(this.#store));
    const { parts, isComplex } = this.#keywords(row);
    const known = isComplex ? complexEntity(parts, entities, catalog) : entities.get(parts[0] ?? "");
    const entity = known ?? (parts.join("+").slice(0, MAX_NAME_LENGTH) || undefined);
    const id = rows.ids[row] ?? 0;
    if (id > Number.MAX_SAFE_INTEGER) return { entity, reason: `its id is above ${Number.MAX_SAFE_INTEGER}` };
    const first = rows.find(id);
    if (first !== row) {
      const line = this.#file.lines.at(this.#index.starts[first] ?? 0);
      return { entity, reason: `#${id} is already defined on line ${line}` };
    }
    if (entity === undefined) return { entity, reason: "it has no entity with attributes in brackets" };
    if (known !== undefined) return { entity, reason: `${known} is abstract` };
    const lacked = isComplex ? `that is exactly ${entity}` : entity;
    return { entity, reason: `${catalog.schema.name} has no entity ${lacked}` };
  }

  #keywords(row: number): { parts: string[]; isComplex: boolean } {
    const tokens = this.#tokens;
    const start = this.#index.starts[row] ?? 0;
    const end = this.#index.ends[row] ?? 0;
    tokens.open(start, end);
    tokens.next();
    if (tokens.next() === "(") return { parts: complexParts(tokens, start, end), isComplex: true };
    const keyword = tokens.is("keyword") ? tokens.name() : tokens.text();
    return { parts: tokens.next() === "(" ? [keyword] : [], isComplex: false };
  }
}
