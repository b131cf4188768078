import { IndentationText, Project, StructureKind, VariableDeclarationKind } from "ts-morph";
import type { ImportDeclarationStructure, StatementStructures } from "ts-morph";
import type { Declaration, Import, Outline } from "./outline.js";

let project: Project | undefined;

/** The unformatted text of a file. */
export function printOutline({ header, imports, declarations }: Outline): string {
  const body = printDeclarations(declarations.length === 0 ? ["export {};"] : declarations);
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

/** ts-morph goes over every character several times, so bodies and initialisers, which are text already, stay outside. */
function printDeclarations(declarations: readonly Declaration[]): string {
  const held: string[] = [];
  const hold = (text: unknown): string => `$$${held.push(String(text)) - 1}$$`;
  const structures = declarations.map((each): StatementStructures | string => {
    if (typeof each === "string") return each;
    switch (each.kind) {
      case "alias":
        return { ...each, kind: StructureKind.TypeAlias };
      case "interface":
        return { ...each, kind: StructureKind.Interface };
      case "function":
        return {
          ...each,
          kind: StructureKind.Function,
          ...(typeof each.statements === "string" && { statements: hold(each.statements.replaceAll("\n", "\n  ")) }),
        };
      case "constant": {
        const variables = each.declarations.map((variable) => ({
          ...variable,
          initializer: hold(variable.initializer),
        }));
        return {
          ...each,
          kind: StructureKind.VariableStatement,
          declarationKind: VariableDeclarationKind.Const,
          declarations: variables,
        };
      }
    }
  });
  // A mark ends a line of code. The same characters in a doc comment are prose.
  return print(structures).replace(
    /^(?! *\/?\*)(.*)\$\$(\d+)\$\$(?=;?$)/gm,
    (_, start: string, index: string) => start + (held[Number(index)] ?? ""),
  );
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
