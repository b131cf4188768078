import { beforeAll, describe, expect, test } from "@jest/globals";
import { bindingTypeErrors, emit, load } from "../../support/bindings.js";

const TYPES = `
TYPE len = REAL; END_TYPE; TYPE plen = len; END_TYPE; TYPE ang = REAL; END_TYPE;
TYPE arr = ARRAY [0:1] OF INTEGER; END_TYPE; TYPE arr5 = ARRAY [5:6] OF INTEGER; END_TYPE;
TYPE li = LIST OF INTEGER; END_TYPE; TYPE st = SET OF INTEGER; END_TYPE; TYPE ba = BAG OF INTEGER; END_TYPE;
TYPE c1 = ENUMERATION OF (a, b); END_TYPE; TYPE c2 = ENUMERATION OF (b, a); END_TYPE;
TYPE colour = EXTENSIBLE ENUMERATION OF (red, blue); END_TYPE;
TYPE paint = ENUMERATION BASED_ON colour WITH (gold); END_TYPE;
TYPE row = SELECT (arr, li, arr5); END_TYPE; TYPE heap = SELECT (st, ba); END_TYPE;
TYPE mixed = SELECT (len, ang, arr, st); END_TYPE; TYPE item = SELECT (c1, c2, colour, paint); END_TYPE;
ENTITY p; k : ARRAY [0:1] OF INTEGER; m : len; END_ENTITY;
ENTITY q; k : LIST OF INTEGER; m : ang; END_ENTITY;
TYPE pq = SELECT (p, q); END_TYPE;
ENTITY wide; k : BAG OF INTEGER; x : len; xs : LIST OF len; END_ENTITY;
ENTITY tight SUBTYPE OF (wide); SELF\\wide.k : SET OF INTEGER; SELF\\wide.x : plen; SELF\\wide.xs : LIST OF plen; END_ENTITY;
ENTITY box; v : mixed; i : item; END_ENTITY;
ENTITY keyed; k : SET OF INTEGER; l : LIST OF INTEGER; v : mixed; UNIQUE by_set : k; by_list : l; by_select : v; END_ENTITY;
ENTITY nested; sets : SET OF SET OF INTEGER; lists : SET OF LIST OF INTEGER; tags : SET OF mixed; END_ENTITY;`;

const TYPEOF_FUNCTIONS = `
FUNCTION of_len(x : len) : SET OF STRING; RETURN (TYPEOF(x)); END_FUNCTION;
FUNCTION of_real(x : REAL) : SET OF STRING; RETURN (TYPEOF(x)); END_FUNCTION;
FUNCTION passed_on(x : NUMBER) : SET OF STRING; RETURN (of_real(x)); END_FUNCTION;
FUNCTION to_generic(x : REAL) : SET OF STRING; RETURN (of_any(x)); END_FUNCTION;
FUNCTION of_any(x : GENERIC) : SET OF STRING; RETURN (TYPEOF(x)); END_FUNCTION;
FUNCTION reassigned(x : REAL) : SET OF STRING; x := 2.5; RETURN (TYPEOF(x)); END_FUNCTION;
FUNCTION of_first(x : LIST OF REAL) : SET OF STRING; RETURN (TYPEOF(x[1])); END_FUNCTION;
FUNCTION of_aggregate(x : AGGREGATE OF GENERIC) : SET OF STRING; RETURN (TYPEOF(x)); END_FUNCTION;
FUNCTION doubled(x : REAL) : plen; IF 'S.PLEN' IN TYPEOF(x) THEN RETURN (2 * x); END_IF; RETURN (x); END_FUNCTION;
FUNCTION deep(x : REAL; n : INTEGER) : LOGICAL;
  IF n = 0 THEN RETURN ('S.PLEN' IN TYPEOF(x)); END_IF; RETURN (deep(x, n - 1));
END_FUNCTION;`;

