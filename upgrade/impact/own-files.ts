import type { ts } from "ts-morph";
import { groupBy } from "../diff/pairs.js";
import type { Bindings } from "./bindings.js";
import type { Compilation } from "./compiler.js";
import type { ProjectConfig } from "./projects.js";

/** The files that the project's authors write: no package, nothing outside its folder, no binding and no runtime. */
export function ownFiles(
  { program, imports }: Compilation,
  config: ProjectConfig,
  bindings: Bindings,
): ts.SourceFile[] {
  const files = program.getSourceFiles();
  const importsByFile = groupBy(imports, ({ file }) => file.fileName);
  const generated = new Set(
    files.map(({ fileName }) => fileName).filter((path) => bindings.folderOf(path) !== undefined),
  );
  for (const path of generated) {
    for (const { resolved } of importsByFile.get(path) ?? []) if (resolved !== undefined) generated.add(resolved);
  }
  return files.filter(
    (file) =>
      file.fileName.startsWith(config.folder) &&
      !`/${file.fileName.slice(config.folder.length)}`.includes("/node_modules/") &&
      !program.isSourceFileFromExternalLibrary(file) &&
      !generated.has(file.fileName) &&
      !file.fileName.endsWith(".json"),
  );
}
