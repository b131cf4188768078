import { beforeAll, describe, expect, test } from "@jest/globals";
import { bindingTypeErrors, emit, load } from "../../support/bindings.js";

interface Case {
  /** The function's result type, locals and statements. Its parameters are `n : INTEGER; b : BOOLEAN`. */
  readonly express: string;
  readonly code: string;
  /** The arguments, and last the result that the standard gives for them. */
  readonly calls: unknown[][];
}

const _ = undefined;

const CASES: Record<string, Case> = {
  "TRUE or else FALSE is the condition": {
    express: "LOGICAL; IF b THEN RETURN (TRUE); ELSE RETURN (FALSE); END_IF;",
    code: "return isTrue(b);",
    calls: [
      [_, true, true],
      [_, false, false],
      [_, _, false],
    ],
  },
  "FALSE or else TRUE is its opposite, which ? makes TRUE": {
    express: "BOOLEAN; IF b THEN RETURN (FALSE); ELSE RETURN (TRUE); END_IF;",
    code: "return !isTrue(b);",
    calls: [
      [_, true, false],
      [_, _, true],
    ],
  },
  "a two-valued condition is returned as it is": {
    express: "BOOLEAN; IF EXISTS(n) THEN RETURN (TRUE); ELSE RETURN (FALSE); END_IF;",
    code: "return exists(n);",
    calls: [
      [0, _, true],
      [_, _, false],
    ],
  },
  "no else follows a return": {
    express: "INTEGER; IF b THEN RETURN (1); ELSE IF EXISTS(n) THEN RETURN (2); ELSE RETURN (3); END_IF; END_IF;",
    code: "if (isTrue(b)) { return 1; } if (exists(n)) { return 2; } return 3;",
    calls: [
      [0, true, 1],
      [0, _, 2],
      [_, false, 3],
    ],
  },
  "an empty THEN turns the condition round": {
    express: "INTEGER; IF b THEN ; ELSE RETURN (1); END_IF; RETURN (2);",
    code: "if (!isTrue(b)) { return 1; } return 2;",
    calls: [
      [_, true, 2],
      [_, _, 1],
    ],
  },
  "a result needs no variable": {
    express: "INTEGER; LOCAL r : INTEGER := 0; END_LOCAL; IF b THEN r := n; ELSE r := 7; END_IF; RETURN (r);",
    code: "if (isTrue(b)) { return n; } return 7;",
    calls: [
      [3, true, 3],
      [3, false, 7],
    ],
  },
  "a variable that converts the result stays": {
    express: "LOGICAL; LOCAL r : BOOLEAN; END_LOCAL; r := UNKNOWN; RETURN (r);",
    code: 'const r: boolean | undefined = asBoolean("UNKNOWN"); return r;',
    calls: [[_, _, _]],
  },
  "a flag and ESCAPE are a return": {
    express: `BOOLEAN; LOCAL ok : BOOLEAN := TRUE; END_LOCAL;
      REPEAT i := 1 TO n; IF i > 2 THEN ok := FALSE; ESCAPE; END_IF; END_REPEAT; RETURN (ok);`,
    code: "for (const i of range(1, n)) { if (i > 2) { return false; } } return true;",
    calls: [
      [2, _, true],
      [3, _, false],
      [_, _, true],
    ],
  },
  "an inner loop's ESCAPE is no return": {
    express: `INTEGER; LOCAL r : INTEGER := 0; END_LOCAL;
      REPEAT i := 1 TO n; REPEAT j := 1 TO 2; r := i; ESCAPE; END_REPEAT; END_REPEAT; RETURN (r);`,
    code: "let r = 0; for (const i of range(1, n)) { for (const _j of range(1, 2)) { r = i; break; } } return r;",
    calls: [[3, _, 3]],
  },
  "a step other than 1 is the third argument": {
    express: "INTEGER; LOCAL k : INTEGER := 0; END_LOCAL; REPEAT i := 5 TO 1 BY n; k := k + 1; END_REPEAT; RETURN (k);",
    code: "let k = 0; for (const _i of range(5, 1, n)) { k += 1; } return k;",
    calls: [
      [-2, _, 3],
      [1, _, 0],
      [_, _, 0],
    ],
  },
  "a local is a constant in each block that assigns it first": {
    express: `INTEGER; LOCAL x : INTEGER := 9; unused : REAL; END_LOCAL;
      IF b THEN x := ABS(n); RETURN (x DIV 2); END_IF; CASE n OF 1 : BEGIN x := 8; RETURN (x * x); END; END_CASE;`,
    code: `if (isTrue(b)) { const x = abs(n); return div(x, 2); }
      switch (n) { case 1: { const x = 8; return x * x; } } return undefined;`,
    calls: [
      [-6, true, 3],
      [1, false, 64],
      [2, false, _],
    ],
  },
  "an assignment that may not happen declares nothing": {
    express: "INTEGER; LOCAL x : INTEGER; END_LOCAL; IF b THEN x := n; END_IF; RETURN (ABS(x));",
    code: "let x: number | undefined; if (isTrue(b)) { x = n; } return abs(x);",
    calls: [
      [-1, true, 1],
      [-1, false, _],
    ],
  },
  "a value that one pass leaves to the next lives outside the loop": {
    express: `INTEGER; LOCAL last : INTEGER; END_LOCAL;
      REPEAT i := 4 TO n; IF EXISTS(last) THEN RETURN (ABS(last)); END_IF; last := i; END_REPEAT;`,
    code: `let last: number | undefined;
      for (const i of range(4, n)) { if (exists(last)) { return abs(last); } last = i; } return undefined;`,
    calls: [
      [5, _, 4],
      [4, _, _],
    ],
  },
  "an initial value is computed before the statements change what it reads": {
    express: "INTEGER; LOCAL x : INTEGER := n; END_LOCAL; n := 0; RETURN (ABS(x));",
    code: "const x = n; n = 0; return abs(x);",
    calls: [[-5, _, 5]],
  },
  "a bound that depends on its counter through an outer loop has a type": {
    express: `INTEGER; REPEAT i := 1 TO 2; REPEAT j := 2 TO n; n := j; ESCAPE; END_REPEAT; END_REPEAT; RETURN (n);`,
    code: `for (const _i of range(1, 2)) { const jValues: Iterable<number> = range(2, n);
      for (const j of jValues) { n = j; break; } } return n;`,
    calls: [
      [9, _, 2],
      [1, _, 1],
    ],
  },
};

