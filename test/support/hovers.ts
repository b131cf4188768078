import { join } from "node:path";
import ts from "typescript";
import { root } from "./bindings.js";

/** The documentation that an editor shows at each `^` of a program, which lies at the top of the checkout. */
export function hoversIn(marked: string): string[] {
  const path = join(root, "hovered.ts").replaceAll("\\", "/");
  const parts = marked.split("^");
  const readFile = (name: string) => (name === path ? parts.join("") : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === path || ts.sys.fileExists(name),
    readFile,
  });
  const errors = service.getSemanticDiagnostics(path);
  if (errors.length > 0)
    throw new Error(errors.map((each) => ts.flattenDiagnosticMessageText(each.messageText, "\n")).join("\n"));
  return parts.slice(1).map((_, index) => {
    const info = service.getQuickInfoAtPosition(path, parts.slice(0, index + 1).join("").length);
    return ts.displayPartsToString(info?.documentation);
  });
}
