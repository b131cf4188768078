import type { ts } from "ts-morph";
import type { ChangeIndex } from "./change-index.js";
import { Compiler } from "./compiler.js";
import { applyEdits, type Edit } from "./edits.js";
import { newErrors, type NewError } from "./new-errors.js";
import { ownFiles } from "./own-files.js";
import type { ProjectConfig } from "./projects.js";
import type { Site } from "./site.js";
import { sitesIn } from "./sites.js";
import { planSwitches, type Run, type Switch } from "./switches.js";
import { overlayOf } from "./target.js";

export interface FileAnalysis {
  readonly file: ts.SourceFile;
  readonly switches: readonly Switch[];
  readonly sites: readonly Site[];
  readonly renames: readonly Edit[];
  /** What would fail to compile after the switches and renames. */
  readonly errors: readonly NewError[];
}

/** Looks at a project three times: as it is, with its imports switched, and with the renames applied as well. */
export async function analyse(run: Run, changes: ChangeIndex, config: ProjectConfig): Promise<FileAnalysis[]> {
  const compiler = new Compiler(config);
  const present = compiler.compile();
  const own = ownFiles(present, config, run.bindings);
  const switches = await planSwitches(run, compiler, present, new Set(own));
  if (switches.length === 0) return [];

  const checker = present.program.getTypeChecker();
  const switched = compiler.compile(overlayOf(switches, new Map())).program;
  const oldFolders = new Set<string | undefined>(switches.map(({ target }) => target.old));
  const isInBinding = (node: ts.Node): boolean => oldFolders.has(run.bindings.folderOf(node.getSourceFile().fileName));
  const scan = { changes, checker, switched: switched.getTypeChecker(), isInBinding };
  const scanned = own.map((file) => {
    const sites = sitesIn(scan, file);
    return { file, sites, renames: renamesAt(sites), switches: switches.filter((each) => each.file === file) };
  });

  const edited = scanned.filter(({ renames }) => renames.length > 0);
  const texts = new Map(edited.map(({ file, renames }) => [file.fileName, applyEdits(file.text, renames)]));
  const fixed = texts.size === 0 ? switched : compiler.compile(overlayOf(switches, texts)).program;
  return scanned.map((each) => ({ ...each, errors: newErrors(present.program, fixed, each.file, each.renames) }));
}

function renamesAt(sites: readonly Site[]): Edit[] {
  const edits = new Map<number, Edit>();
  for (const { node, replacement } of sites) {
    if (replacement !== undefined)
      edits.set(node.getStart(), { start: node.getStart(), end: node.end, text: replacement });
  }
  return [...edits.values()];
}
