import type { Store } from "../../../templates/model/store.js";
import type { MigrationEntry } from "../report.js";

/** What an entry says, without the instance that it is about. */
export interface Note {
  readonly action: MigrationEntry["action"];
  readonly reason: string;
  readonly attribute?: string | undefined;
  readonly rule?: string | undefined;
}

/** Collects the entries of every step in terms of the original model. */
export class Journal {
  readonly entries: MigrationEntry[] = [];
  readonly #original: Store;
  /** By the id of a new instance: the original's instance that it was made for. */
  readonly #origins = new Map<number, number>();

  constructor(original: Store) {
    this.#original = original;
  }

  introduce(createdId: number, madeFor: number): void {
    this.#origins.set(createdId, this.#origins.get(madeFor) ?? madeFor);
  }

  /** `entity` is for a record that is no instance. */
  add(id: number | null, { action, reason, attribute, rule }: Note, entity?: string): void {
    const origin = id === null ? null : (this.#origins.get(id) ?? id);
    this.entries.push({
      action,
      id: origin,
      entity: entity ?? (origin === null ? null : (this.#original.get(origin)?.$type ?? null)),
      ...(attribute !== undefined && { attribute }),
      ...(id !== null && id !== origin && { createdId: id }),
      ...(rule !== undefined && { rule }),
      reason,
    });
  }
}
