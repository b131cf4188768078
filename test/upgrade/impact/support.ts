import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ts from "typescript";
import type { Finding } from "../../../upgrade/impact/index.js";
import { root } from "../../support/bindings.js";
import { scratchFolder } from "../../support/scratch.js";

const OPTIONS = { strict: true, module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true, noEmit: true };

/** The files that make a folder an ESM project with its source in src/. */
export function projectFiles(options: object = {}): Record<string, string> {
  const compilerOptions = { ...OPTIONS, allowJs: true, checkJs: true, ...options };
  return {
    "package.json": `{ "type": "module" }`,
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
  };
}

/** A folder in whose node_modules the package's declarations lie, as they do after an install. */
export function folderWithPackage(): string {
  const manifest = { "node_modules/ifc-bindgen/package.json": readFileSync(join(root, "package.json")) };
  const folder = scratchFolder(manifest);
  const entries = ["ifc2x3", "ifc4", "ifc4x3"].flatMap((release) =>
    ["index.ts", "rules.ts", "psets.ts", "elements.ts"].map((file) => join(root, "generated", release, file)),
  );
  ts.createProgram([...entries, join(root, "releases", "any.ts")], {
    ...{ declaration: true, emitDeclarationOnly: true, noCheck: true, types: [], lib: ["lib.es2022.d.ts"] },
    ...{ module: ts.ModuleKind.NodeNext, rootDir: root, outDir: join(folder, "node_modules/ifc-bindgen/dist") },
  }).emit();
  return folder;
}

/** `file:line` of each line that does not compile. */
export function failingLines(folder: string): string[] {
  const config: unknown = JSON.parse(readFileSync(join(folder, "tsconfig.json"), "utf8"));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const lines = ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(({ file, start = 0, messageText }) =>
      file
        ? `${relative(folder, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
        : String(messageText),
    );
  return [...new Set(lines)].sort();
}

export function linesOf(folder: string, findings: readonly Finding[]): string[] {
  return [...new Set(findings.map(({ file, line }) => `${relative(folder, resolve(file))}:${line}`))].sort();
}

/** `file:line` of each line whose `//!` remark has one of the marks. */
export function markedLines(files: Record<string, string>, ...marks: string[]): string[] {
  const isMarked = (line: string): boolean =>
    (line.split("//! ")[1]?.split(" ") ?? []).some((mark) => marks.includes(mark));
  return Object.entries(files)
    .flatMap(([path, text]) =>
      text.split("\n").flatMap((line, index) => (isMarked(line) ? `${path}:${index + 1}` : [])),
    )
    .sort();
}
