import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of our package.json, which lies at another depth for the source and for a build. */
export function packageRoot(): string {
  return folderAbove("package.json");
}

/** The top of the code that is running: the source, or a build, whose chunks lie elsewhere than their sources. */
export function codeRoot(): string {
  return folderAbove(join("generator", "output"));
}

function folderAbove(mark: string): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, mark))) return folder;
    if (folder === dirname(folder)) throw new Error(`There is no ${mark} above ${import.meta.url}`);
  }
}
