import type { TokenType } from "chevrotain";
import type { Position } from "../diagnostics.js";
import type { Rule } from "./expression-parser.js";
import { Keyword, Sign } from "./tokens.js";
import type { Branch, Expression, Repeat, Statement } from "./tree.js";
import { TypeParser } from "./type-parser.js";

/** Clause 13. */
export class StatementParser extends TypeParser {
  protected readonly statements: Rule<Statement[]> = this.RULE("statements", () =>
    this.repeated(0, () => this.SUBRULE(this.statement)),
  );

  private readonly statement: Rule<Statement> = this.RULE("statement", () =>
    this.OR<Statement>({
      ERR_MSG: "a statement",
      DEF: [
        { ALT: () => this.SUBRULE(this.action) },
        { ALT: () => ({ kind: "block", at: this.at(this.CONSUME(Sign[";"])), body: [] }) },
      ],
    }),
  );

  private readonly action: Rule<Statement> = this.RULE("action", () => {
    const at = this.at();
    const statement = this.nested(() =>
      this.OR<Statement>({
        ERR_MSG: "a statement",
        DEF: [
          { ALT: () => this.SUBRULE(this.assignmentOrCall) },
          { ALT: () => this.SUBRULE(this.ifStatement) },
          { ALT: () => this.SUBRULE(this.caseStatement) },
          { ALT: () => this.SUBRULE(this.repeatStatement) },
          { ALT: () => this.returnStatement(at) },
          { ALT: () => this.aliasStatement(at) },
          { ALT: () => ({ kind: "block", at, body: this.after(Keyword.BEGIN, () => this.bodyUntil(Keyword.END)) }) },
          { ALT: () => this.after(Keyword.ESCAPE, () => ({ kind: "escape", at })) },
          { ALT: () => this.after(Keyword.SKIP, () => ({ kind: "skip", at })) },
        ],
      }),
    );
    this.CONSUME(Sign[";"]);
    return statement;
  });

  private readonly assignmentOrCall: Rule<Statement> = this.RULE("assignmentOrCall", () => {
    const at = this.at();
    const target = this.SUBRULE(this.qualified);
    const call = (): Statement | undefined =>
      target.kind === "call"
        ? target
        : target.kind === "name"
          ? { kind: "call", at, name: target.name, args: [] }
          : undefined;
    return this.OR<Statement>({
      ERR_MSG: "':='",
      DEF: [
        { ALT: () => ({ kind: "assignment", at, target, value: this.expressionAfter(Sign[":="]) }) },
        {
          GATE: () => call() !== undefined && this.ahead(1, Sign[";"]),
          ALT: () => call() ?? { kind: "block", at, body: [] },
        },
      ],
    });
  });

  private readonly ifStatement: Rule<Statement> = this.RULE("ifStatement", (): Statement => {
    const at = this.at();
    const condition = this.expressionAfter(Keyword.IF);
    const body = this.after(Keyword.THEN, () => this.SUBRULE(this.statements));
    const otherwise = this.OPTION(() => this.after(Keyword.ELSE, () => this.SUBRULE(this.statements))) ?? [];
    this.CONSUME(Keyword.END_IF);
    return { kind: "if", at, condition, body, otherwise };
  });

  private readonly caseStatement: Rule<Statement> = this.RULE("caseStatement", (): Statement => {
    const at = this.at();
    const selector = this.expressionAfter(Keyword.CASE);
    this.CONSUME(Keyword.OF);
    const action = (): Statement => this.after(Sign[":"], () => this.SUBRULE(this.statement));
    const label = (): Expression => this.SUBRULE(this.expression);
    const branches = this.repeated(0, (): Branch => ({ labels: this.separated(1, label), body: action() }));
    const otherwise = this.OPTION(() => this.after(Keyword.OTHERWISE, action));
    this.CONSUME(Keyword.END_CASE);
    return { kind: "case", at, selector, branches, otherwise };
  });

  private readonly repeatStatement: Rule<Statement> = this.RULE("repeatStatement", (): Statement => {
    const at = this.at(this.CONSUME(Keyword.REPEAT));
    const counter = this.OPTION((): Repeat["counter"] => ({
      name: this.newName(),
      from: this.expressionAfter(Sign[":="]),
      to: this.expressionAfter(Keyword.TO),
      by: this.OPTION1(() => this.expressionAfter(Keyword.BY)),
    }));
    const whileTrue = this.OPTION2(() => this.expressionAfter(Keyword.WHILE));
    const until = this.OPTION3(() => this.expressionAfter(Keyword.UNTIL));
    this.CONSUME(Sign[";"]);
    return { kind: "repeat", at, counter, whileTrue, until, body: this.bodyUntil(Keyword.END_REPEAT) };
  });

  private returnStatement(at: Position): Statement {
    this.CONSUME(Keyword.RETURN);
    return { kind: "return", at, value: this.OPTION(() => this.SUBRULE(this.expression)) };
  }

  private aliasStatement(at: Position): Statement {
    const name = this.after(Keyword.ALIAS, () => this.newName());
    const target = this.terminated(() => this.after(Keyword.FOR, () => this.SUBRULE(this.qualified)));
    return { kind: "alias", at, name, target, body: this.bodyUntil(Keyword.END_ALIAS) };
  }

  private bodyUntil(keyword: TokenType): Statement[] {
    const body = this.SUBRULE(this.statements);
    this.CONSUME(keyword);
    return body;
  }
}