const FUNCTIONS = `
FUNCTION grown(x : AGGREGATE OF INTEGER) : INTEGER; RETURN (SIZEOF(x + 1 + 1)); END_FUNCTION;
FUNCTION grown_local(x : AGGREGATE OF INTEGER) : INTEGER;
  LOCAL y : AGGREGATE OF INTEGER := x; END_LOCAL; y := y + 1; RETURN (SIZEOF(y));
END_FUNCTION;
FUNCTION grown_any(x : GENERIC) : INTEGER; RETURN (SIZEOF(x + [1])); END_FUNCTION;
FUNCTION first_index(x : GENERIC) : INTEGER; RETURN (LOINDEX(x)); END_FUNCTION;
FUNCTION eq(x, y : GENERIC) : LOGICAL; RETURN (x = y); END_FUNCTION;
FUNCTION eq_alike(x, y : GENERIC : t) : LOGICAL; RETURN (x = y); END_FUNCTION;
FUNCTION lt(x, y : GENERIC : t) : LOGICAL; RETURN (x < y); END_FUNCTION;
FUNCTION gathered(x : LIST OF SET OF INTEGER) : INTEGER;
  LOCAL all_sets : SET OF SET OF INTEGER := []; END_LOCAL;
  REPEAT i := 1 TO SIZEOF(x); all_sets := all_sets + x[i]; END_REPEAT; RETURN (SIZEOF(all_sets));
END_FUNCTION;
FUNCTION aliased : LIST OF INTEGER;
  LOCAL l : LIST OF INTEGER := [1, 2, 3]; i : INTEGER := 1; END_LOCAL;
  ALIAS x FOR l[i]; i := 2; x := x + 8; END_ALIAS; RETURN (l);
END_FUNCTION;`;

/** The attributes of the instance that the cases are rules of: name, type and value. */
const ATTRIBUTES = [
  ["as_list", "row", "LI((8,9))"],
  ["as_array", "row", "ARR((8,9))"],
  ["as_array5", "row", "ARR5((8,9))"],
  ["as_set", "heap", "ST((1,2))"],
  ["as_bag", "heap", "BA((1,2))"],
  ["set12", "mixed", "ST((1,2))"],
  ["set21", "mixed", "ST((2,1))"],
  ["array21", "mixed", "ARR((2,1))"],
  ["array12", "mixed", "ARR((1,2))"],
  ["angle", "mixed", "ANG(1.)"],
  ["a_p", "pq", "#2"],
  ["a_q", "pq", "#3"],
  ["a_wide", "wide", "#4"],
  ["a_tight", "wide", "#5"],
  ["boxes", "LIST OF box", "(#6,#7,#8)"],
  ["a1", "item", "C1(.A.)"],
  ["a2", "item", "C2(.A.)"],
  ["b2", "item", "C2(.B.)"],
  ["red1", "item", "COLOUR(.RED.)"],
  ["red2", "item", "PAINT(.RED.)"],
  ["ints", "SET OF INTEGER", "(1,2)"],
  ["sequence", "LIST OF INTEGER", "(1,2)"],
  ["sets", "SET OF SET OF INTEGER", "((1,2))"],
  ["set_list", "LIST OF SET OF INTEGER", "((1,2),(2,1))"],
  ["pl", "plen", "1."],
  ["pls", "LIST OF plen", "(1.)"],
  ["absent", "OPTIONAL plen", "$"],
  ["whole", "NUMBER", "2"],
  ["fraction", "NUMBER", "2.5"],
];

const DATA = `#1=E(${ATTRIBUTES.map(([, , value]) => value).join()});
#2=P((8,9),1.);#3=Q((8,9),1.);#4=WIDE((1),1.,(1.));#5=TIGHT((1),1.,(1.));
#6=BOX(ST((1,2)),C1(.A.));#7=BOX(ST((2,1)),C1(.A.));#8=BOX(ST((1,2)),C2(.A.));
#10=KEYED((1,2),(1,2),ST((1,2)));#11=KEYED((2,1),(2,1),ST((2,1)));
#12=NESTED(((1,2),(2,1)),((1,2),(2,1)),(ST((1,2)),ST((2,1))));`;

