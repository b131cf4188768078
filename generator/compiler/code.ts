import type { Position } from "../../express/diagnostics.js";
import { baseOf, type Type } from "../../express/schema/types.js";
import type { Fact, Facts } from "./facts.js";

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

/** A variable, or a chain of properties from one: what TypeScript narrows. */
export interface Reference {
  /** Its names, joined by dots. */
  readonly path: string;
  readonly isProperty: boolean;
  /** Its variable is assigned, so what a test has shown may hold no longer. */
  readonly isAssigned: boolean;
  readonly fact?: Fact | undefined;
}

/** A compiled expression. Its TypeScript type fits the working type of `type`, with `undefined` only if `maybe`. */
export interface Code {
  readonly text: string;
  readonly precedence: number;
  readonly type: Type;
  /** It can be `?`. */
  readonly maybe: boolean;
  readonly isLiteral?: boolean;
  /** It is `?` for certain. */
  readonly isUndefined?: boolean;
  readonly reference?: Reference;
  /** How to write its negation without `!`. */
  readonly opposite?: Pick<Code, "text" | "precedence">;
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
  return { ...atom("undefined", type, true), isUndefined: true };
}

export function isNothing({ isUndefined = false, type }: Code): boolean {
  return isUndefined || type.kind === "indeterminate";
}

/** What earlier tests have shown of the value, and still holds. */
export function factOf({ reference }: Code): Fact | undefined {
  return reference?.isAssigned ? undefined : reference?.fact;
}

/** Whether it cannot be `?` here, even if its TypeScript type says that it can. */
export function hasValue(code: Code): boolean {
  return !code.maybe || factOf(code) !== undefined;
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
  const { reference } = target;
  return {
    ...atom(`${operand(target, Precedence.atom)}${target.maybe ? "?." : "."}${name}`, type, maybe || target.maybe),
    ...(reference && {
      reference: { path: `${reference.path}.${name}`, isProperty: true, isAssigned: reference.isAssigned },
    }),
  };
}

/** `left ?? right`, for a `left` that can be `?`. */
export function coalesce(left: Code, right: Code, type: Type): Code {
  const side = (code: Code): string =>
    code.precedence === Precedence.coalesce ? code.text : operand(code, Precedence.equality);
  if (isNothing(left)) return { ...right, type };
  if (isNothing(right)) return { ...left, type };
  return { text: `${side(left)} ?? ${side(right)}`, precedence: Precedence.coalesce, type, maybe: right.maybe };
}
