import { IndentationText, Project, StructureKind, VariableDeclarationKind } from "ts-morph";
import type { ImportDeclarationStructure, StatementStructures } from "ts-morph";
import type { Declaration, Import, Outline } from "./outline.js";

let project: Project | undefined;

/** The unformatted text of a file. */
export function printOutline({ header, imports, declarations }: Outline): string {
  const body = print(declarations.length === 0 ? ["export {};"] : declarations.map(structureOf));
  const words = new Set(body.match(/[\w$]+/g));
  const needed = importStructures(imports.filter(({ local }) => words.has(local)));
  return [header.map((line) => `// ${line}\n`).join(""), ...(needed.length === 0 ? [] : [print(needed)]), body].join(
    "\n",
  );
}

function importStructures(imports: readonly Import[]): ImportDeclarationStructure[] {
  return [...new Set(imports.map(({ specifier }) => specifier))].map((specifier) => {
    const own = imports.filter((each) => each.specifier === specifier);
    const isTypeOnly = own.every(({ isType }) => isType);
    return {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: JSON.stringify(specifier).slice(1, -1),
      isTypeOnly,
      namedImports: own.map(({ name, local, isType }) => ({
        name,
        isTypeOnly: isType && !isTypeOnly,
        ...(local !== name && { alias: local }),
      })),
    };
  });
}

function structureOf(declaration: Declaration): StatementStructures | string {
  if (typeof declaration === "string") return declaration;
  switch (declaration.kind) {
    case "alias":
      return { ...declaration, kind: StructureKind.TypeAlias };
    case "interface":
      return { ...declaration, kind: StructureKind.Interface };
    case "function":
      return { ...declaration, kind: StructureKind.Function };
    case "constant":
      return { ...declaration, kind: StructureKind.VariableStatement, declarationKind: VariableDeclarationKind.Const };
  }
}

/** One structure for all, because ts-morph parses the file again after each single addition. */
function print(statements: (StatementStructures | string)[]): string {
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces };
  project ??= new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  const file = project.createSourceFile("module.ts", { statements }, { overwrite: true });
  const text = file.getFullText();
  project.removeSourceFile(file);
  return text;
}
