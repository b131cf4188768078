import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";

export type Entry =
  | { readonly kind: "absent" }
  | { readonly kind: "file"; readonly text: string }
  | { readonly kind: "obstacle"; readonly description: string };

/**
 * What is at `path` (with `/`) under `root`. No link below `root` is followed, since it may lead anywhere.
 * Line ends are given as LF: a checkout with CRLF has the same files.
 */
export function inspect(root: string, path: string): Entry {
  const segments = path.split("/");
  let place = root;
  for (const [index, segment] of segments.entries()) {
    place = join(place, segment);
    const entry = lstatSync(place, { throwIfNoEntry: false });
    if (entry === undefined) return { kind: "absent" };
    if (entry.isSymbolicLink()) return { kind: "obstacle", description: `${place} is a symbolic link` };
    const isLast = index === segments.length - 1;
    if (isLast ? !entry.isFile() : !entry.isDirectory()) {
      return { kind: "obstacle", description: `${place} is not a ${isLast ? "file" : "folder"}` };
    }
  }
  return { kind: "file", text: readFileSync(place, "utf8").replaceAll("\r\n", "\n") };
}
