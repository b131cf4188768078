import {
  aggregateOf,
  BOOLEAN,
  GENERIC,
  GENERIC_ENTITY,
  INTEGER,
  LOGICAL,
  NUMBER,
  REAL,
  STRING,
  TYPE_NAME,
  type Type,
} from "./types.js";

/** Clause 15: each function's number of arguments and result. ABS, NVL and USEDIN refine theirs by the arguments. */
export const BUILTINS = {
  ABS: [1, NUMBER],
  ACOS: [1, REAL],
  ASIN: [1, REAL],
  ATAN: [2, REAL],
  BLENGTH: [1, INTEGER],
  COS: [1, REAL],
  EXISTS: [1, BOOLEAN],
  EXP: [1, REAL],
  FORMAT: [2, STRING],
  HIBOUND: [1, INTEGER],
  HIINDEX: [1, INTEGER],
  LENGTH: [1, INTEGER],
  LOBOUND: [1, INTEGER],
  LOG: [1, REAL],
  LOG2: [1, REAL],
  LOG10: [1, REAL],
  LOINDEX: [1, INTEGER],
  NVL: [2, GENERIC],
  ODD: [1, LOGICAL],
  ROLESOF: [1, aggregateOf("set", TYPE_NAME)],
  SIN: [1, REAL],
  SIZEOF: [1, INTEGER],
  SQRT: [1, REAL],
  TAN: [1, REAL],
  TYPEOF: [1, aggregateOf("set", TYPE_NAME)],
  USEDIN: [2, aggregateOf("bag", GENERIC_ENTITY)],
  VALUE: [1, NUMBER],
  VALUE_IN: [2, LOGICAL],
  VALUE_UNIQUE: [1, LOGICAL],
} as const satisfies Record<string, readonly [number, Type]>;

export type BuiltinName = keyof typeof BUILTINS;

export function isBuiltin(name: string): name is BuiltinName {
  return Object.hasOwn(BUILTINS, name);
}

/** What TYPEOF calls the types that have no declaration. */
export const BUILTIN_TYPE_NAMES: ReadonlySet<string> = new Set([
  ...["INTEGER", "REAL", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL"],
  ...["ARRAY", "LIST", "SET", "BAG"],
]);
