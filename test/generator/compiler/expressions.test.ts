import { beforeAll, describe, expect, test } from "@jest/globals";
import { bindingTypeErrors, load } from "../../support/bindings.js";

const U = "UNKNOWN";
const Q = undefined;

/** An expression, and its value as worked out from ISO 10303-11. `n`, `s`, `l`, `e` and `xs` are `?`. */
const CASES: Record<string, [string, unknown][]> = {
  logic: [
    ["TRUE AND UNKNOWN", U],
    ["FALSE AND UNKNOWN", false],
    ["UNKNOWN AND FALSE", false],
    ["TRUE AND l", U],
    ["TRUE OR UNKNOWN", true],
    ["UNKNOWN OR TRUE", true],
    ["FALSE OR l", U],
    ["l OR l", U],
    ["NOT UNKNOWN", U],
    ["NOT l", U],
    ["TRUE XOR TRUE", false],
    ["TRUE XOR FALSE", true],
    ["TRUE XOR UNKNOWN", U],
    ["TRUE XOR TRUE XOR TRUE", true],
    ["TRUE OR FALSE AND FALSE", true],
    ["NOT FALSE AND FALSE", false],
    ["TRUE OR TRUE XOR TRUE", false],
    ["UNKNOWN = UNKNOWN", true],
    ["UNKNOWN = TRUE", false],
    ["FALSE < UNKNOWN", true],
    ["UNKNOWN < TRUE", true],
    ["EXISTS(UNKNOWN)", true],
    ["EXISTS(l)", false],
    ["EXISTS(?)", false],
  ],
  arithmetic: [
    ["1 + 2 * 3", 7],
    ["(1 + 2) * 3", 9],
    ["10 - 3 - 2", 5],
    ["10 - (3 - 2)", 9],
    ["7 / 2", 3.5],
    ["12 / 2 / 3", 2],
    ["12 / (2 * 3)", 2],
    ["2 ** 3", 8],
    ["-2 ** 2", 4],
    ["2 ** -1", 0.5],
    ["0 ** -1", Q],
    ["1 - -1", 2],
    ["-(1 + 2)", -3],
    ["-(1 - 1)", 0],
    ["+4", 4],
    ["7 DIV 2", 3],
    ["7 MOD 2", 1],
    ["-7 MOD 2", 1],
    ["7 MOD -2", -1],
    ["7.9 DIV 2.9", 3],
    ["1 / 0", Q],
    ["1 DIV 0", Q],
    ["1 MOD 0", Q],
    ["n + 1", Q],
    ["-n", Q],
    ["1.5E2", 150],
    ["1.e-1", 0.1],
    ["ABS(-3)", 3],
    ["SQRT(16)", 4],
    ["SQRT(-1)", Q],
    ["LOG(0)", Q],
    ["LOG(CONST_E)", 1],
    ["LOG2(8)", 3],
    ["LOG10(1000)", 3],
    ["EXP(0)", 1],
    ["COS(PI)", -1],
    ["SIN(0)", 0],
    ["TAN(0)", 0],
    ["ASIN(2)", Q],
    ["ACOS(1)", 0],
    ["ATAN(1, 0)", Math.PI / 2],
    ["ATAN(-1, -1)", Math.PI / 4],
    ["ATAN(0, 0)", Q],
    ["ODD(-3)", true],
    ["ODD(4)", false],
    ["ODD(n)", U],
    ["NVL(n, 5)", 5],
    ["NVL(0, 5)", 0],
    ["NVL(?, 5) + 1", 6],
    ["ten * 2", 20],
  ],
  comparison: [
    ["1 = 1.0", true],
    ["1 = 2", false],
    ["1 <> 2", true],
    ["n = n", U],
    ["n <> 1", U],
    ["n < 1", U],
    ["2 >= 2", true],
    ["'a' = 'A'", false],
    ["'a' < 'b'", true],
    ["'ab' > 'a'", true],
    ["'Z' < 'a'", true],
    ['"0000FFFF" < "0001F3E0"', true],
    ["{1 <= 1 < 2}", true],
    ["{1 < 1 < 2}", false],
    ["{1 <= n <= 2}", U],
    ["{5 < 1 < n}", U],
    ["{'a' < 'b' <= 'b'}", true],
    ["low < high", true],
    ["level.high > level.medium", true],
    ["{low <= medium < high}", true],
    ["e = low", U],
    ["low = low", true],
    ["%01 = %01", true],
    ["%01 = %010", false],
    ["%011 < %1", true],
  ],
  strings: [
    ["'it''s'", "it's"],
    ['"000000410001F3E0"', "A\u{1F3E0}"],
    ["'a' + s", Q],
    ["greeting + '!'", "hello!"],
    ["greeting[2]", "e"],
    ["greeting[2:4]", "ell"],
    ["greeting[0]", Q],
    ["greeting[4:6]", Q],
    ['LENGTH("0001F3E0")', 1],
    ["LENGTH(s)", Q],
    ["VALUE('1.5e1')", 15],
    ["VALUE('-20')", -20],
    ["VALUE('abc')", Q],
    ["VALUE('')", Q],
    ["VALUE('0x10')", Q],
    ["'A1' LIKE '^#'", true],
    ["'a1' LIKE '^#'", false],
    ["'a1' LIKE '@?'", true],
    ["'abc' LIKE 'a*c'", true],
    ["'abd' LIKE 'a*c'", false],
    ["'abc' LIKE 'a&'", true],
    ["'a.c' LIKE 'a.c'", true],
    ["'abc' LIKE 'a.c'", false],
    ["'a*' LIKE 'a\\*'", true],
    ["'ab' LIKE 'a\\*'", false],
    ["'one two' LIKE '$ two'", true],
    ["'a' LIKE '!#'", true],
    ["'1' LIKE '!#'", false],
    ["s LIKE '*'", U],
    ["FORMAT(10, '+7I')", "    +10"],
    ["FORMAT(10, '+07I')", "+000010"],
    ["FORMAT(123.456, '8.2F')", "  123.46"],
    ["FORMAT(123.456, '8.2E')", "1.23E+02"],
    ["FORMAT(7123.456, '###,###.##')", "  7,123.46"],
    ["FORMAT(-10, '(###)')", "( 10)"],
    ["BLENGTH(%101)", 3],
    ["BLENGTH(%101 + %000000001)", 12],
    ["%10110[2:4] = %011", true],
    ["EXISTS(%1[2])", false],
  ],
  aggregates: [
    ["[1, 2 : 3, 4]", [1, 2, 2, 2, 4]],
    ["SIZEOF([])", 0],
    ["SIZEOF(xs)", Q],
    ["xs[1]", Q],
    ["list3[1]", 5],
    ["list3[0]", Q],
    ["list3[4]", Q],
    ["list3[n]", Q],
    ["array3[0]", 7],
    ["array3[2]", 9],
    ["array3[3]", Q],
    ["LOINDEX(array3)", 0],
    ["HIINDEX(array3)", 2],
    ["HIBOUND(array3)", 2],
    ["LOINDEX(list3)", 1],
    ["HIINDEX(list3)", 3],
    ["LOBOUND(list3)", 2],
    ["HIBOUND(list3)", 9],
    ["HIBOUND(set2)", Q],
    ["first_of(array3)", 7],
    ["first_of(list3)", 5],
    ["index_of_first(array3)", 0],
    ["5 IN list3", true],
    ["4 IN list3", false],
    ["n IN list3", U],
    ["1 IN xs", U],
    ["1 IN [2, n]", U],
    ["1 IN [n, 1]", true],
    ["list3 + 5", [5, 6, 5, 5]],
    ["1 + list3", [1, 5, 6, 5]],
    ["list3 + [1]", [5, 6, 5, 1]],
    ["set2 + 1", [1, 2]],
    ["set2 + [2, 3, 3]", [1, 2, 3]],
    ["bag3 + 1", [1, 1, 2, 1]],
    ["set2 + n", Q],
    ["set2 - 1", [2]],
    ["bag3 - 1", [1, 2]],
    ["bag3 - [1, 1, 1]", [2]],
    ["bag3 * [1, 1, 3]", [1, 1]],
    ["bag3 * set2", [1, 2]],
    ["set2 <= bag3", true],
    ["bag3 <= set2", false],
    ["bag3 >= set2", true],
    ["set2 = [2, 1]", true],
    ["list3 = [5, 5, 6]", false],
    ["list3 = [5, 6, 5]", true],
    ["bag3 = [1, 2, 2]", false],
    ["[1, n] = [1, 2]", U],
    ["[1, n] = [2, 2]", false],
    ["QUERY(x <* list3 | x = 5)", [5, 5]],
    ["SIZEOF(QUERY(x <* list3 | x > n))", 0],
    ["SIZEOF(QUERY(x <* xs | TRUE))", Q],
    ["QUERY(x <* array3 | x > 7)", [Q, 8, 9]],
    ["SIZEOF(QUERY(x <* list3 | SIZEOF(QUERY(x <* set2 | x = 1)) = 1))", 3],
    ["VALUE_UNIQUE(list3)", false],
    ["VALUE_UNIQUE(set2)", true],
    ["VALUE_IN(list3, 6)", true],
  ],
  instances: [
    ["point(1, 2) = point(1, 2)", true],
    ["point(1, 2) = point(1, 3)", false],
    ["point(1, 2) :=: point(1, 2)", false],
    ["origin :=: origin", true],
    ["point(1, 2) IN [point(1, 2)]", false],
    ["VALUE_IN([point(1, 2)], point(1, 2))", true],
    ["VALUE_UNIQUE([origin, point(0, 0)])", false],
    ["point(3, 4).norm", 5],
    ["(point(1, 2) || tagged_point('a')).tag", "a"],
    ["(origin || tagged_point('a')).x", 0],
    ["point(1, 2) = (point(1, 2) || tagged_point('a'))", false],
    ["origin\\tagged_point.x", Q],
    ["origin.tag", Q],
  ],
  typeNames: [
    ["'CASES.POINT' IN TYPEOF(origin)", true],
    ["'Cases.Point' IN TYPEOF(origin)", true],
    ["'OTHER.POINT' IN TYPEOF(origin)", false],
    ["'POINT' IN TYPEOF(origin)", false],
    ["'CASES.' + 'ANYTHING' IN TYPEOF(origin)", true],
    ["'CASES.TAGGED_POINT' IN TYPEOF(origin)", false],
    ["SIZEOF(TYPEOF(n))", 0],
    ["'REAL' IN TYPEOF(n)", false],
    ["TYPEOF(width) = ['cases.positive', 'CASES.DISTANCE', 'CASES.MEASURE', 'CASES.ANYTHING', 'REAL', 'NUMBER']", true],
    ["'INTEGER' IN TYPEOF(1)", true],
    ["'NUMBER' IN TYPEOF(1)", true],
    ["'INTEGER' IN TYPEOF(1.0)", false],
    ["'LIST' IN TYPEOF(list3)", true],
    ["'LOGICAL' IN TYPEOF(TRUE)", true],
    ["SIZEOF(TYPEOF(origin) * ['CASES.POINT', 'cases.point', 'CASES.LEVEL'])", 1],
    ["SIZEOF(TYPEOF(origin) - ['cases.point'])", 1],
    ["SIZEOF(QUERY(t <* TYPEOF(origin) | t = 'Cases.Point'))", 1],
    ["is_of(origin, 'cases.point')", true],
    ["is_of(width, 'CASES.DISTANCE')", true],
    ["is_of(1.0, 'INTEGER')", false],
    ["is_of(set2, 'SET')", true],
    ["doubled(width)", 5],
    ["either(FALSE, origin, point(6, 8)).norm", 10],
  ],
};

