import type { Position } from "../../express/diagnostics.js";
import { baseOf, type Type } from "../../express/schema/types.js";

/** JavaScript's, from the loosest. `??` may not be mixed with `||` and `&&`, so it is below both. */
export const Precedence = {
  coalesce: 1,
  or: 2,
  and: 3,
  equality: 4,
  relation: 5,
  sum: 6,
  product: 7,
  unary: 8,
  atom: 9,
} as const;

/** What is known of attributes of `self`, by their code: `true` that one has a value, or the literal that it equals. */
export type Facts = ReadonlyMap<string, string | true>;

/** A compiled expression. Its TypeScript type fits the working type of `type`, with `undefined` only if `maybe`. */
export interface Code {
  readonly text: string;
  readonly precedence: number;
  readonly type: Type;
  /** It can be `?`. */
  readonly maybe: boolean;
  readonly isLiteral?: boolean;
  /** A plain array, as opposed to a tuple, whose length and items TypeScript would check. */
  readonly isArray?: boolean;
  readonly whenTrue?: Facts;
  readonly whenFalse?: Facts;
}

/** A construct that cannot be compiled. It ends the function that it is in, and is reported at its place. */
export class CompileError extends Error {
  readonly at: Position;

  constructor(at: Position, message: string) {
    super(message);
    this.at = at;
  }
}

export function atom(text: string, type: Type, maybe: boolean): Code {
  return { text, precedence: Precedence.atom, type, maybe };
}

export function literal(text: string, type: Type): Code {
  return {
    text,
    precedence: text.startsWith("-") ? Precedence.unary : Precedence.atom,
    type,
    maybe: false,
    isLiteral: true,
  };
}

export function nothing(type: Type): Code {
  return atom("undefined", type, true);
}

export function isNothing({ text, type }: Code): boolean {
  return text === "undefined" || type.kind === "indeterminate";
}

export function isTwoValued({ type, maybe }: Code): boolean {
  return !maybe && baseOf(type).kind === "boolean";
}

/** The text, in brackets where it binds less tightly than `precedence`. */
export function operand(code: Code, precedence: number): string {
  return code.precedence < precedence ? `(${code.text})` : code.text;
}

/** A left-associative operator on two values that cannot be `?`. */
export function infix(left: Code, operator: string, right: Code, precedence: number, type: Type): Code {
  return {
    text: `${operand(left, precedence)} ${operator} ${operand(right, precedence + 1)}`,
    precedence,
    type,
    maybe: false,
  };
}

export function member(target: Code, name: string, type: Type, maybe: boolean): Code {
  return atom(`${operand(target, Precedence.atom)}${target.maybe ? "?." : "."}${name}`, type, maybe || target.maybe);
}

/** `left ?? right`, for a `left` that can be `?`. */
export function coalesce(left: Code, right: Code, type: Type): Code {
  const side = (code: Code): string =>
    code.precedence === Precedence.coalesce ? code.text : operand(code, Precedence.equality);
  if (isNothing(left)) return { ...right, type };
  if (isNothing(right)) return { ...left, type };
  return { text: `${side(left)} ?? ${side(right)}`, precedence: Precedence.coalesce, type, maybe: right.maybe };
}