/** What depends on a type that only the value knows, with the verdict worked out from ISO 10303-11. */
const CASES: [string, boolean][] = [
  ["as_list[1] = 8", true],
  ["as_array[0] = 8", true],
  ["as_array5[6] = 9", true],
  ["EXISTS(as_list[0])", false],
  ["[LOINDEX(as_list), LOINDEX(as_array), HIINDEX(as_array5)] = [1, 0, 6]", true],
  ["[a_p.k[0], a_q.k[1]] = [8, 8]", true],
  ["first_index(as_array5) = 5", true],
  ["array21[0] = 2", true],

  ["SIZEOF(sets + set_list) = 1", true],
  ["SIZEOF(sets * [set_list[2]]) = 1", true],
  ["SIZEOF(sets - set_list[2]) = 0", true],
  ["[set_list[2]] <= sets", true],
  ["gathered(set_list) = 1", true],

  ["set12 = set21", true],
  ["set12 :=: set21", true],
  ["array12 = array21", false],
  ["set21 IN [set12]", true],
  ["boxes[1] = boxes[2]", true],
  ["eq(ints, [2, 1])", true],
  ["eq(sequence, [2, 1])", false],
  ["eq(set12, set21)", true],
  ["eq_alike(set_list[1], set_list[2])", true],
  ["[SIZEOF(as_set + 1), SIZEOF(as_bag + 1)] = [2, 3]", true],
  ["[grown(ints), grown(sequence), grown(as_set), grown(as_bag)] = [2, 4, 2, 4]", true],
  ["SIZEOF(QUERY(i <* [1, 2] | TRUE) + ints) = 2", true],
  ["[grown_local(ints), grown_local(sequence)] = [2, 3]", true],
  ["[grown_any(ints), grown_any(sequence), grown_any(7)] = [2, 3, 2]", true],
  ["[SIZEOF(a_tight.k + 1), SIZEOF(a_wide.k + 1)] = [1, 2]", true],

  ["a1 = a2", false],
  ["a2 = c1.a", false],
  ["a2 = c2.a", true],
  ["a2 IN [c1.a, c1.b]", false],
  ["a1 IN [c1.a, c1.b]", true],
  ["red1 = red2", true],
  ["boxes[1] = boxes[3]", false],
  ["eq(c1.a, c2.a)", false],
  ["lt(c2.b, c2.a)", true],
  ["lt(c1.b, c1.a)", false],
  ["lt('a', 'b')", true],
  ["b2 < a2", true],

  ["aliased = [9, 2, 3]", true],
];

const TYPEOF_CASES: [string, boolean][] = [
  ["'S.PLEN' IN of_len(pl)", true],
  ["'S.PLEN' IN of_len(a_p.m)", false],
  ["'S.ANG' IN of_real(angle)", true],
  ["'S.PLEN' IN passed_on(pl)", true],
  ["'S.PLEN' IN to_generic(pl)", true],
  ["'S.PLEN' IN reassigned(pl)", false],
  ["'S.PLEN' IN of_first(pls)", true],
  ["SIZEOF(of_real(absent)) = 0", true],
  ["deep(pl, 40)", true],
  [`${"doubled(".repeat(30)}1.0${")".repeat(30)} = 2 ** 29`, true],
  ["'S.PLEN' IN of_real(NVL(absent, doubled(1)))", true],
  ["'S.PLEN' IN of_first([doubled(1)])", true],
  ["'S.PLEN' IN TYPEOF(a_tight.x)", true],
  ["'S.PLEN' IN TYPEOF(a_wide.x)", false],
  ["'S.PLEN' IN TYPEOF(a_tight.xs[1])", true],
  ["'SET' IN TYPEOF(a_tight.k)", true],
  ["'BAG' IN TYPEOF(a_wide.k)", true],
  ["'S.ANG' IN TYPEOF(a_q.m)", true],
  ["'S.ANG' IN TYPEOF(a_p.m)", false],
  ["'INTEGER' IN TYPEOF(whole)", true],
  ["'INTEGER' IN TYPEOF(fraction)", false],
  ["'INTEGER' IN passed_on(pl)", false],
  ["'S.PLEN' IN TYPEOF(NVL(pl, 0))", true],
  ["'S.PLEN' IN TYPEOF(NVL(absent, 0))", false],
  ["'SET' IN of_aggregate(ints)", true],
  ["'SET' IN of_aggregate(sequence)", false],
];

