import { isUtf8 } from "node:buffer";
import { accessSync, constants, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { BindgenError, reasonOf } from "../../express/errors.js";
import { fileIdentity, replaceFile } from "../../generator/output/replace-file.js";

interface Encoding {
  readonly mark: readonly number[];
  readonly name: BufferEncoding;
  readonly isSwapped?: true;
}

const MARKED: readonly Encoding[] = [
  { mark: [0xff, 0xfe], name: "utf16le" },
  { mark: [0xfe, 0xff], name: "utf16le", isSwapped: true },
  { mark: [0xef, 0xbb, 0xbf], name: "utf8" },
];

/** Latin-1 stands for every one-byte code page, since it gives each byte back as it was. */
function encodingOf(bytes: Buffer): Encoding {
  const marked = MARKED.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  if (marked?.name === "utf16le" && bytes.length % 2 === 0) return marked;
  return { mark: marked?.mark ?? [], name: isUtf8(bytes) ? "utf8" : "latin1" };
}

function decode(bytes: Buffer): string {
  const { mark, name, isSwapped } = encodingOf(bytes);
  const body = bytes.subarray(mark.length);
  return (isSwapped ? Buffer.from(body).swap16() : body).toString(name);
}

function encodeLike(original: Buffer, text: string): Buffer {
  const { mark, name, isSwapped } = encodingOf(original);
  const body = Buffer.from(text, name);
  return Buffer.concat([Buffer.from(mark), isSwapped ? body.swap16() : body]);
}

export function readSourceText(path: string): string | undefined {
  try {
    return decode(readFileSync(path));
  } catch {
    return undefined;
  }
}

export interface Rewrite {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** Keeps each file's encoding, owner, mode and links. No file is replaced until all the new texts are on disk. */
export function rewriteFiles(rewrites: readonly Rewrite[]): void {
  const staged = new Map<string, string>();
  const byIdentity = new Map<string, Rewrite>();
  const replaced: string[] = [];
  let current = "";
  try {
    for (const rewrite of rewrites) {
      const { path, before, after } = rewrite;
      current = path;
      const target = realpathSync(path);
      const identity = fileIdentity(target) ?? target;
      const twin = byIdentity.get(identity);
      if (twin?.after === after) continue;
      if (twin !== undefined) throw new Error(`it is the same file as ${twin.path}, which needs other changes`);
      byIdentity.set(identity, rewrite);
      const original = readFileSync(target);
      if (decode(original) !== before) throw new Error("it changed during the analysis");
      accessSync(target, constants.W_OK);
      const temporary = `${target}.ifc-bindgen-${process.pid}`;
      staged.set(target, temporary);
      writeFileSync(temporary, encodeLike(original, after), { mode: statSync(target).mode });
    }
    for (const [target, temporary] of staged) {
      replaceFile(temporary, (current = target));
      replaced.push(target);
    }
  } catch (error) {
    for (const temporary of staged.values()) rmSync(temporary, { force: true });
    const state = replaced.length === 0 ? "Nothing was changed." : `Already fixed: ${replaced.join(", ")}.`;
    throw new BindgenError(`Cannot write ${current}: ${reasonOf(error)}. ${state}`, { cause: error });
  }
}
