import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "@jest/globals";
import ts from "typescript";
import { formatDiagnostic } from "../../express/diagnostics.js";
import { parseExpress } from "../../express/index.js";
import { emitBinding } from "../../generator/emit.js";
import { profileOf } from "../../generator/ifc/profile.js";
import { printOutline } from "../../generator/printing/print.js";
import { writeTree } from "./scratch.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const made: string[] = [];

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A new folder two levels inside the checkout, where Jest compiles TypeScript and `../../templates` is the runtime. */
export function checkoutFolder(files: Record<string, string> = {}): string {
  mkdirSync(join(root, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(root, ".tmp", "binding-"));
  made.push(folder);
  writeTree(folder, files);
  return folder;
}

/** The unformatted files of the last SCHEMA in the text, and everything that was reported. */
export function emit(text: string | Uint8Array) {
  const parsed = parseExpress(text, { file: "test.exp" });
  const schema = parsed.schemas.at(-1);
  if (schema === undefined || parsed.diagnostics.some(({ severity }) => severity === "error")) {
    return { files: {} as Record<string, string>, diagnostics: parsed.diagnostics };
  }
  const profile = profileOf(schema, undefined);
  const emitted = emitBinding(schema, { runtime: "../../templates/index.js", importExtension: "js", profile });
  return {
    files: Object.fromEntries([...emitted.files].map(([name, outline]) => [name, printOutline(outline)])),
    diagnostics: [...parsed.diagnostics, ...emitted.diagnostics],
  };
}

export function writeBinding(text: string | Uint8Array): string {
  const { files, diagnostics } = emit(text);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map(formatDiagnostic).join("\n"));
  return checkoutFolder(files);
}

/** Generates a schema's binding and imports both entry points, as one object. */
export async function load(text: string) {
  const folder = writeBinding(text);
  return { folder, ...(await import(join(folder, "index.ts"))), ...(await import(join(folder, "rules.ts"))) };
}

/** What TypeScript says of the files and all that they import, under the flags that generated code must pass. */
export function typeErrors(files: string[]): string[] {
  const program = ts.createProgram(files, {
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    noFallthroughCasesInSwitch: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line]?.trim();
    return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}\n${line}`;
  });
}

export function bindingTypeErrors(...folders: string[]): string[] {
  return typeErrors(
    folders.flatMap((folder) => ["index.ts", "rules.ts", "hashes.ts"].map((file) => join(folder, file))),
  );
}
