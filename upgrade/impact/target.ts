import { posix } from "node:path";
import type { ts } from "ts-morph";
import type { LoadedSchema } from "../schemas.js";
import { bindingTexts, runtimeFile } from "./binding-texts.js";
import { folderNameOf, moduleFile, moduleOf, type Bindings } from "./bindings.js";
import type { Import, Overlay } from "./compiler.js";

/** The binding that takes an old one's place. */
export interface Target {
  readonly old: string;
  readonly folder: string;
  /** Its files by path, in a folder that is not on disk, where it has not been generated yet. */
  readonly standIn?: ReadonlyMap<string, string>;
}

/** The new binding beside the old one, or else one of the project's `others`, or else one that is yet to come. */
export async function targetOf(
  old: string,
  others: Iterable<string>,
  to: LoadedSchema,
  bindings: Bindings,
): Promise<Target> {
  const sibling = posix.join(old, "..", folderNameOf(to));
  const folder = [sibling, ...others].find((each) => each !== old && bindings.isNew(each));
  if (folder !== undefined) return { old, folder };
  const texts = [...(await bindingTexts(to))].map(([name, text]) => [`${standInFolder(old)}/${name}`, text] as const);
  return { old, folder: sibling, standIn: new Map(texts) };
}

function standInFolder(old: string): string {
  return `${old}.next`;
}

/** Tells the nodes of the bindings that the imports name. */
export function isInOld(
  switches: readonly { readonly target: Target }[],
  bindings: Bindings,
): (node: ts.Node) => boolean {
  const folders = new Set<string | undefined>(switches.map(({ target }) => target.old));
  return (node) => folders.has(bindings.folderOf(node.getSourceFile().fileName));
}

/** Tells those of the bindings that take their place. */
export function isInTarget(
  switches: readonly { readonly target: Target }[],
  bindings: Bindings,
): (node: ts.Node) => boolean {
  const targets = [...new Set(switches.map(({ target }) => target))];
  return (node) => {
    const { fileName } = node.getSourceFile();
    return targets.some(({ standIn, folder }) => standIn?.has(fileName) ?? bindings.folderOf(fileName) === folder);
  };
}

/** Lets the given imports give the new bindings, while their text stays as it is. */
export function overlayOf(
  switches: readonly (Import & { readonly target: Target })[],
  edited: ReadonlyMap<string, string>,
): Overlay {
  const standIns = new Map(
    [...new Set(switches.map(({ target }) => target))].flatMap(({ standIn = [] }) => [...standIn]),
  );
  const standInFile = (folder: string, module: string): string | undefined =>
    [".ts", ".d.ts"].map((extension) => `${folder}/${module}${extension}`).find((path) => standIns.has(path));
  // An edited file is parsed anew, so its specifiers are known by their text.
  const keyOf = (file: string, specifier: string): string => `${file}\0${specifier}`;
  const targets = new Map(
    switches.map(({ file, specifier, target }) => [keyOf(file.fileName, specifier.text), target]),
  );
  return {
    texts: new Map([...standIns, ...edited]),
    redirect({ file: { fileName }, specifier: { text }, resolved = "" }) {
      if (standIns.has(fileName))
        return text.startsWith("./") ? standInFile(posix.dirname(fileName), moduleOf(text)) : runtimeFile();
      const target = targets.get(keyOf(fileName, text));
      if (target === undefined) return undefined;
      const module = moduleOf(resolved);
      return target.standIn ? standInFile(standInFolder(target.old), module) : moduleFile(target.folder, module);
    },
  };
}

export function isShipped(specifier: string): boolean {
  return specifier.startsWith("ifc-bindgen/");
}

/** The specifier that names the target in the way that `found` names the old binding, if there is one. */
export function switchedSpecifier(
  { file, specifier: { text }, resolved = "" }: Import,
  { old, folder, standIn }: Target,
): string | undefined {
  if (standIn && isShipped(text)) return undefined;
  if (old === folder) return text;
  const segments = text.split("/");
  const index = segments.lastIndexOf(posix.basename(old));
  if (index >= 0 && posix.dirname(old) === posix.dirname(folder)) {
    return segments.with(index, posix.basename(folder)).join("/");
  }
  const isRelative = text.startsWith(".");
  if (!isRelative && !isShipped(text)) return undefined;
  const module = moduleOf(resolved);
  const ownEnding = moduleOf(text) === module ? posix.basename(text) : "";
  const path = posix.relative(
    posix.dirname(file.fileName),
    posix.join(folder, isRelative ? ownEnding : `${module}.js`),
  );
  return path.startsWith("../") ? path : `./${path}`;
}
