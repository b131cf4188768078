import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { crc32 } from "node:zlib";
import type * as Fflate from "fflate";
import { BindgenError, reasonOf } from "../express/errors.js";

const MAX_UNPACKED_BYTES = 2 ** 31 - 1;
const ENTRY_MARK = "PK\x01\x02";

/** The bytes of a model. A zip archive, whatever it is called, gives the one .ifc file inside, or else the one .ifcxml. */
export function readModelFile(path: string): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new BindgenError(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0xff) < 0x20;
  return isZip ? unpack(path, bytes) : bytes;
}

function unzip(path: string, archive: Uint8Array, filter: Fflate.UnzipFileFilter): Fflate.Unzipped {
  // Loaded here, so that a plain file does not wait for it.
  const { unzipSync } = createRequire(import.meta.url)("fflate") as typeof Fflate;
  try {
    return unzipSync(archive, { filter });
  } catch (error) {
    throw new BindgenError(`Cannot unpack ${path}, which is damaged or encrypted: ${reasonOf(error)}.`);
  }
}

function unpack(path: string, archive: Uint8Array): Uint8Array {
  const entries: Fflate.UnzipFileInfo[] = [];
  unzip(path, archive, (entry) => entries.push(entry) < 0);
  // macOS adds a resource file of the same ending for each file that it packs.
  const files = entries.filter(({ name }) => !/(^|\/)(__MACOSX\/|\._)/.test(name));
  const step = files.filter(({ name }) => /\.ifc$/i.test(name));
  const [model, ...others] = step.length > 0 ? step : files.filter(({ name }) => /\.ifcxml$/i.test(name));
  if (model === undefined) throw new BindgenError(`${path} holds no .ifc file and no .ifcxml file.`);
  if (others.length > 0)
    throw new BindgenError(
      `${path} holds ${others.length + 1} ${step.length > 0 ? ".ifc" : ".ifcxml"} files. Unzip it and name the ones you mean.`,
    );
  // The declared size is also all that is unpacked, so an archive that lies about it gets no further.
  if (model.originalSize > MAX_UNPACKED_BYTES)
    throw new BindgenError(`${path} unpacks to 2 GiB or more, which is past the limit.`);
  const bytes = Object.values(unzip(path, archive, ({ name }) => name === model.name))[0] ?? new Uint8Array();
  if (listsChecksum(archive, crc32(bytes))) return bytes;
  throw new BindgenError(`${path} is damaged: its model does not have the checksum that the archive gives.`);
}

/** fflate checks no checksum. Each entry of the archive's directory has one, 16 bytes after its mark. */
function listsChecksum(archive: Uint8Array, checksum: number): boolean {
  const bytes = Buffer.from(archive.buffer, archive.byteOffset, archive.length);
  for (let at = bytes.indexOf(ENTRY_MARK); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(ENTRY_MARK, at + 1)) {
    if (bytes.readUInt32LE(at + 16) === checksum) return true;
  }
  return false;
}
