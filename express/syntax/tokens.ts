import { createToken, Lexer, type TokenType } from "chevrotain";

function category(name: string, label: string, categories: TokenType[] = []): TokenType {
  return createToken({ name, label, categories, pattern: Lexer.NA });
}

/** Any identifier or keyword. */
export const Word = category("Word", "a name");
/** An identifier, or a keyword that cannot be mistaken where a name stands. */
export const NameLike = category("NameLike", "a name");
export const Identifier = createToken({
  name: "Identifier",
  label: "a name",
  pattern: /[A-Za-z][A-Za-z0-9_]*/,
  categories: [Word, NameLike],
});
export const Relation = category("Relation", "a comparison");
export const Inequality = category("Inequality", "'<' or '<='");
export const Addition = category("Addition", "an operator");
export const Multiplication = category("Multiplication", "an operator");
export const Prefix = category("Prefix", "an operator");
export const LogicalLiteral = category("LogicalLiteral", "TRUE, FALSE or UNKNOWN");
export const SimpleType = category("SimpleType", "a type");
export const Collection = category("Collection", "a type");

function keyword(word: string, ...categories: TokenType[]): TokenType {
  const pattern = new RegExp(word, "i");
  return createToken({ name: word, label: word, pattern, longer_alt: Identifier, categories: [Word, ...categories] });
}

function keywords<Text extends string>(words: readonly Text[], ...categories: TokenType[]): Record<Text, TokenType> {
  const entries = words.map((word) => [word, keyword(word, ...categories)]);
  return Object.fromEntries(entries) as Record<Text, TokenType>;
}

/** Clause 7.2. The built-in functions and constants are left to the resolver, so `length` can name an attribute. */
export const Keyword = {
  ...keywords(["SCHEMA", "END_SCHEMA", "USE", "REFERENCE", "FROM", "AS", "CONSTANT", "END_CONSTANT"]),
  ...keywords(["TYPE", "END_TYPE", "ENTITY", "END_ENTITY", "ABSTRACT", "SUPERTYPE", "SUBTYPE", "OF", "FOR"]),
  ...keywords(["ONEOF", "ANDOR", "OPTIONAL", "DERIVE", "INVERSE", "UNIQUE", "WHERE", "SELF", "QUERY"]),
  ...keywords(["SUBTYPE_CONSTRAINT", "END_SUBTYPE_CONSTRAINT", "RULE", "END_RULE", "LOCAL", "END_LOCAL"]),
  ...keywords(["FUNCTION", "END_FUNCTION", "PROCEDURE", "END_PROCEDURE", "ALIAS", "END_ALIAS", "BEGIN", "END"]),
  ...keywords(["CASE", "OTHERWISE", "END_CASE", "IF", "THEN", "ELSE", "END_IF", "RETURN", "ESCAPE", "SKIP"]),
  ...keywords(["REPEAT", "WHILE", "UNTIL", "END_REPEAT"]),
  ...keywords(["TO", "BY", "VAR", "FIXED", "SELECT", "ENUMERATION", "GENERIC", "GENERIC_ENTITY"], NameLike),
  ...keywords(["EXTENSIBLE", "BASED_ON", "WITH", "RENAMED", "TOTAL_OVER"], NameLike),
  ...keywords(["INTEGER", "REAL", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL"], NameLike, SimpleType),
  ...keywords(["ARRAY", "LIST", "SET", "BAG", "AGGREGATE"], NameLike, Collection),
  ...keywords(["TRUE", "FALSE", "UNKNOWN"], LogicalLiteral),
  ...keywords(["IN", "LIKE"], Relation),
  ...keywords(["OR", "XOR"], Addition),
  ...keywords(["AND", "DIV", "MOD"], Multiplication),
  ...keywords(["NOT"], Prefix),
};

function symbols<Text extends string>(texts: readonly Text[], ...categories: TokenType[]): Record<Text, TokenType> {
  const entries = texts.map((text) => [
    text,
    createToken({ name: text, label: `'${text}'`, pattern: text, categories }),
  ]);
  return Object.fromEntries(entries) as Record<Text, TokenType>;
}

/** Clause 7.3. */
export const Sign = {
  ...symbols(["(", ")", "[", "]", "{", "}", ",", ";", ":", ".", "\\", "?", "|", ":=", "<*", "**"]),
  ...symbols(["=", "<>", ">", ">=", ":=:", ":<>:"], Relation),
  ...symbols(["<", "<="], Relation, Inequality),
  ...symbols(["+", "-"], Addition, Prefix),
  ...symbols(["*", "/", "||"], Multiplication),
};

/** Clause 7.5. */
export const NumberLiteral = createToken({
  name: "Number",
  label: "a number",
  pattern: /\d+(?:\.\d*)?(?:[eE][+-]?\d+)?/,
});
export const BinaryLiteral = createToken({ name: "Bits", label: "a binary literal", pattern: /%[01]+/ });
export const EncodedString = createToken({ name: "Encoded", label: "a string", pattern: /"[^"\r\n]*"/ });
export const SimpleString = createToken({
  name: "Text",
  label: "a string",
  pattern: /'[^']*(?:''[^']*)*'/,
  line_breaks: true,
});

/** Clause 7.1.6.1: remarks nest, so no regular expression matches one. One that never ends takes the rest. */
function matchRemark(text: string, start: number): [string] | null {
  if (!text.startsWith("(*", start)) return null;
  return [text.slice(start, endOfRemark(text, start))];
}

export function endOfRemark(text: string, start: number): number | undefined {
  const marks = /\(\*|\*\)/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark !== null; mark = marks.exec(text)) {
    depth += mark[0] === "(*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

const Remark = createToken({
  name: "Remark",
  pattern: matchRemark,
  start_chars_hint: ["("],
  line_breaks: true,
  group: "remarks",
});
const TailRemark = createToken({ name: "TailRemark", pattern: /--[^\r\n]*/, group: Lexer.SKIPPED });
// A no-break space comes with text pasted from a document, and 0x1A ends files saved under DOS.
const SPACE = new RegExp(`[ \\t\\r\\n\\f\\v\\u00a0\\ufeff${String.fromCharCode(0x1a)}]+`);
const Space = createToken({ name: "Space", pattern: SPACE, group: Lexer.SKIPPED, line_breaks: true });

function longestFirst(tokens: Record<string, TokenType>): TokenType[] {
  return Object.values(tokens).sort((a, b) => b.name.length - a.name.length);
}

export const vocabulary: TokenType[] = [
  ...[Space, Remark, TailRemark, NumberLiteral, BinaryLiteral, EncodedString, SimpleString],
  ...[...longestFirst(Sign), ...longestFirst(Keyword), Identifier],
  ...[Word, NameLike, Relation, Inequality, Addition, Multiplication, Prefix, LogicalLiteral, SimpleType, Collection],
];
