import type { TokenType } from "chevrotain";
import type {
  Attribute,
  AttributeReference,
  Entity,
  SubtypeConstraint,
  SupertypeExpression,
  UniqueRule,
  WhereRule,
} from "./declarations.js";
import type { Rule } from "./expression-parser.js";
import { StatementParser } from "./statement-parser.js";
import { Keyword, NameLike, Sign } from "./tokens.js";
import type { Name } from "./tree.js";

type AttributeName = Pick<Attribute, "entity" | "name" | "renamed">;

/** Clauses 9.2 and 9.7. */
export class EntityParser extends StatementParser {
  protected readonly entity: Rule<Entity> = this.RULE("entity", (): Entity => {
    const name = this.after(Keyword.ENTITY, () => this.newName());
    const abstract = this.accept(0, Keyword.ABSTRACT);
    const supertypeOf = this.OPTION1(() => {
      this.CONSUME(Keyword.SUPERTYPE);
      return this.OPTION2(() => this.after(Keyword.OF, () => this.parenthesised(() => this.SUBRULE(this.andOr))));
    });
    const supertypes = this.OPTION3(() =>
      this.after(Keyword.SUBTYPE, () => this.after(Keyword.OF, () => this.SUBRULE(this.nameList))),
    );
    this.CONSUME(Sign[";"]);
    const explicit = this.repeated(0, () => this.SUBRULE(this.explicitAttributes));
    const derived = this.clause(4, Keyword.DERIVE, this.derivedAttribute);
    const inverse = this.clause(5, Keyword.INVERSE, this.inverseAttribute);
    const unique = this.clause(6, Keyword.UNIQUE, this.uniqueRule);
    const rules = this.clause(7, Keyword.WHERE, this.whereRule);
    this.end(Keyword.END_ENTITY);
    const attributes = this.ACTION(() => [...explicit.flat(), ...derived, ...inverse]);
    return { kind: "entity", name, abstract, supertypeOf, supertypes: supertypes ?? [], attributes, unique, rules };
  });

  protected readonly subtypeConstraint: Rule<SubtypeConstraint> = this.RULE(
    "subtypeConstraint",
    (): SubtypeConstraint => {
      const name = this.after(Keyword.SUBTYPE_CONSTRAINT, () => this.newName());
      const entity = this.terminated(() => this.after(Keyword.FOR, () => this.name()));
      const abstract = this.OPTION(() =>
        this.terminated(() => this.after(Keyword.ABSTRACT, () => this.CONSUME(Keyword.SUPERTYPE))),
      );
      const totalOver = this.OPTION1(() =>
        this.terminated(() => this.after(Keyword.TOTAL_OVER, () => this.SUBRULE(this.nameList))),
      );
      const expression = this.OPTION2(() => this.terminated(() => this.SUBRULE(this.andOr)));
      this.end(Keyword.END_SUBTYPE_CONSTRAINT);
      return {
        kind: "constraint",
        name,
        entity,
        abstract: abstract !== undefined,
        totalOver: totalOver ?? [],
        expression,
      };
    },
  );

  private readonly andOr: Rule<SupertypeExpression> = this.RULE("andOr", () =>
    this.nested(() => this.combination("andor", Keyword.ANDOR, this.and)),
  );

  private readonly and: Rule<SupertypeExpression> = this.RULE("and", () =>
    this.combination("and", Keyword.AND, this.supertypeTerm),
  );

  private readonly supertypeTerm: Rule<SupertypeExpression> = this.RULE("supertypeTerm", () => {
    const operand = (): SupertypeExpression => this.SUBRULE(this.andOr);
    return this.OR<SupertypeExpression>({
      ERR_MSG: "an entity or ONEOF",
      DEF: [
        { ALT: () => ({ kind: "entity", name: this.name() }) },
        {
          ALT: () => ({
            kind: "oneof",
            operands: this.after(Keyword.ONEOF, () => this.parenthesised(() => this.separated(0, operand))),
          }),
        },
        { ALT: () => this.parenthesised(operand) },
      ],
    });
  });

