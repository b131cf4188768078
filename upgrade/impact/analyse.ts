import type { ts } from "ts-morph";
import { Compiler, type Compilation } from "./compiler.js";
import { applyEdits, inverseOf, type Edit } from "./edits.js";
import { isGone } from "./change-index.js";
import { newErrors, type NewError } from "./new-errors.js";
import { ownFiles } from "./own-files.js";
import type { ProjectConfig } from "./projects.js";
import type { Site } from "./site.js";
import { sitesIn } from "./sites.js";
import { planSwitches, type Run, type Switch } from "./switches.js";
import { isInOld, isInTarget, overlayOf } from "./target.js";

export interface FileAnalysis {
  /** As it is for the old bindings. */
  readonly file: ts.SourceFile;
  /** The renames that make of `file` what is on disk. None before the imports are switched. */
  readonly settled: readonly Edit[];
  readonly switches: readonly Switch[];
  readonly sites: readonly Site[];
  readonly renames: readonly Edit[];
  /** What would fail to compile after the switches and renames. */
  readonly errors: readonly NewError[];
}

/** A project for the old bindings, and the way to the same project for the new ones. */
interface Sides {
  readonly old: ts.Program;
  readonly isInBinding: (node: ts.Node) => boolean;
  /** With these texts in place of the files'. */
  readonly compileNew: (texts: ReadonlyMap<string, string>) => ts.Program;
  readonly switches: readonly Switch[];
  readonly settled: ReadonlyMap<string, readonly Edit[]>;
}

/** Looks at a project three times: with the old bindings, with the new ones, and with the renames applied as well. */
export async function analyse(run: Run, config: ProjectConfig): Promise<FileAnalysis[]> {
  const compiler = new Compiler(config);
  const present = compiler.compile();
  const own = ownFiles(present, config, run.bindings);
  const sides = (await beforeSwitch(run, compiler, present, own)) ?? (await afterSwitch(run, compiler, present, own));
  if (sides === undefined) return [];

  const files = own.flatMap(({ fileName }) => sides.old.getSourceFile(fileName) ?? []);
  const switched = sides.compileNew(new Map());
  const scanned = [...scan(run, sides, switched, files)].map(([file, all]) => {
    const settled = sides.settled.get(file.fileName) ?? [];
    const isSettled = ({ node, change }: Site): boolean =>
      isGone(change) && settled.some(({ start, end }) => node.getStart() >= start && node.getStart() < end);
    const sites = all.filter((site) => !isSettled(site));
    const switches = sides.switches.filter((each) => each.file === file);
    return { file, settled, sites, switches, renames: renamesAt(sites) };
  });

  const editsOf = ({ settled, renames }: (typeof scanned)[number]): Edit[] => [...settled, ...renames];
  const edited = scanned.filter((each) => editsOf(each).length > 0);
  const texts = new Map(edited.map((each) => [each.file.fileName, applyEdits(each.file.text, editsOf(each))]));
  const fixed = texts.size === 0 ? switched : sides.compileNew(texts);
  return scanned.map((each) => ({ ...each, errors: newErrors(sides.old, fixed, each.file, editsOf(each)) }));
}

async function beforeSwitch(
  run: Run,
  compiler: Compiler,
  present: Compilation,
  own: readonly ts.SourceFile[],
): Promise<Sides | undefined> {
  const switches = await planSwitches(run, compiler, present, new Set(own));
  if (switches.length === 0) return undefined;
  return {
    old: present.program,
    isInBinding: isInOld(switches, run.bindings),
    compileNew: (texts) => compiler.compile(overlayOf(switches, texts)).program,
    switches,
    settled: new Map(),
  };
}

/** A project that has the new bindings already is taken back in memory, by the same analysis in the other direction. */
async function afterSwitch(
  run: Run,
  compiler: Compiler,
  present: Compilation,
  own: readonly ts.SourceFile[],
): Promise<Sides | undefined> {
  const back = await run.reversed();
  const way = await beforeSwitch(back, compiler, present, own);
  if (way === undefined) return undefined;
  run.notice(`The project imports the bindings of ${run.comparison.to.name} already. This is what is left to look at.`);
  const undoings = [...scan(back, way, way.compileNew(new Map()), own)]
    .map(([file, sites]) => ({ file, edits: renamesAt(sites) }))
    .filter(({ edits }) => edits.length > 0);
  const undone = new Map(undoings.map(({ file, edits }) => [file.fileName, applyEdits(file.text, edits)]));
  return {
    old: way.compileNew(undone),
    isInBinding: isInTarget(way.switches, run.bindings),
    compileNew: (texts) => compiler.compile(overlayOf([], new Map([...undone, ...texts]))).program,
    switches: [],
    settled: new Map(undoings.map(({ file, edits }) => [file.fileName, inverseOf(file.text, edits)])),
  };
}

function scan(
  { changes }: Run,
  { old, isInBinding }: Sides,
  switched: ts.Program,
  files: readonly ts.SourceFile[],
): Map<ts.SourceFile, Site[]> {
  return sitesIn({ changes, checker: old.getTypeChecker(), switched: switched.getTypeChecker(), isInBinding }, files);
}

function renamesAt(sites: readonly Site[]): Edit[] {
  const edits = new Map<number, Edit>();
  for (const { node, replacement } of sites) {
    if (replacement !== undefined)
      edits.set(node.getStart(), { start: node.getStart(), end: node.end, text: replacement });
  }
  return [...edits.values()];
}
