import { posix, relative } from "node:path";
import type { ts } from "ts-morph";
import { BindgenError } from "../../express/errors.js";
import type { Comparison } from "../diff/comparison.js";
import { folderNameOf, moduleFile, moduleOf, type Bindings } from "./bindings.js";
import type { ChangeIndex } from "./change-index.js";
import type { Compilation, Compiler, Import } from "./compiler.js";
import { withSlashes } from "./projects.js";
import { isShipped, switchedSpecifier, targetOf, type Target } from "./target.js";

/** What stays the same for all the projects of one run. */
export interface Run {
  readonly comparison: Comparison;
  readonly changes: ChangeIndex;
  readonly bindings: Bindings;
  readonly fix: boolean;
  readonly notice: (message: string) => void;
  /** A silent run in the other direction. */
  readonly reversed: () => Promise<Run>;
}

/** An import of an old binding. */
export interface Switch extends Import {
  readonly target: Target;
  /** Absent where the specifier stays, and what it names must change. */
  readonly newText: string | undefined;
}

export function shownPath(path: string): string {
  return withSlashes(relative(process.cwd(), path)) || ".";
}

/** Finds the project's imports of the old bindings, and says what its author has to do besides switching them. */
export async function planSwitches(
  run: Run,
  compiler: Compiler,
  { program, imports }: Compilation,
  own: ReadonlySet<ts.SourceFile>,
): Promise<Switch[]> {
  const { comparison, bindings, notice } = run;
  const folders = new Set(program.getSourceFiles().flatMap(({ fileName }) => bindings.folderOf(fileName) ?? []));
  const targets = new Map<string, Target>();
  const switches: Switch[] = [];
  for (const found of imports) {
    const { file, specifier, resolved } = found;
    if (resolved === undefined) {
      if (own.has(file)) refuseMissingBinding(run, found);
      continue;
    }
    const folder = bindings.folderOf(resolved);
    if (folder === undefined || bindings.folderOf(file.fileName) === folder || !bindings.isOld(folder)) continue;
    if (!own.has(file)) {
      // ifc-bindgen/any imports every release, and is meant to: from releases/, or in version 0.1.0 by itself.
      if (/\/releases\/[^/]+$/.test(file.fileName) || moduleOf(file.fileName) === "any") continue;
      notice(
        `${shownPath(file.fileName)} imports ${specifier.text} too, but is not the project's own, and is left alone.`,
      );
      continue;
    }
    const target = targets.get(folder) ?? (await targetOf(folder, folders, comparison.to, bindings));
    targets.set(folder, target);
    const text = switchedSpecifier(found, target);
    advise(run, found, target, text);
    if (text !== undefined && !target.standIn && compiler.resolve(text, found).resolvedModule === undefined) {
      const isThere = moduleFile(target.folder, moduleOf(resolved)) !== undefined;
      const way = isThere ? "Map it to" : "Use the flags of the old bindings to generate";
      notice(`${text} does not resolve yet. ${way} ${shownPath(target.folder)}.`);
    }
    switches.push({ ...found, target, newText: text === specifier.text ? undefined : text });
  }
  return switches;
}

/** Without its types everything is `any`, and the project would seem untouched. */
function refuseMissingBinding({ comparison: { from } }: Run, { file, specifier }: Import): void {
  const { text } = specifier;
  if (!(isShipped(text) || text.startsWith(".")) || !text.split("/").includes(folderNameOf(from))) return;
  const { line } = file.getLineAndCharacterOfPosition(specifier.getStart(file));
  const way = isShipped(text)
    ? "Install ifc-bindgen, and use a moduleResolution that reads `exports`"
    : "Generate the bindings";
  throw new BindgenError(
    `${shownPath(file.fileName)}:${line + 1}: Cannot resolve ${text}. ${way}: the project must compile against ${from.name}.`,
  );
}

function advise(
  { comparison: { to }, fix, notice }: Run,
  { specifier }: Import,
  target: Target,
  text: string | undefined,
): void {
  if (text === undefined && isShipped(specifier.text)) {
    const message = `The project has no bindings of the new schema to switch ${specifier.text} to. Generate them into a folder that it includes.`;
    if (fix) throw new BindgenError(`${message} Nothing was changed.`);
    notice(message);
    return;
  }
  if (target.standIn) {
    const command = `ifc-bindgen generate ${to.release ?? to.resolved.at.source.file} --out ${shownPath(posix.dirname(target.folder))}`;
    notice(
      `The project has no bindings of the new schema yet. Generate them${fix ? "" : " after --fix"}, with the flags of the old ones: ${command}`,
    );
  }
  if (text === undefined)
    notice(`${specifier.text} is an alias, and stays as it is. Point it at ${shownPath(target.folder)}.`);
}
