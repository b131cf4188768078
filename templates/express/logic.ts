import type { Logical } from "../values.js";

/** Clause 12.4 of ISO 10303-11. `?` counts as UNKNOWN. */
type Operand = Logical | undefined;

export function not(value: Operand): Logical {
  return typeof value === "boolean" ? !value : "UNKNOWN";
}

export function and(...values: Operand[]): Logical {
  let result: Logical = true;
  for (const value of values) {
    if (value === false) return false;
    if (value !== true) result = "UNKNOWN";
  }
  return result;
}

export function or(...values: Operand[]): Logical {
  let result: Logical = false;
  for (const value of values) {
    if (value === true) return true;
    if (value !== false) result = "UNKNOWN";
  }
  return result;
}

export function xor(left: Operand, right: Operand): Logical {
  return typeof left === "boolean" && typeof right === "boolean" ? left !== right : "UNKNOWN";
}

export function isTrue(value: Operand): boolean {
  return value === true;
}

/** Not a type guard: a required attribute can be missing in a faulty file, whatever its type says. */
export function exists(value: unknown): boolean {
  return value !== undefined;
}

/** The value as it is, with its declared type, where TypeScript would infer one too narrow for what follows. */
export function widen<Value>(value: Value | undefined): Value | undefined {
  return value;
}

/** Names a value, so that an expression can use it several times. */
export function given<Value, Result>(value: Value, use: (value: Value) => Result): Result {
  return use(value);
}

/** A CONSTANT, computed on first use. One that needs itself is `?`. */
export function constant<Value>(compute: () => Value): () => Value | undefined {
  let started = false;
  let value: Value | undefined;
  return () => {
    if (!started) {
      started = true;
      value = compute();
    }
    return value;
  };
}
