import type { TokenType } from "chevrotain";
import type { Algorithm, Constant, Declaration, TypeDeclaration, Variable } from "./declarations.js";
import { EntityParser } from "./entity-parser.js";
import type { Rule } from "./expression-parser.js";
import { Keyword, NameLike, Sign } from "./tokens.js";

type Head = Pick<Algorithm, "kind" | "name"> & Partial<Pick<Algorithm, "parameters" | "result" | "populations">>;

/** Clauses 9.1 and 9.4 to 9.6. */
export class DeclarationParser extends EntityParser {
  protected readonly declaration: Rule<Declaration[]> = this.RULE("declaration", () =>
    this.nested(() =>
      this.OR<Declaration[]>({
        ERR_MSG: "a declaration or END_SCHEMA",
        DEF: [
          { ALT: () => [this.SUBRULE(this.entity)] },
          { ALT: () => [this.SUBRULE(this.typeDeclaration)] },
          { ALT: () => [this.SUBRULE(this.functionDeclaration)] },
          { ALT: () => [this.SUBRULE(this.procedureDeclaration)] },
          { ALT: () => [this.SUBRULE(this.ruleDeclaration)] },
          { ALT: () => [this.SUBRULE(this.subtypeConstraint)] },
          { ALT: () => this.SUBRULE(this.constants) },
        ],
      }),
    ),
  );

  private readonly typeDeclaration: Rule<TypeDeclaration> = this.RULE("typeDeclaration", (): TypeDeclaration => {
    const name = this.after(Keyword.TYPE, () => this.newName());
    const underlying = this.terminated(() => this.after(Sign["="], () => this.SUBRULE(this.underlyingType)));
    const rules = this.clause(0, Keyword.WHERE, this.whereRule);
    this.end(Keyword.END_TYPE);
    return { kind: "type", name, underlying, rules };
  });

  private readonly constants: Rule<Constant[]> = this.RULE("constants", () => {
    this.CONSUME(Keyword.CONSTANT);
    const constants = this.repeated(0, (): Constant => ({
      kind: "constant",
      name: this.newName(),
      type: this.after(Sign[":"], () => this.SUBRULE(this.type)),
      value: this.terminated(() => this.expressionAfter(Sign[":="])),
    }));
    this.end(Keyword.END_CONSTANT);
    return constants;
  });

  private readonly functionDeclaration: Rule<Algorithm> = this.RULE("functionDeclaration", () => {
    const name = this.after(Keyword.FUNCTION, () => this.newName());
    const parameters = this.formalParameters(false);
    const result = this.after(Sign[":"], () => this.SUBRULE(this.type));
    return this.algorithm({ kind: "function", name, parameters, result }, Keyword.END_FUNCTION);
  });

  private readonly procedureDeclaration: Rule<Algorithm> = this.RULE("procedureDeclaration", () => {
    const name = this.after(Keyword.PROCEDURE, () => this.newName());
    return this.algorithm({ kind: "procedure", name, parameters: this.formalParameters(true) }, Keyword.END_PROCEDURE);
  });

  private readonly ruleDeclaration: Rule<Algorithm> = this.RULE("ruleDeclaration", () => {
    const name = this.after(Keyword.RULE, () => this.newName());
    const populations = this.after(Keyword.FOR, () => this.SUBRULE(this.nameList));
    return this.algorithm({ kind: "rule", name, populations }, Keyword.END_RULE);
  });

  private readonly variables: Rule<Variable[]> = this.RULE("variables", () => {
    const names = this.separated(0, () => this.newName());
    const type = this.after(Sign[":"], () => this.SUBRULE(this.type));
    return names.map((name) => ({ name, type }));
  });

  private readonly locals: Rule<Variable[]> = this.RULE("locals", () => {
    this.CONSUME(Keyword.LOCAL);
    const groups = this.repeated(0, () => {
      const variables = this.SUBRULE(this.variables);
      const initial = this.terminated(() => this.OPTION(() => this.expressionAfter(Sign[":="])));
      return this.ACTION(() => variables.map((variable) => ({ ...variable, initial })));
    });
    this.end(Keyword.END_LOCAL);
    return groups.flat();
  });

  private formalParameters(takesVar: boolean): Variable[] {
    const group = (): Variable[] => {
      const isMarked = (): boolean => takesVar && this.ahead(2, NameLike);
      const byReference = this.OPTION1({ GATE: isMarked, DEF: () => this.CONSUME(Keyword.VAR) }) !== undefined;
      const variables = this.SUBRULE(this.variables);
      return this.ACTION(() => variables.map((variable) => ({ ...variable, byReference })));
    };
    const groups = (): Variable[][] | undefined => this.OPTION2(() => this.separated(0, group, Sign[";"]));
    const parameters = this.OPTION(() => this.parenthesised(groups));
    return this.ACTION(() => parameters?.flat() ?? []);
  }

  private algorithm(head: Head, closing: TokenType): Algorithm {
    this.CONSUME(Sign[";"]);
    const declarations = this.repeated(3, () => this.SUBRULE(this.declaration)).flat();
    const locals = this.OPTION4(() => this.SUBRULE(this.locals)) ?? [];
    const body = this.SUBRULE(this.statements);
    const rules =
      head.kind === "rule" ? this.after(Keyword.WHERE, () => this.repeated(5, () => this.SUBRULE(this.whereRule))) : [];
    this.end(closing);
    return {
      parameters: [],
      result: undefined,
      populations: [],
      ...head,
      at: head.name.at,
      declarations,
      locals,
      body,
      rules,
    };
  }
}