async function evaluate(declarations: string, cases: [string, boolean][]) {
  const binding = await load(`SCHEMA s; ${declarations}
    ENTITY e; ${ATTRIBUTES.map(([name, type]) => `${name} : ${type};`).join("\n")}
    WHERE ${cases.map(([text], index) => `r${index} : ${text};`).join("\n")} END_ENTITY; END_SCHEMA;`);
  const model = binding.read(`ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;${DATA}ENDSEC;END-ISO-10303-21;`);
  const verdicts = new Map(cases.map(([text], index) => [text, binding[`e_r${index}`](model.get(1))]));
  return { folder: binding.folder, verdicts, issues: binding.validate(model) };
}

// A TYPEOF on a GENERIC value anywhere in a schema changes how all such values are passed.
describe.each([
  ["without TYPEOF", TYPES + FUNCTIONS, CASES],
  ["with TYPEOF", TYPES + FUNCTIONS + TYPEOF_FUNCTIONS, [...CASES, ...TYPEOF_CASES]],
])("a schema %s", (_, declarations, cases) => {
  let outcome: Awaited<ReturnType<typeof evaluate>>;
  beforeAll(async () => {
    outcome = await evaluate(declarations, cases);
  });

  test.each(cases)("%s is %s", (text, verdict) => {
    expect(outcome.verdicts.get(text)).toBe(verdict);
  });

  test("gives code that compiles", () => {
    expect(bindingTypeErrors(outcome.folder)).toEqual([]);
  });

  test("has UNIQUE rules and SETs that ignore the order of a SET, but not of a LIST", () => {
    expect(outcome.issues.filter(({ id }: { id: number }) => id >= 10)).toMatchObject([
      { id: 11, rule: "keyed.by_set" },
      { id: 11, rule: "keyed.by_select" },
      { id: 12, message: expect.stringContaining("sets: the items must differ") },
      { id: 12, message: expect.stringContaining("tags: the items must differ") },
    ]);
  });
});

test.each([
  ["CONSTANT\nx : INTEGER := y; y : INTEGER := 1 + x; END_CONSTANT;", "error", "constant cycle: x -> y -> x"],
  ["PROCEDURE f; CONSTANT\nx : INTEGER := x; END_CONSTANT; END_PROCEDURE;", "error", "constant cycle: x -> x"],
  ["TYPE t =\nARRAY [1:?] OF REAL; END_TYPE;", "warning", "an ARRAY needs an upper bound"],
  ["TYPE t =\nLIST [?:2] OF REAL; END_TYPE;", "error", "a lower bound cannot be ?"],
  [`${TYPES.replaceAll("\n", " ")} ENTITY e; r : row; WHERE\nHIBOUND(r) = 1; END_ENTITY;`, "warning", "HIBOUND"],
  [
    "FUNCTION f(x : LIST OF REAL) : INTEGER; RETURN (SIZEOF(QUERY(i <* x |\n'INTEGER' IN TYPEOF(i)))); END_FUNCTION;",
    "warning",
    "TYPEOF takes this item as REAL",
  ],
])("reports what it cannot decide (%#)", (text, severity, message) => {
  expect(emit(`SCHEMA s; ${text} END_SCHEMA;`).diagnostics).toMatchObject([
    { severity, line: 2, message: expect.stringContaining(message) },
  ]);
});