  private readonly explicitAttributes: Rule<Attribute[]> = this.RULE("explicitAttributes", () => {
    const names = this.separated(0, () => this.SUBRULE(this.attributeName));
    this.CONSUME(Sign[":"]);
    const optional = this.accept(0, Keyword.OPTIONAL);
    const type = this.terminated(() => this.SUBRULE(this.type));
    return names.map((name): Attribute => ({ ...name, kind: "explicit", type, optional }));
  });

  private readonly derivedAttribute: Rule<Attribute> = this.RULE("derivedAttribute", (): Attribute => ({
    ...this.SUBRULE(this.attributeName),
    kind: "derived",
    optional: false,
    type: this.after(Sign[":"], () => this.SUBRULE(this.type)),
    expression: this.terminated(() => this.expressionAfter(Sign[":="])),
  }));

  private readonly inverseAttribute: Rule<Attribute> = this.RULE("inverseAttribute", (): Attribute => {
    const name = this.SUBRULE(this.attributeName);
    const type = this.after(Sign[":"], () => this.SUBRULE(this.type));
    const first = this.after(Keyword.FOR, () => this.name());
    const second = this.terminated(() => this.OPTION(() => this.after(Sign["."], () => this.name())));
    const inverts = second === undefined ? { entity: undefined, name: first } : { entity: first, name: second };
    return { ...name, kind: "inverse", optional: false, type, inverts };
  });

  private readonly attributeName: Rule<AttributeName> = this.RULE("attributeName", () =>
    this.OR<AttributeName>({
      ERR_MSG: "an attribute's name",
      DEF: [
        { ALT: () => ({ entity: undefined, name: this.newName(), renamed: undefined }) },
        {
          ALT: () => ({
            ...this.qualifiedAttribute(),
            renamed: this.OPTION(() => this.after(Keyword.RENAMED, () => this.newName())),
          }),
        },
      ],
    }),
  );

  private readonly uniqueRule: Rule<UniqueRule> = this.RULE("uniqueRule", () => ({
    label: this.label(),
    attributes: this.terminated(() => this.separated(0, () => this.SUBRULE(this.attributeReference))),
  }));

  private readonly attributeReference: Rule<AttributeReference> = this.RULE("attributeReference", () =>
    this.OR<AttributeReference>({
      ERR_MSG: "an attribute's name",
      DEF: [{ ALT: () => ({ entity: undefined, name: this.name() }) }, { ALT: () => this.qualifiedAttribute() }],
    }),
  );

  protected readonly whereRule: Rule<WhereRule> = this.RULE("whereRule", () => {
    const label = this.label();
    const start = this.at().offset;
    const expression = this.SUBRULE(this.expression);
    const end = this.at(this.CONSUME(Sign[";"])).offset;
    return { label, expression, text: this.source.text.slice(start, end) };
  });

  /** A keyword and the items that follow it, or none where the keyword is absent. */
  protected clause<Item>(index: number, keyword: TokenType, item: Rule<Item>): Item[] {
    return this.option(index, () => this.after(keyword, () => this.repeated(index, () => this.SUBRULE(item)))) ?? [];
  }

  private label(): Name | undefined {
    return this.OPTION({
      GATE: () => this.ahead(1, NameLike) && this.ahead(2, Sign[":"]),
      DEF: () => {
        const name = this.name();
        this.CONSUME(Sign[":"]);
        return name;
      },
    });
  }

  private qualifiedAttribute(): AttributeReference {
    this.CONSUME(Keyword.SELF);
    return { entity: this.after(Sign["\\"], () => this.name()), name: this.after(Sign["."], () => this.name()) };
  }

  private combination(
    kind: "and" | "andor",
    operator: TokenType,
    operand: Rule<SupertypeExpression>,
  ): SupertypeExpression {
    const operands = this.separated(0, () => this.SUBRULE(operand), operator);
    return operands.length === 1 && operands[0] !== undefined ? operands[0] : { kind, operands };
  }
}
