import { createHash } from "node:crypto";
import { BindgenError } from "../../../express/errors.js";
import { globalIdFromUuid } from "../../../templates/ifc/global-id.js";
import { propertyOf, type Instance } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";

/** Ids and GlobalIds for new instances. The same model always gets the same ones. */
export class NewIdentities {
  readonly #original: Store;
  /** Sets this model's GlobalIds apart from those of another with the same ids. */
  readonly #project: unknown;
  #lastId: number | undefined;

  constructor(original: Store) {
    this.#original = original;
    const [project] = original.all("IfcProject");
    this.#project = project && propertyOf(project, "GlobalId");
  }

  nextId(): number {
    this.#lastId = (this.#lastId ?? this.#highestId()) + 1;
    if (Number.isSafeInteger(this.#lastId)) return this.#lastId;
    throw new BindgenError("The model's ids leave no room above them for new instances. Renumber the file.");
  }

  globalId(id: number, entity: string, madeFor: Instance): string {
    const seed = JSON.stringify([this.#project, propertyOf(madeFor, "GlobalId"), entity, id]);
    const bytes = createHash("sha256").update(seed).digest().subarray(0, 16);
    // The version and variant of a UUID made from a SHA-256 hash (RFC 9562, version 8).
    bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x80, 6);
    bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
    return globalIdFromUuid(bytes.toString("hex"));
  }

  /** Dangling references count too, so that an id in the report never has two meanings. */
  #highestId(): number {
    const { rows, source } = this.#original;
    let highest = source?.highestId() ?? 0;
    for (const id of rows.ids.subarray(0, rows.count)) if (id > highest && Number.isSafeInteger(id)) highest = id;
    return highest;
  }
}
