import { join } from "node:path";
import { expect, test } from "@jest/globals";
import ts from "typescript";
import { importedNames, linksOf, withImportSuffix } from "../../../generator/output/module-syntax.js";
import { RuntimeModules } from "../../../generator/output/runtime-modules.js";
import { root } from "../../support/bindings.js";

const source = (suffix: string): string => `import "./a${suffix}";
import { b } from "../b${suffix}";
export * from "./c.js/c${suffix}";
type D = import("./d${suffix}").D;
const notAnImport = "./e.js";
`;

test.each([".js", ".ts", ""])("every kind of import can end in %j", (suffix) => {
  expect(withImportSuffix(source(".js"), suffix)).toBe(source(suffix));
});

test("a list of names that fits without the extension goes on one line", () => {
  const long = "b".repeat(94);
  const text = `import {\n  a,\n  ${long},\n} from "./c.js";\n`;
  expect(withImportSuffix(text, ".ts")).toBe(text.replace(".js", ".ts"));
  expect(withImportSuffix(text, "")).toBe(`import { a, ${long} } from "./c";\n`);
});

test("imports are read in any formatter's style", () => {
  const text = `import{type A as $A,b}from'x'\r\nexport type {\r\n\tC, // why\r\n\tD\r\n} from "y"`;
  expect(linksOf(text).map(({ clause, specifier }) => [specifier, importedNames(clause)])).toEqual([
    ["x", ["A", "b"]],
    ["y", ["C", "D"]],
  ]);
});

test("the runtime's exports and imports are read as TypeScript reads them", () => {
  const templates = join(root, "templates");
  const entry = join(templates, "codegen/v1.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const modules = new RuntimeModules(templates);
  const names = new Set(modules.reexportsOf("codegen/v1.ts").flatMap((reexport) => reexport.names));
  expect([...names].sort()).toEqual(exported.map(({ name }) => name).sort());
  expect([...modules.withImports(["codegen/v1.ts"])].map((path) => join(templates, path)).sort()).toEqual(
    program
      .getSourceFiles()
      .map(({ fileName }) => join(fileName))
      .sort(),
  );
});
