import type {
  FunctionDeclarationStructure,
  InterfaceDeclarationStructure,
  TypeAliasDeclarationStructure,
  VariableStatementStructure,
} from "ts-morph";

type Tagged<Kind, Structure> = { readonly kind: Kind } & Omit<Structure, "kind">;

/** A ts-morph structure, or a line of text. The kinds are words, so that an emitter need not load ts-morph. */
export type Declaration =
  | Tagged<"alias", TypeAliasDeclarationStructure>
  | Tagged<"interface", InterfaceDeclarationStructure>
  | Tagged<"function", FunctionDeclarationStructure>
  | Tagged<"constant", VariableStatementStructure>
  | string;

export interface Import {
  readonly specifier: string;
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

/** A file before it is printed. */
export interface Outline {
  readonly header: readonly string[];
  /** In order. The compiler tries some code and drops it, so one counts only if its name is in the text. */
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
}