const all = Object.values(CASES).flat();
const SCHEMA = `
SCHEMA cases;
CONSTANT
  ten : INTEGER := five + five;
  five : INTEGER := 5;
  greeting : STRING := 'hello';
  list3 : LIST [2:9] OF INTEGER := [5, 6, 5];
  array3 : ARRAY [0:2] OF INTEGER := [7, 8, 9];
  set2 : SET OF INTEGER := [1, 2, 1];
  bag3 : BAG OF INTEGER := [1, 1, 2];
  origin : point := point(0, 0);
  width : positive := 2.5;
END_CONSTANT;
TYPE level = ENUMERATION OF (low, medium, high); END_TYPE;
TYPE distance = REAL; END_TYPE;
TYPE positive = distance; END_TYPE;
TYPE measure = SELECT (distance, level); END_TYPE;
TYPE anything = SELECT (measure, point); END_TYPE;
ENTITY point; x, y : REAL; DERIVE norm : REAL := SQRT(x**2 + y**2); END_ENTITY;
ENTITY tagged_point SUBTYPE OF (point); tag : STRING; END_ENTITY;
FUNCTION first_of(items : AGGREGATE OF GENERIC : t) : GENERIC : t; RETURN (items[LOINDEX(items)]); END_FUNCTION;
FUNCTION index_of_first(items : ARRAY OF INTEGER) : INTEGER; RETURN (LOINDEX(items)); END_FUNCTION;
FUNCTION is_of(thing : GENERIC; name : STRING) : LOGICAL; RETURN (name IN TYPEOF(thing)); END_FUNCTION;
FUNCTION doubled(m : measure) : REAL; RETURN (m * 2); END_FUNCTION;
FUNCTION either(b : BOOLEAN; p, q : GENERIC : t) : GENERIC : t; IF b THEN RETURN (p); END_IF; RETURN (q); END_FUNCTION;
${all
  .map(([expression, value], index) => {
    const simple = { number: "REAL", boolean: "LOGICAL", string: value === U ? "LOGICAL" : "STRING" }[
      typeof value as string
    ];
    const type = Array.isArray(value) ? "LIST OF INTEGER" : (simple ?? "GENERIC");
    const parameters = "n : REAL; s : STRING; l : LOGICAL; e : level; xs : LIST OF INTEGER";
    return `FUNCTION case_${index}(${parameters}) : ${type}; RETURN (${expression}); END_FUNCTION;`;
  })
  .join("\n")}
END_SCHEMA;`;

let binding;
beforeAll(async () => {
  binding = await load(SCHEMA);
});

test("the compiled expressions pass the type checker", () => {
  expect(bindingTypeErrors(binding.folder)).toEqual([]);
});

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases.map((entry) => [...entry, all.indexOf(entry)]))("%s is %j", (_expression, value, index) => {
    expect(binding[`case_${index}`]()).toStrictEqual(value);
  });
});
