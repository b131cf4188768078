import { ExpressionParser, type Rule } from "./expression-parser.js";
import * as token from "./tokens.js";
import { Keyword, Sign } from "./tokens.js";
import type { Collection, ConstructedType, Expression, Name, SimpleKind, Type } from "./tree.js";

/** Clause 8, and the generalised types of 9.5.3. */
export class TypeParser extends ExpressionParser {
  protected readonly type: Rule<Type> = this.RULE("type", () =>
    this.OR<Type>({
      ERR_MSG: "a type",
      DEF: [
        { ALT: () => this.SUBRULE(this.simpleType) },
        {
          GATE: () => !this.ahead(2, Sign[";"], Sign[")"], Sign[":="], Keyword.FOR),
          ALT: () => this.SUBRULE(this.aggregateType),
        },
        { ALT: () => this.SUBRULE(this.genericType) },
        { ALT: () => ({ kind: "named", name: this.name() }) },
      ],
    }),
  );

  private readonly simpleType: Rule<Type> = this.RULE("simpleType", (): Type => {
    const simple = this.CONSUME(token.SimpleType).image.toLowerCase() as SimpleKind;
    const isSized = (): boolean => simple === "string" || simple === "binary";
    const width = this.OPTION({
      GATE: () => isSized() || simple === "real",
      DEF: () => this.parenthesised(() => this.SUBRULE(this.expression)),
    });
    const fixed = this.OPTION1({
      GATE: () => isSized() && width !== undefined,
      DEF: () => this.CONSUME(Keyword.FIXED),
    });
    return { kind: "simple", simple, width, fixed: fixed !== undefined };
  });

  private readonly aggregateType: Rule<Type> = this.RULE("aggregateType", (): Type => {
    const at = this.at();
    const collection = this.CONSUME(token.Collection).image.toLowerCase() as Collection;
    this.OPTION({ GATE: () => collection === "aggregate", DEF: () => this.typeLabel() });
    const bounds = this.OPTION1({ GATE: () => collection !== "aggregate", DEF: () => this.bounds() });
    this.CONSUME(Keyword.OF);
    const optional = this.OPTION2({ GATE: () => collection === "array", DEF: () => this.CONSUME(Keyword.OPTIONAL) });
    const unique = this.accept(3, Keyword.UNIQUE);
    const element = this.nested(() => this.SUBRULE(this.type));
    return { kind: "aggregate", at, collection, bounds, optional: optional !== undefined, unique, element };
  });

  private readonly genericType: Rule<Type> = this.RULE("genericType", (): Type => {
    const at = this.at();
    const keyword = this.OR([
      { ALT: () => this.CONSUME(Keyword.GENERIC) },
      { ALT: () => this.CONSUME(Keyword.GENERIC_ENTITY) },
    ]);
    const entityOnly = keyword.tokenType === Keyword.GENERIC_ENTITY;
    return { kind: "generic", at, entityOnly, label: this.OPTION(() => this.typeLabel()) };
  });

  protected readonly underlyingType: Rule<Type | ConstructedType> = this.RULE("underlyingType", () =>
    this.OR<Type | ConstructedType>({
      ERR_MSG: "a type",
      DEF: [{ ALT: () => this.SUBRULE(this.constructedType) }, { ALT: () => this.SUBRULE(this.type) }],
    }),
  );

  private readonly constructedType: Rule<ConstructedType> = this.RULE("constructedType", (): ConstructedType => {
    const extensible = this.accept(0, Keyword.EXTENSIBLE);
    const entityOnly =
      this.OPTION1({ GATE: () => extensible, DEF: () => this.CONSUME(Keyword.GENERIC_ENTITY) }) !== undefined;
    const keyword = this.OR({
      ERR_MSG: "SELECT or ENUMERATION",
      DEF: [
        { ALT: () => this.CONSUME(Keyword.SELECT) },
        { GATE: () => !entityOnly, ALT: () => this.CONSUME(Keyword.ENUMERATION) },
      ],
    });
    const kind = keyword.tokenType === Keyword.SELECT ? "select" : "enumeration";
    const list = (): Name[] => this.SUBRULE(kind === "select" ? this.nameList : this.itemList);
    const basedOn = this.OPTION2(() => this.after(Keyword.BASED_ON, () => this.name()));
    const names = this.OR1<Name[]>({
      ERR_MSG: kind === "select" ? "a list of types" : "OF and a list of items",
      DEF: [
        { GATE: () => basedOn !== undefined, ALT: () => this.after(Keyword.WITH, list) },
        { GATE: () => basedOn === undefined && kind === "enumeration", ALT: () => this.after(Keyword.OF, list) },
        { GATE: () => basedOn === undefined && kind === "select", ALT: list },
        { GATE: () => basedOn !== undefined || extensible, ALT: () => [] },
      ],
    });
    return { kind, extensible, entityOnly, basedOn, names };
  });

  protected readonly nameList: Rule<Name[]> = this.RULE("nameList", () =>
    this.parenthesised(() => this.separated(0, () => this.name())),
  );

  private readonly itemList: Rule<Name[]> = this.RULE("itemList", () =>
    this.parenthesised(() => this.separated(0, () => this.newName(token.Word))),
  );

  private typeLabel(): Name {
    return this.after(Sign[":"], () => this.name());
  }

  private bounds(): [Expression, Expression] {
    const bounds: [Expression, Expression] = [this.expressionAfter(Sign["["]), this.expressionAfter(Sign[":"])];
    this.CONSUME(Sign["]"]);
    return bounds;
  }
}
