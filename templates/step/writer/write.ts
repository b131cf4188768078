import { StoredModel, type Model } from "../../model/model.js";
import type { Store } from "../../model/store.js";
import { StepSource } from "../source.js";
import { asciiEncoding, encode, encodingOf } from "./encode.js";
import { editedFile, newFile } from "./file.js";

export interface WriteOptions {
  /** Prints every record anew, in legal form. What could not be read keeps its text. */
  readonly normalize?: boolean | undefined;
}

/** `Uint8Array<ArrayBuffer>`, which a `Blob` takes, in a spelling that TypeScript before 5.7 reads as `Uint8Array`. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

type AnyModel = Pick<Model<object, object>, "schema" | "size">;

const CHUNK_SIZE = 0x100000;

export function writeModel(model: AnyModel, options: WriteOptions = {}): Bytes {
  const parts = [...partsOf(StoredModel.storeOf(model), options)];
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

/** Each chunk is the caller's own. An edit between the first and the last ends the writing with an error. */
export function writeModelChunks(model: AnyModel, options: WriteOptions = {}): IterableIterator<Bytes> {
  // Outside the generator, so that a wrong argument throws before the caller has opened a file for the chunks.
  return chunksOf(StoredModel.storeOf(model), options);
}

function* chunksOf(store: Store, options: WriteOptions): Generator<Bytes> {
  const { revision } = store;
  for (const part of partsOf(store, options)) {
    for (let at = 0; at < part.length; at += CHUNK_SIZE) {
      yield part.slice(at, at + CHUNK_SIZE);
      if (store.revision !== revision) throw new Error("The model was edited while it was being written");
    }
  }
}

function partsOf(store: Store, { normalize = false }: WriteOptions): Iterable<Uint8Array> {
  const { source } = store;
  if (!(source instanceof StepSource))
    return encode(newFile(store, normalize), asciiEncoding(source?.plainTexts?.bytes ?? new Uint8Array()));
  const { input } = source.file;
  return encode(editedFile(store, source, normalize), normalize ? asciiEncoding(input.bytes) : encodingOf(input));
}
