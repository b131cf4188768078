import type { Names } from "../naming/names.js";
import type { Declaration, Outline } from "./outline.js";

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
  readonly #statements: Declaration[] = [];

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

  add(...statements: Declaration[]): void {
    this.#statements.push(...statements);
  }

  addConstant(
    name: string,
    initializer: string,
    { type, isExported = true, docs = [] }: { type?: string; isExported?: boolean; docs?: string[] } = {},
  ): void {
    const declarations = [{ name, initializer, ...(type !== undefined && { type }) }];
    this.add({ kind: "constant", isExported, docs, declarations, leadingTrivia: "\n" });
  }

  /** Without names it re-exports everything. */
  reexport(source: string, { names, isTypeOnly = false }: { names?: string[]; isTypeOnly?: boolean } = {}): void {
    const moduleSpecifier = this.#options.specifier(source);
    const listed = names === undefined ? "*" : `{ ${names.join(", ")} }`;
    this.add(`export ${isTypeOnly ? "type " : ""}${listed} from ${JSON.stringify(moduleSpecifier)};`);
  }

  outline(): Outline {
    const { header, specifier } = this.#options;
    const order = ([local, { source }]: [string, Import]): string => `${source === RUNTIME ? "" : source} ${local}`;
    const imports = [...this.#imports]
      .sort((a, b) => (order(a) < order(b) ? -1 : 1))
      .map(([local, { source, name, isType }]) => ({ specifier: specifier(source), name, local, isType }));
    return { header, imports, declarations: this.#statements };
  }

  #local(name: string): string {
    return this.#options.names.isTaken(name) ? `$${name}` : name;
  }

  #use(wanted: Import, local: string): string {
    const isOwn = wanted.source === this.name;
    if (!isOwn && this.#imports.get(local)?.isType !== false) this.#imports.set(local, wanted);
    return local;
  }
}
