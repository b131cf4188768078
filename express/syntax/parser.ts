import { EOF, isRecognitionException, type IToken, type TokenType } from "chevrotain";
import type { Reporter, Source } from "../diagnostics.js";
import { TooDeep } from "./base-parser.js";
import { DeclarationParser } from "./declaration-parser.js";
import type { Declaration, Interface, Schema } from "./declarations.js";
import type { Rule } from "./expression-parser.js";
import { tokenize } from "./lexer.js";
import { EncodedString, Keyword, NameLike, NumberLiteral, Sign, SimpleString } from "./tokens.js";
import type { Name } from "./tree.js";

const { SCHEMA, END_SCHEMA, USE, REFERENCE, FUNCTION, PROCEDURE, RULE } = Keyword;
const ALGORITHM_ENDS = [Keyword.END_FUNCTION, Keyword.END_PROCEDURE, Keyword.END_RULE];
const OPENINGS = [Keyword.ENTITY, Keyword.TYPE, Keyword.CONSTANT, Keyword.SUBTYPE_CONSTRAINT, USE, REFERENCE];

/** Clauses 9.3 and 11, and the recovery that lets one run report an error in each declaration. */
class SchemaParser extends DeclarationParser {
  private readonly file: Rule<Schema[]> = this.RULE("file", () =>
    this.ACTION(() => {
      const schemas: Schema[] = [];
      do {
        const name = this.attempt(this.header);
        if (name === undefined) this.skipTo(SCHEMA);
        else schemas.push({ name, ...this.body() });
      } while (!this.ahead(1, EOF));
      return schemas;
    }),
  );

  private readonly header: Rule<Name> = this.RULE("header", () => {
    this.OPTION(() => {
      this.languageVersion();
    });
    const name = this.after(SCHEMA, () => this.newName());
    this.OPTION1(() =>
      this.OR1([{ ALT: () => this.CONSUME(SimpleString) }, { ALT: () => this.CONSUME(EncodedString) }]),
    );
    this.CONSUME(Sign[";"]);
    return name;
  });

  private readonly footer: Rule<void> = this.RULE("footer", () => {
    this.end(END_SCHEMA);
  });

  private readonly interfaceSpecification: Rule<Interface> = this.RULE("interfaceSpecification", (): Interface => {
    const keyword = this.OR([{ ALT: () => this.CONSUME(USE) }, { ALT: () => this.CONSUME(REFERENCE) }]);
    const schema = this.after(Keyword.FROM, () => this.name());
    const item = (): { name: Name; alias: Name | undefined } => ({
      name: this.name(),
      alias: this.OPTION1(() => this.after(Keyword.AS, () => this.newName())),
    });
    const items = this.terminated(() => this.OPTION(() => this.parenthesised(() => this.separated(0, item))));
    return { kind: keyword.tokenType === USE ? "use" : "reference", schema, items };
  });

  constructor() {
    super();
    this.performSelfAnalysis();
  }

  parse(source: Source, tokens: IToken[], reporter: Reporter): Schema[] {
    this.source = source;
    this.reporter = reporter;
    this.input = tokens;
    const schemas = this.file();
    for (const { token, message } of this.errors) reporter.error(this.at(token), message);
    this.input = [];
    return schemas;
  }

  /** `{ iso standard 10303 part (11) version (4) }`, which some schemas put first. */
  private languageVersion(): void {
    this.CONSUME(Sign["{"]);
    this.MANY(() =>
      this.OR([NameLike, NumberLiteral, Sign["("], Sign[")"]].map((type) => ({ ALT: () => this.CONSUME(type) }))),
    );
    this.CONSUME(Sign["}"]);
  }

  private body(): Omit<Schema, "name"> {
    const interfaces: Interface[] = [];
    const declarations: Declaration[] = [];
    while (!this.ahead(1, END_SCHEMA, SCHEMA, EOF)) {
      const start = this.LA(1);
      const inAlgorithm = this.ahead(1, FUNCTION, PROCEDURE, RULE);
      const parsed = this.ahead(1, USE, REFERENCE)
        ? this.attempt(this.interfaceSpecification)
        : this.attempt(this.declaration);
      if (Array.isArray(parsed)) declarations.push(...parsed);
      else if (parsed !== undefined) interfaces.push(parsed);
      else {
        if (this.LA(1) === start) this.SKIP_TOKEN();
        this.skipDeclaration(inAlgorithm);
        if (this.ahead(1, EOF)) return { interfaces, declarations };
      }
    }
    this.attempt(this.footer);
    return { interfaces, declarations };
  }

  private attempt<Result>(rule: Rule<Result>): Result | undefined {
    this.depth = 0;
    try {
      return this.SUBRULE(rule);
    } catch (error) {
      if (error instanceof TooDeep) this.reporter.error(this.at(), error.message);
      else if (!isRecognitionException(error as Error)) throw error;
      return undefined;
    }
  }

  /** A keyword that no name follows is itself a misused name, and starts nothing. */
  private skipDeclaration(inAlgorithm: boolean): void {
    if (inAlgorithm) this.skipTo(...ALGORITHM_ENDS, FUNCTION, PROCEDURE, RULE, END_SCHEMA);
    const startsDeclaration = (): boolean =>
      this.ahead(1, ...OPENINGS, FUNCTION, PROCEDURE, RULE, SCHEMA) && this.ahead(2, NameLike, Keyword.FROM);
    while (!this.ahead(1, END_SCHEMA, EOF) && !startsDeclaration()) this.SKIP_TOKEN();
  }

  private skipTo(...types: TokenType[]): void {
    while (!this.ahead(1, ...types, EOF)) this.SKIP_TOKEN();
  }
}

let parser: SchemaParser | undefined;

export function parseSource(source: Source, reporter: Reporter): Schema[] {
  const tokens = tokenize(source, reporter);
  return tokens === undefined ? [] : (parser ??= new SchemaParser()).parse(source, tokens, reporter);
}
