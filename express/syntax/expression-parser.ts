import type { IToken, ParserMethod, TokenType } from "chevrotain";
import { BaseParser } from "./base-parser.js";
import { encodedString, logicalLiteral, numberLiteral, simpleString } from "./literals.js";
import * as token from "./tokens.js";
import { Keyword, Sign } from "./tokens.js";
import type { BinaryOperator, Expression, Literal, Repeated, UnaryOperator } from "./tree.js";

export type Rule<Result> = ParserMethod<[], Result>;

/** Clause 12, from the loosest operators to the tightest. */
export class ExpressionParser extends BaseParser {
  protected readonly expression: Rule<Expression> = this.RULE("expression", () =>
    this.nested(() => {
      const left = this.SUBRULE(this.simpleExpression);
      return this.OPTION(() => this.operation(left, token.Relation, this.simpleExpression)) ?? left;
    }),
  );

  protected readonly simpleExpression: Rule<Expression> = this.RULE("simpleExpression", () =>
    this.chain(token.Addition, this.term),
  );

  private readonly term: Rule<Expression> = this.RULE("term", () => this.chain(token.Multiplication, this.factor));

  private readonly factor: Rule<Expression> = this.RULE("factor", () => {
    const left = this.SUBRULE(this.simpleFactor);
    return this.OPTION(() => this.operation(left, Sign["**"], this.simpleFactor)) ?? left;
  });

  private readonly simpleFactor: Rule<Expression> = this.RULE("simpleFactor", () =>
    this.OR<Expression>({
      ERR_MSG: "an expression",
      DEF: [{ ALT: () => this.SUBRULE(this.qualified) }, { ALT: () => this.unary() }],
    }),
  );

  protected readonly qualified: Rule<Expression> = this.RULE("qualified", () => {
    let target = this.SUBRULE(this.primary);
    const outer = this.depth;
    this.MANY(() => {
      this.deepen(1);
      target = this.OR<Expression>([
        { ALT: () => this.qualifier("attribute", Sign["."], target) },
        { ALT: () => this.qualifier("group", Sign["\\"], target) },
        { ALT: () => this.index(target) },
      ]);
    });
    this.depth = outer;
    return target;
  });

  private readonly primary: Rule<Expression> = this.RULE("primary", () =>
    this.OR<Expression>({
      ERR_MSG: "an expression",
      DEF: [
        { ALT: () => this.nameOrCall() },
        { ALT: () => ({ kind: "self", at: this.at(this.CONSUME(Keyword.SELF)) }) },
        { ALT: () => this.parenthesised(() => this.SUBRULE(this.expression)) },
        { ALT: () => this.SUBRULE(this.literal) },
        { ALT: () => this.SUBRULE(this.aggregate) },
        { ALT: () => this.nested(() => this.interval()) },
        { ALT: () => this.nested(() => this.query()) },
      ],
    }),
  );

  private readonly literal: Rule<Expression> = this.RULE("literal", () => {
    const at = this.at();
    const read = (type: TokenType, parse: (image: string) => Literal): Expression => {
      const { image } = this.CONSUME(type);
      return this.ACTION(() => ({ ...parse(image), at }));
    };
    return this.OR([
      { ALT: () => read(token.NumberLiteral, (image) => numberLiteral(image, at, this.reporter)) },
      { ALT: () => read(token.SimpleString, simpleString) },
      { ALT: () => read(token.EncodedString, (image) => encodedString(image, at, this.reporter)) },
      { ALT: () => read(token.BinaryLiteral, (image) => ({ kind: "bits", value: image.slice(1) })) },
      { ALT: () => read(token.LogicalLiteral, logicalLiteral) },
      { ALT: () => read(Sign["?"], () => ({ kind: "indeterminate" })) },
    ]);
  });

  private readonly aggregate: Rule<Expression> = this.RULE("aggregate", (): Expression => {
    const at = this.at(this.CONSUME(Sign["["]));
    const item = (): Repeated<Expression> => this.SUBRULE(this.aggregateItem);
    const items = this.OPTION(() => this.separated(0, item)) ?? [];
    this.CONSUME(Sign["]"]);
    return { kind: "aggregate", at, items };
  });

  private readonly aggregateItem: Rule<Repeated<Expression>> = this.RULE("aggregateItem", () => ({
    value: this.SUBRULE(this.expression),
    times: this.OPTION(() => this.expressionAfter(Sign[":"])),
  }));

  private readonly actualParameters: Rule<Expression[]> = this.RULE("actualParameters", () =>
    this.parenthesised(() => this.OPTION(() => this.separated(0, () => this.SUBRULE(this.expression))) ?? []),
  );

  protected expressionAfter(type: TokenType): Expression {
    return this.after(type, () => this.SUBRULE(this.expression));
  }

  private chain(operators: TokenType, operand: Rule<Expression>): Expression {
    let left = this.SUBRULE(operand);
    const outer = this.depth;
    this.MANY(() => {
      this.deepen(1);
      left = this.operation(left, operators, operand);
    });
    this.depth = outer;
    return left;
  }

  private operation(left: Expression, operators: TokenType, operand: Rule<Expression>): Expression {
    const sign: IToken = this.CONSUME(operators);
    const operator = sign.image.toUpperCase() as BinaryOperator;
    return { kind: "binary", at: this.at(sign), operator, left, right: this.SUBRULE(operand) };
  }

  private unary(): Expression {
    const sign = this.CONSUME(token.Prefix);
    const operator = sign.image.toUpperCase() as UnaryOperator;
    return { kind: "unary", at: this.at(sign), operator, operand: this.nested(() => this.SUBRULE(this.simpleFactor)) };
  }

  private qualifier(kind: "attribute" | "group", sign: TokenType, target: Expression): Expression {
    const name = this.after(sign, () => this.name(token.Word));
    return { kind, at: name.at, target, name };
  }

  private index(target: Expression): Expression {
    const at = this.at();
    const index = this.expressionAfter(Sign["["]);
    const last = this.OPTION(() => this.expressionAfter(Sign[":"]));
    this.CONSUME(Sign["]"]);
    return { kind: "index", at, target, index, last };
  }

  private nameOrCall(): Expression {
    const name = this.name();
    const args = this.OPTION(() => this.SUBRULE(this.actualParameters));
    return args === undefined ? { kind: "name", at: name.at, name } : { kind: "call", at: name.at, name, args };
  }

  private interval(): Expression {
    const operator = (): "<" | "<=" => (this.CONSUME(token.Inequality).image === "<" ? "<" : "<=");
    const operand = (): Expression => this.SUBRULE(this.simpleExpression);
    const at = this.at(this.CONSUME(Sign["{"]));
    const parts = {
      low: operand(),
      lowOperator: operator(),
      item: operand(),
      highOperator: operator(),
      high: operand(),
    };
    this.CONSUME(Sign["}"]);
    return { kind: "interval", at, ...parts };
  }

  private query(): Expression {
    const at = this.at(this.CONSUME(Keyword.QUERY));
    return this.parenthesised(() => ({
      kind: "query",
      at,
      variable: this.newName(),
      source: this.after(Sign["<*"], () => this.SUBRULE(this.simpleExpression)),
      condition: this.expressionAfter(Sign["|"]),
    }));
  }
}