const functionText = (express: string, name = "f") =>
  `FUNCTION ${name}(n : INTEGER; b : BOOLEAN) : ${express} END_FUNCTION;`;
const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();
const rows = Object.entries(CASES).map(([title, each], index) => ({ title, name: `f${index}`, ...each }));
let binding;

beforeAll(async () => {
  binding = await load(
    `SCHEMA s; ${rows.map(({ express, name }) => functionText(express, name)).join("\n")} END_SCHEMA;`,
  );
}, 60_000);

describe.each(rows)("$title", ({ name, express, code, calls }) => {
  test("code", () => {
    const { files } = emit(`SCHEMA s; ${functionText(express)} END_SCHEMA;`);
    expect(/export function f\(.*?\{(.*)\}/.exec(oneLine(files["functions.ts"]))[1].trim()).toBe(oneLine(code));
  });

  test("results", () => {
    expect(calls.map(([n, b]) => [n, b, binding[name](n, b)])).toEqual(calls);
  });
});

test("all of them pass the type checker", () => {
  expect(bindingTypeErrors(binding.folder)).toEqual([]);
}, 60_000);

test("locals that a bound, UNTIL or a global rule's WHERE clause reads are in scope there", async () => {
  const { shifted, first_above, counted_wr1, createModel, folder } = await load(`SCHEMA s;
    ENTITY e; END_ENTITY;
    FUNCTION shifted(b : BOOLEAN) : INTEGER;
      LOCAL low : INTEGER := 5; a : ARRAY [low : low + 1] OF INTEGER; END_LOCAL;
      a := [1, 2];
      RETURN (LOINDEX(a));
    END_FUNCTION;
    FUNCTION first_above(n : INTEGER) : INTEGER;
      LOCAL square : INTEGER; passes : INTEGER := 0; END_LOCAL;
      REPEAT i := 1 TO 9 UNTIL square > n; square := i * i; passes := passes + 1; END_REPEAT;
      RETURN (passes);
    END_FUNCTION;
    RULE counted FOR (e);
      LOCAL size : INTEGER; END_LOCAL;
      IF SIZEOF(e) = 0 THEN size := 1; END_IF;
    WHERE wr1 : size = 1;
    END_RULE;
  END_SCHEMA;`);
  expect([shifted(true), first_above(10), counted_wr1(createModel())]).toEqual([5, 4, true]);
  expect(bindingTypeErrors(folder)).toEqual([]);
}, 60_000);
