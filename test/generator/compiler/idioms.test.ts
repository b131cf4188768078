import { beforeAll, describe, expect, test } from "@jest/globals";
import { bindingTypeErrors, emit, load } from "../../support/bindings.js";

const U = "UNKNOWN";
const Q = undefined;

/** Arguments by parameter name; the others are `?`. An instance is named by its key in `instances` below. */
type Run = [args: Record<string, unknown>, value: unknown];

/** A LOGICAL expression, its code, and its values as worked out from ISO 10303-11. */
const VALUES: [string, string, ...Run[]][] = [
  ["n = 3", "equal(n, 3)", [{ n: 3 }, true], [{}, U]],
  ["NOT (n = 3)", "notEqual(n, 3)", [{ n: 3 }, false], [{ n: 4 }, true], [{}, U]],
  ["NOT (NOT l)", 'l ?? "UNKNOWN"', [{ l: false }, false], [{}, U]],
  ["EXISTS(n) AND NOT (n = 1)", "exists(n) && n !== 1", [{ n: 1 }, false], [{ n: 2 }, true], [{}, false]],
  ["(n > 1) OR EXISTS(m)", "or(greater(n, 1), exists(m))", [{}, U], [{ m: 0 }, true], [{ n: 0 }, false]],
  ["l AND EXISTS(n) AND (n = 2)", "and(l, exists(n) && n === 2)", [{ n: 2 }, U], [{}, false]],
  ["xs[1] < xs[n]", "less(at(xs, 1), at(xs, n))", [{ xs: [1, 2], n: 2 }, true], [{ xs: [1], n: 2 }, U]],
  [
    "SIZEOF(QUERY(x <* xs | x > n)) = 0",
    "none(xs, (x) => greater(x, n))",
    [{ xs: [1, 2], n: 1 }, false],
    [{ xs: [1, Q], n: 1 }, true],
    [{ xs: [1] }, true],
    [{ n: 1 }, U],
  ],
  ["1 <= SIZEOF(QUERY(x <* xs | x = n))", "some(xs, (x) => x === n)", [{ xs: [1], n: 1 }, true], [{ xs: [Q] }, false]],
  ["NOT (SIZEOF(QUERY(x <* xs | x = 1)) > 0)", "none(xs, (x) => x === 1)", [{ xs: [] }, true], [{}, U]],
  ["SIZEOF(QUERY(x <* xs | x = 1)) > 1", "greater(count(xs, (x) => x === 1), 1)", [{ xs: [1, 2] }, false]],
  [
    "SIZEOF(QUERY(x <* xs | x > n)) = SIZEOF(xs)",
    "every(xs, (x) => greater(x, n))",
    [{ xs: [2, 3], n: 1 }, true],
    [{ xs: [2, Q], n: 1 }, false],
    [{ xs: [2] }, false],
    [{ xs: [] }, true],
    [{}, U],
  ],
  ["bag1 <> bag2", "notEqualInAnyOrder(bag1, bag2)", [{ bag1: [1, 2], bag2: [2, 1] }, false], [{ bag1: [1] }, U]],
  [
    "('IDIOMS.CIRCLE' IN TYPEOF(s)) AND (s\\circle.radius > 1)",
    'isA(s, "circle") && greater(s.radius, 1)',
    [{ s: "circle" }, true],
    [{ s: "square" }, false],
    [{}, false],
  ],
  [
    "NOT ('IDIOMS.CIRCLE' IN TYPEOF(s)) OR (s\\circle.radius > 2)",
    '!isA(s, "circle") || greater(s.radius, 2)',
    [{ s: "circle" }, false],
    [{}, true],
  ],
  [
    "('IDIOMS.CIRCLE' IN TYPEOF(s)) OR (s\\square.side > 2)",
    'isA(s, "circle") || greater(narrow(s, "square")?.side, 2)',
    [{ s: "square" }, true],
    [{}, U],
  ],
  [
    "('IDIOMS.CIRCLE' IN TYPEOF(s)) AND ('IDIOMS.SQUARE' IN TYPEOF(s)) AND EXISTS(s.kind)",
    'isA(s, "circle") && isA(widen(s), "square") && exists(s.kind)',
    [{ s: "circle" }, false],
  ],
  [
    "units(1, 0, -2, 0) = units(1, 0, n, 0)",
    'deepEqual(construct("units", [1, 0, -2, 0]), construct("units", { a: 1, b: 0, c: n, d: 0 }))',
    [{ n: -2 }, true],
    [{ n: 2 }, false],
  ],
];

/** The condition of an IF, its code, and whether it is TRUE. */
const CONDITIONS: [string, string, ...Run[]][] = [
  ["n = 3", "n === 3", [{ n: 3 }, true], [{}, false]],
  ["NOT (n <> 3)", "n === 3", [{ n: 3 }, true], [{}, false]],
  ["n <> 3", "isTrue(notEqual(n, 3))", [{ n: 4 }, true], [{}, false]],
  ["n = m", "isTrue(equal(n, m))", [{ n: 1, m: 1 }, true], [{}, false]],
  ["(n = 2) OR (n = 3)", "n === 2 || n === 3", [{ n: 3 }, true], [{}, false]],
  ["(n = 2) AND (n = 3)", "n === 2 && isTrue(equal(n, 3))", [{ n: 2 }, false]],
  ["NOT ((n <> 1) OR l)", "n === 1 && isTrue(not(l))", [{ n: 1, l: false }, true], [{ n: 1 }, false]],
  ["(n < 1) OR (m < 1)", "isTrue(or(less(n, 1), less(m, 1)))", [{ m: 0 }, true], [{ m: 1 }, false]],
  ["s.kind = form.custom", 's?.kind === "custom"', [{ s: "circle" }, true], [{ s: "square" }, false], [{}, false]],
];

