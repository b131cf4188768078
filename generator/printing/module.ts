import {
  StructureKind,
  VariableDeclarationKind,
  type ImportDeclarationStructure,
  type StatementStructures,
} from "ts-morph";
import type { Names } from "../naming/names.js";
import { print } from "./print.js";

export interface ModuleOptions {
  readonly header: readonly string[];
  /** The specifier of the runtime, or of another file of the binding. */
  readonly specifier: (source: string) => string;
  readonly names: Names;
}

interface Import {
  readonly source: string;
  readonly name: string;
  readonly isType: boolean;
}

export const RUNTIME = "runtime";

/** One generated file: its declarations, and the imports that they turn out to need. */
export class Module {
  readonly name: string;
  readonly #options: ModuleOptions;
  readonly #imports = new Map<string, Import>();
  readonly #statements: (StatementStructures | string)[] = [];

  constructor(name: string, options: ModuleOptions) {
    this.name = name;
    this.#options = options;
  }

  /** A value that another file of the binding exports. */
  value(source: string, name: string): string {
    return this.#use({ source, name, isType: false }, name);
  }

  type(source: string, name: string): string {
    return this.#use({ source, name, isType: true }, name);
  }

  /** An export of the runtime or of `binding.ts`. It gives way to a name of the schema. */
  helper(name: string, source = RUNTIME): string {
    return this.#use({ source, name, isType: false }, this.#local(name));
  }

  helperType(name: string): string {
    return this.#use({ source: RUNTIME, name, isType: true }, this.#local(name));
  }

  /** For a runtime type that this file wraps under the same name. */
  renamedType(name: string): string {
    return this.#use({ source: RUNTIME, name, isType: true }, `$${name}`);
  }

  add(...statements: (StatementStructures | string)[]): void {
    this.#statements.push(...statements);
  }

  addConstant(
    name: string,
    initializer: string,
    { type, isExported = true, docs = [] }: { type?: string; isExported?: boolean; docs?: string[] } = {},
  ): void {
    const declarations = [{ name, initializer, ...(type !== undefined && { type }) }];
    const declarationKind = VariableDeclarationKind.Const;
    this.add({
      kind: StructureKind.VariableStatement,
      declarationKind,
      isExported,
      docs,
      declarations,
      leadingTrivia: "\n",
    });
  }

  /** Without names it passes on everything. */
  reexport(source: string, { names, isTypeOnly = false }: { names?: string[]; isTypeOnly?: boolean } = {}): void {
    const moduleSpecifier = this.#options.specifier(source);
    const listed = names === undefined ? "*" : `{ ${names.join(", ")} }`;
    this.add(`export ${isTypeOnly ? "type " : ""}${listed} from ${JSON.stringify(moduleSpecifier)};`);
  }

  print(): string {
    const body = print(this.#statements.length === 0 ? ["export {};"] : this.#statements);
    const imports = this.#neededImports(new Set(body.match(/[\w$]+/g)));
    const header = this.#options.header.map((line) => `// ${line}\n`).join("");
    return [header, ...(imports.length === 0 ? [] : [print(imports)]), body].join("\n");
  }

  #local(name: string): string {
    return this.#options.names.isTaken(name) ? `$${name}` : name;
  }

  #use(wanted: Import, local: string): string {
    const isOwn = wanted.source === this.name;
    if (!isOwn && this.#imports.get(local)?.isType !== false) this.#imports.set(local, wanted);
    return local;
  }

  /** The compiler tries some code and drops it, so an import counts only if its name is in the text. */
  #neededImports(words: ReadonlySet<string>): ImportDeclarationStructure[] {
    const needed = [...this.#imports].filter(([local]) => words.has(local)).sort(([a], [b]) => (a < b ? -1 : 1));
    const sources = [...new Set(needed.map(([, { source }]) => source))].sort();
    return [...sources.filter((each) => each === RUNTIME), ...sources.filter((each) => each !== RUNTIME)].map(
      (source) => {
        const own = needed.filter(([, wanted]) => wanted.source === source);
        const isTypeOnly = own.every(([, { isType }]) => isType);
        return {
          kind: StructureKind.ImportDeclaration,
          moduleSpecifier: JSON.stringify(this.#options.specifier(source)).slice(1, -1),
          isTypeOnly,
          namedImports: own.map(([local, { name, isType }]) => ({
            name,
            isTypeOnly: isType && !isTypeOnly,
            ...(local !== name && { alias: local }),
          })),
        };
      },
    );
  }
}
