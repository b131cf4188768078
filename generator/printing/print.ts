import { IndentationText, Project, StructureKind, type StatementStructures } from "ts-morph";

let project: Project | undefined;

/**
 * Prints declarations through ts-morph, as one structure, because it parses the file again after each single addition.
 * It also goes over every character several times, so bodies and initialisers, which are text already, stay outside.
 */
export function print(statements: readonly (StatementStructures | string)[]): string {
  const held: string[] = [];
  const hold = (text: string): string => `$$${held.push(text) - 1}$$`;
  const outlines = statements.map((statement): StatementStructures | string => {
    if (typeof statement === "string") return statement;
    if (statement.kind === StructureKind.Function && typeof statement.statements === "string") {
      return { ...statement, statements: hold(statement.statements.replaceAll("\n", "\n  ")) };
    }
    if (statement.kind !== StructureKind.VariableStatement) return statement;
    const declarations = statement.declarations.map((each) =>
      typeof each.initializer === "string" ? { ...each, initializer: hold(each.initializer) } : each,
    );
    return { ...statement, declarations };
  });
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces };
  project ??= new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  const file = project.createSourceFile("module.ts", { statements: outlines }, { overwrite: true });
  const text = file.getFullText();
  project.removeSourceFile(file);
  // A mark ends a line of code. The same characters in a doc comment are prose.
  return text.replace(
    /^(?! *\/?\*)(.*)\$\$(\d+)\$\$(?=;?$)/gm,
    (_, start: string, index: string) => start + (held[Number(index)] ?? ""),
  );
}