/** The statements of a function, a part of its code, and its results. */
const BODIES: [string, string, ...Run[]][] = [
  [
    "IF 'IDIOMS.CIRCLE' IN TYPEOF(s) THEN RETURN (s\\circle.radius); END_IF;" +
      "IF 'IDIOMS.SQUARE' IN TYPEOF(s) THEN RETURN (s\\square.side); END_IF; RETURN (0);",
    "return s.side;",
    [{ s: "circle" }, 2],
    [{ s: "square" }, 3],
    [{}, 0],
  ],
  [
    "IF NOT ('IDIOMS.CIRCLE' IN TYPEOF(s)) THEN RETURN (0); END_IF; RETURN (s\\circle.radius);",
    "return s.radius;",
    [{ s: "circle" }, 2],
    [{}, 0],
  ],
  [
    "IF 'IDIOMS.CIRCLE' IN TYPEOF(s) THEN s := square(7); RETURN (s\\circle.radius); END_IF; RETURN (0);",
    'return narrow(s, "circle")?.radius;',
    [{ s: "circle" }, Q],
  ],
];

const PARAMETERS = ["n", "m", "l", "xs", "bag1", "bag2", "s"];
const SIGNATURE = "n, m : REAL; l : LOGICAL; xs : LIST OF REAL; bag1, bag2 : BAG OF REAL; s : shape";
const CASES = [
  ...VALUES.map(([source, code, ...runs]) => ({
    source,
    definition: `LOGICAL; RETURN (${source});`,
    code: `return ${code};`,
    runs,
  })),
  ...CONDITIONS.map(([source, code, ...runs]) => ({
    source: `IF ${source}`,
    definition: `INTEGER; IF ${source} THEN RETURN (1); END_IF; RETURN (0);`,
    code: `if (${code})`,
    runs: runs.map(([args, isTrue]): Run => [args, Number(isTrue)]),
  })),
  ...BODIES.map(([source, code, ...runs]) => ({ source, definition: `REAL; ${source}`, code, runs })),
].map((each, index) => ({ ...each, name: `case_${index}` }));

const SCHEMA = `
SCHEMA idioms;
TYPE form = ENUMERATION OF (plain, custom); END_TYPE;
ENTITY shape; kind : form; label : OPTIONAL STRING;
WHERE labelled : (kind <> form.custom) OR ((kind = form.custom) AND EXISTS(label));
  rescued : (kind = form.plain) OR (kind = form.custom) OR EXISTS(label);
END_ENTITY;
ENTITY circle SUBTYPE OF (shape); radius : REAL; END_ENTITY;
ENTITY square SUBTYPE OF (shape); side : REAL; END_ENTITY;
ENTITY units; a, b, c, d : INTEGER; END_ENTITY;
FUNCTION a_circle(kind : form; label : STRING) : shape; RETURN (shape(kind, label) || circle(2)); END_FUNCTION;
FUNCTION a_square : shape; RETURN (shape(?, ?) || square(3)); END_FUNCTION;
${CASES.map(({ name, definition }) => `FUNCTION ${name}(${SIGNATURE}) : ${definition} END_FUNCTION;`).join("\n")}
END_SCHEMA;`;

const { files } = emit(SCHEMA);
const codeOf = (file: string, name: string) =>
  files[file]
    ?.split("export function ")
    .find((text) => text.startsWith(`${name}(`))
    ?.replace(/\s+/g, " ");

let binding;
let instances;
beforeAll(async () => {
  binding = await load(SCHEMA);
  instances = { circle: binding.a_circle("custom"), square: binding.a_square() };
});

test("the idioms pass the type checker", () => {
  expect(bindingTypeErrors(binding.folder)).toEqual([]);
});

describe.each(CASES)("$source", ({ name, code, runs }) => {
  test(`is written ${code}`, () => {
    expect(codeOf("functions.ts", name)).toContain(code);
  });

  test.each(runs)("with %j gives %j", (args, value) => {
    const values = PARAMETERS.map((each) => (each === "s" ? instances[args[each] as string] : args[each]));
    expect(binding[name](...values)).toBe(value);
  });
});

describe("a rule that compares one attribute several times", () => {
  test("first asks whether it is set, if nothing else can decide", () => {
    expect(codeOf("rules.ts", "shape_labelled")).toContain(
      'if (!exists(self.kind)) return "UNKNOWN"; ' +
        'return self.kind !== "custom" || self.kind === "custom" && exists(self.label);',
    );
  });

  test.each([
    ["plain", Q, true, true],
    ["custom", Q, false, true],
    ["custom", "A", true, true],
    [Q, Q, U, U],
    [Q, "A", U, true],
  ])("with kind %s and label %s", (kind, label, labelled, rescued) => {
    const shape = binding.a_circle(kind, label);
    expect([binding.shape_labelled(shape), binding.shape_rescued(shape)]).toEqual([labelled, rescued]);
  });
});
