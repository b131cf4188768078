import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { checkoutFolder, root } from "./bindings.js";
import { scratchFolder } from "./scratch.js";

export interface Snippet {
  readonly line: number;
  readonly code: string;
  /** The `text` block that follows it directly, which is what it must print. */
  readonly output: string | undefined;
}

/** The package's entry points, led to their sources, so that a program imports as a user's does and needs no build. */
function entryPoints(): Record<string, string[]> {
  const { name, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.entries<string | { default: string }>(exports).flatMap(([path, target]) =>
    typeof target === "string"
      ? []
      : [[name + path.slice(1), [join(root, target.default.replace(/^\.\/dist\/(.*)\.js$/, "$1.ts"))]]],
  );
  return Object.fromEntries(entries);
}

/** What TypeScript says of users' programs under the project's own flags, and each cast or `!` in them. */
export function programErrors(files: string[]): string[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const typeRoots = [join(root, "node_modules", "@types")];
  const program = ts.createProgram(files, { ...options, declaration: false, typeRoots, paths: entryPoints() });
  return files.flatMap((path) => {
    const file = program.getSourceFile(path);
    if (file === undefined) return [`${path} is missing`];
    const at = (offset = 0): string => `${basename(path)}:${file.getLineAndCharacterOfPosition(offset).line + 1}`;
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const errors = diagnostics.map(
      (each) => `${at(each.start)}: ${ts.flattenDiagnosticMessageText(each.messageText, "\n")}`,
    );
    const findCasts = (node: ts.Node): void => {
      const isCast = ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
      if (isCast || ts.isNonNullExpression(node)) errors.push(`${at(node.getStart(file))}: a cast`);
      node.forEachChild(findCasts);
    };
    findCasts(file);
    return errors;
  });
}

/** Runs a TypeScript program in a process of its own, and returns what it prints. */
export function runProgram(file: string, cwd: string): string {
  // Two levels inside the checkout, as the sources are, and where the packages that are left out can be found.
  const outfile = join(checkoutFolder(), "program.mjs");
  const tsconfigRaw = { compilerOptions: { paths: entryPoints() } };
  buildSync({
    entryPoints: [file],
    outfile,
    tsconfigRaw,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  return execFileSync(process.execPath, [outfile], { cwd, encoding: "utf8" });
}

/** The `ts` blocks of a page, given by its path in the checkout. A block that is no whole program is marked `ts fragment`. */
export function snippetsOf(page: string): Snippet[] {
  const text = readFileSync(join(root, page), "utf8");
  return Array.from(text.matchAll(/^```ts\n([^]*?)^```\n(?:\n```text\n([^]*?)^```$)?/gm), (match) => ({
    line: text.slice(0, match.index).split("\n").length,
    code: match[1] ?? "",
    output: match[2],
  }));
}

/**
 * Compiles each snippet of a page as a program, then runs them in order in one folder that starts with `files`.
 * Returns what is wrong: type errors, casts, or output that differs from the page's.
 */
export function snippetErrors(page: string, files: Record<string, string | Uint8Array> = {}): string[] {
  const snippets = snippetsOf(page).map((snippet) => ({ ...snippet, name: `${basename(page)}-${snippet.line}.ts` }));
  if (snippets.length === 0) return [`${page} has no ts block`];
  const sources = checkoutFolder(Object.fromEntries(snippets.map(({ name, code }) => [name, `${code}export {};\n`])));
  const errors = programErrors(snippets.map(({ name }) => join(sources, name)));
  if (errors.length > 0) return errors;
  const cwd = scratchFolder(files);
  return snippets.flatMap(({ name, output }) => {
    const printed = runProgram(join(sources, name), cwd);
    return output === undefined || printed === output ? [] : [`${name} printed:\n${printed}`];
  });
}
