import type { Input } from "../input.js";
import type { Piece, Range } from "./pieces.js";

/** How pieces become bytes. */
export interface Encoding {
  /** The bytes for each character of new text, and which of them holds it. */
  readonly width: 1 | 2;
  readonly lowByte: 0 | 1;
  readonly kept: (range: Range) => Uint8Array;
}

const BUFFER_SIZE = 0x10000;

export function asciiEncoding(bytes: Uint8Array): Encoding {
  return { width: 1, lowByte: 0, kept: ({ start, end }) => bytes.subarray(start, end) };
}

/** That of the file. Offsets count in the UTF-8 copy of a UTF-16 file, so they are turned back as they come. */
export function encodingOf({ original, bytes, encoding }: Input): Encoding {
  if (original === bytes) return asciiEncoding(bytes);
  const sizeAt = (at: number): number => {
    const byte = bytes[at] ?? 0;
    return byte >= 0xf0 ? 4 : (byte & 0xc0) === 0x80 ? 0 : 2;
  };
  let inCopy = 0;
  let inOriginal = 0;
  const seek = (offset: number): number => {
    if (offset === bytes.length) return original.length;
    while (inCopy < offset) inOriginal += sizeAt(inCopy++);
    while (inCopy > offset) inOriginal -= sizeAt(--inCopy);
    return inOriginal;
  };
  const lowByte = encoding === "utf-16be" ? 1 : 0;
  return { width: 2, lowByte, kept: ({ start, end }) => original.subarray(seek(start), seek(end)) };
}

/** Small pieces are gathered. A large range comes as a view of the file that was read, which must not be handed out. */
export function* encode(pieces: Iterable<Piece>, { width, lowByte, kept }: Encoding): Generator<Uint8Array> {
  let buffer = new Uint8Array(BUFFER_SIZE);
  let filled = 0;
  for (const piece of pieces) {
    const part = typeof piece === "string" ? piece : kept(piece);
    const size = typeof part === "string" ? part.length * width : part.length;
    if (filled + size > buffer.length) {
      yield buffer.subarray(0, filled);
      [buffer, filled] = [buffer.subarray(filled), 0];
      if (typeof part !== "string" && size > BUFFER_SIZE) {
        yield part;
        continue;
      }
      buffer = new Uint8Array(size + BUFFER_SIZE);
    }
    if (typeof part !== "string") buffer.set(part, filled);
    else for (let at = 0; at < part.length; at++) buffer[filled + at * width + lowByte] = part.charCodeAt(at);
    filled += size;
  }
  yield buffer.subarray(0, filled);
}
