import {
  EmbeddedActionsParser,
  EOF,
  tokenLabel,
  tokenMatcher,
  type IParserErrorMessageProvider,
  type IToken,
  type TokenType,
} from "chevrotain";
import { Reporter, type Position, type Source } from "../diagnostics.js";
import { Identifier, NameLike, Sign, vocabulary, Word } from "./tokens.js";
import type { Name } from "./tree.js";

/** Every later stage recurses over the tree. A bracket or block costs `NESTING_COST`, an operator in a chain 1. */
const MAX_TREE_DEPTH = 500;
const NESTING_COST = 5;

export class TooDeep extends Error {}

export function found(token: IToken | undefined): string {
  if (token === undefined || token.tokenType === EOF) return "the end of the file";
  if (token.tokenType !== Identifier && tokenMatcher(token, Word)) return `the keyword ${token.image.toUpperCase()}`;
  return token.image.startsWith("'") ? "a string" : `'${token.image.slice(0, 60)}'`;
}

const messages: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => `expected ${tokenLabel(expected)} but found ${found(actual)}`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) => `unexpected ${found(firstRedundant)}`,
  buildNoViableAltMessage: ({ customUserDescription, actual }) =>
    `expected ${customUserDescription ?? "more"} but found ${found(actual[0])}`,
  buildEarlyExitMessage: ({ customUserDescription, actual }) =>
    `expected ${customUserDescription ?? "more"} but found ${found(actual[0])}`,
};

/** What the parts of the grammar share. The grammar is LL(1), with gates where it takes a second token. */
export class BaseParser extends EmbeddedActionsParser {
  protected source: Source = { file: "", text: "" };
  protected reporter = new Reporter();
  protected depth = 0;

  constructor() {
    super(vocabulary, { maxLookahead: 1, skipValidations: true, errorMessageProvider: messages });
  }

  protected at(token: IToken = this.LA(1)): Position {
    const offset = token.tokenType === EOF ? this.source.text.trimEnd().length : token.startOffset;
    return { source: this.source, offset };
  }

  protected ahead(distance: number, ...types: TokenType[]): boolean {
    return types.some((type) => tokenMatcher(this.LA(distance), type));
  }

  protected name(type: TokenType = NameLike): Name {
    const token = this.CONSUME(type);
    return { text: token.image, at: this.at(token) };
  }

  protected newName(type: TokenType = NameLike): Name {
    const isKeyword = this.LA(1).tokenType !== Identifier;
    const name = this.name(type);
    this.ACTION(() => {
      if (isKeyword)
        this.reporter.warning(name.at, `${name.text} is a reserved word; other tools may refuse it as a name`);
    });
    return name;
  }

  /** Whether the token was there. `index` tells the options of one rule apart. */
  protected accept(index: number, type: TokenType): boolean {
    return this.option(index, () => this.CONSUME(type)) !== undefined;
  }

  protected repeated<Item>(index: number, item: () => Item): Item[] {
    const items: Item[] = [];
    this.many(index, () => items.push(item()));
    return items;
  }

  protected separated<Item>(index: number, item: () => Item, separator: TokenType = Sign[","]): Item[] {
    return [item(), ...this.repeated(index, () => this.after(separator, item))];
  }

  protected after<Item>(type: TokenType, item: () => Item): Item {
    this.CONSUME(type);
    return item();
  }

  protected parenthesised<Item>(item: () => Item): Item {
    const result = this.after(Sign["("], item);
    this.CONSUME(Sign[")"]);
    return result;
  }

  protected terminated<Item>(item: () => Item): Item {
    const result = item();
    this.CONSUME(Sign[";"]);
    return result;
  }

  protected end(keyword: TokenType): void {
    this.CONSUME(keyword);
    this.CONSUME(Sign[";"]);
  }

  protected nested<Item>(item: () => Item): Item {
    const outer = this.depth;
    this.deepen(NESTING_COST);
    const result = item();
    this.depth = outer;
    return result;
  }

  protected deepen(cost: number): void {
    this.depth += cost;
    if (this.depth <= MAX_TREE_DEPTH) return;
    const limits = `${MAX_TREE_DEPTH / NESTING_COST} levels, or ${MAX_TREE_DEPTH} operators in a row`;
    throw new TooDeep(`this is nested too deeply; the limit is ${limits}`);
  }
}
