import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { BindgenError, MultilineError, reasonOf } from "../../express/errors.js";

export interface ProjectConfig {
  readonly options: ts.CompilerOptions;
  readonly rootNames: readonly string[];
  /** The nearest folder that holds the tsconfig.json and all the files that it includes, with a `/` at its end. */
  readonly folder: string;
}

/** An option or value that another version of TypeScript knows, and no files, which is checked for all projects at once. */
const HARMLESS = new Set([5023, 5025, 6046, 18002, 18003]);
const MAX_FAULTS = 3;

/** The projects that a tsconfig.json references, and then its own. */
export function readProjects(path: string): ProjectConfig[] {
  const projects = collect(path, new Set()).filter(({ rootNames }) => rootNames.length > 0);
  if (projects.length === 0) throw new BindgenError(`${path} includes no source files.`);
  return projects;
}

/** The compiler's spelling of a path. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

function collect(path: string, seen: Set<string>): ProjectConfig[] {
  const { file, text } = readConfig(path);
  if (seen.has(file)) return [];
  seen.add(file);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    ts.parseJsonText(file, text),
    ts.sys,
    dirname(file),
    undefined,
    file,
  );
  const faults = ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !HARMLESS.has(code));
  if (faults.length > 0)
    throw new MultilineError([`Cannot use ${path}.`, ...faults.slice(0, MAX_FAULTS).map(describeFault)]);

  let folder = dirname(file);
  const holds = (name: string): boolean => name.startsWith(withSlashes(join(folder, "/")));
  while (folder !== dirname(folder) && !parsed.fileNames.every(holds)) folder = dirname(folder);
  return [
    ...(parsed.projectReferences ?? []).flatMap((reference) => collect(reference.path, seen)),
    { options: parsed.options, rootNames: parsed.fileNames, folder: withSlashes(join(folder, "/")) },
  ];
}

function readConfig(path: string): { file: string; text: string } {
  let file = path;
  try {
    if (statSync(path).isDirectory()) file = join(path, "tsconfig.json");
    return { file: withSlashes(resolve(file)), text: readFileSync(file, "utf8") };
  } catch (error) {
    throw new BindgenError(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
}

function describeFault({ file, start = 0, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  if (file === undefined) return message;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${file.fileName}:${line + 1}:${character + 1}: ${message}`;
}
