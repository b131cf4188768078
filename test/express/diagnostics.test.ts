import { expect, test } from "@jest/globals";
import { formatDiagnostic } from "../../express/diagnostics.js";
import { parseExpress } from "../../express/index.js";

/** `»` marks where the one diagnostic must point. */
function check(severity: string, marked: string, message: string) {
  const text = marked.startsWith("!") ? marked.slice(1) : `SCHEMA s;\n${marked}\nEND_SCHEMA;`;
  const before = text.slice(0, text.indexOf("»")).split("\n");
  expect(parseExpress(text.replace("»", "")).diagnostics).toEqual([
    expect.objectContaining({
      severity,
      line: before.length,
      column: before.at(-1).length + 1,
      message: expect.stringContaining(message),
    }),
  ]);
}

const inRule = (rule: string) =>
  `TYPE colour = ENUMERATION OF (red, green); END_TYPE;\nENTITY pump; power : REAL; paint : colour; spare : pump; WHERE ${rule}; END_ENTITY;`;
const inFunction = (body: string) => `FUNCTION f(n : INTEGER) : INTEGER; ${body} END_FUNCTION;`;

test.each([
  ["!»", "expected SCHEMA but found the end of the file"],
  ["!SCHEMA s; ENTITY e; END_ENTITY;»", "expected END_SCHEMA"],
  ["!SCHEMA s; END_SCHEMA; SCHEMA »S; END_SCHEMA;", "duplicate name S"],
  ["ENTITY e »n : INTEGER; END_ENTITY;", "expected ';' but found 'n'"],
  ["ENTITY e; n : »; END_ENTITY;", "expected a type but found ';'"],
  ["ENTITY »where; END_ENTITY;", "expected a name but found the keyword WHERE"],
  ["»wall e;", "expected a declaration"],
  ["»(* outer (* inner *)", "this remark is never closed"],
  ["ENTITY e; »§ END_ENTITY;", 'unexpected character "§" (U+00A7)'],
  ["TYPE t = ENUMERATION»; END_TYPE;", "expected OF"],
  [inRule("power > »"), "expected an expression"],
  [inRule('LENGTH(»"red") = 1'), "eight hexadecimal digits"],
  [inRule(`${"(".repeat(99)}»${"(".repeat(5000)}1`), "nested too deeply"],
  ["ENTITY e; END_ENTITY; TYPE »E = REAL; END_TYPE;", "duplicate name E: it is already declared on line 2"],
  ["ENTITY e; a, »A : REAL; END_ENTITY;", "duplicate name A"],
  [
    "ENTITY e; a : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); »a : REAL; END_ENTITY;",
    "write SELF\\e.a to redeclare it",
  ],
  ["TYPE t = ENUMERATION OF (a, »a); END_TYPE;", "duplicate name a"],
  [inRule("r : TRUE; »r : TRUE"), "duplicate name r"],
  [inFunction("LOCAL »n : REAL; END_LOCAL; RETURN (1);"), "duplicate name n"],
  ["ENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (»a); END_ENTITY;", "inheritance cycle: a -> b -> a"],
  ["TYPE »a = b; END_TYPE; TYPE b = LIST OF a; END_TYPE;", "type cycle: a -> b -> a"],
  ["ENTITY a SUPERTYPE OF (»b); END_ENTITY; ENTITY b; END_ENTITY;", "b is not a subtype of a"],
  ["TYPE t = REAL; END_TYPE; ENTITY e SUBTYPE OF (»t); END_ENTITY;", "t is a defined type, not an entity"],
  ["TYPE label = STRING; END_TYPE; ENTITY e; n : »lable; END_ENTITY;", "unknown type lable; did you mean label?"],
  [
    "ENTITY e; owner : e; INVERSE owned : SET OF e FOR »ownr; END_ENTITY;",
    "e has no attribute ownr; did you mean owner?",
  ],
  ["ENTITY e; DERIVE me : e := SELF; INVERSE i : e FOR »me; END_ENTITY;", "an inverse needs an explicit attribute"],
  ["ENTITY e; o : e; INVERSE »i : LIST OF e FOR o; END_ENTITY;", "an inverse is an entity, or a SET or BAG of one"],
  ["ENTITY e; n : REAL; END_ENTITY; ENTITY f; SELF\\»e.n : REAL; END_ENTITY;", "e is not a supertype of f"],
  ["ENTITY e; n : REAL; UNIQUE »m; END_ENTITY;", "e has no attribute m"],
  ["TYPE t = »LIST [3:2] OF REAL; END_TYPE;", "the lower bound 3 is above the upper bound 2"],
  [
    "TYPE a = ENUMERATION OF (x); END_TYPE; TYPE b = ENUMERATION BASED_ON »a WITH (y); END_TYPE;",
    "a is not EXTENSIBLE",
  ],
  [inRule("»powr > 0"), "unknown name powr; did you mean power?"],
  [inRule("spare.»powr > 0"), "pump has no attribute powr; did you mean power?"],
  [inRule("paint = »gren"), "did you mean green?"],
  [inRule("paint = colour.»gren"), "colour has no item gren; did you mean green?"],
  [inRule("»SIZOF([]) = 0"), "unknown function SIZOF; did you mean SIZEOF?"],
  [inRule("»ABS(1, 2) = 0"), "ABS takes 1 argument, not 2"],
  [inRule("EXISTS(SELF\\»pmp.power)"), "unknown entity pmp; did you mean pump?"],
  [inRule("power»[1] = 0"), "REAL cannot be indexed"],
  [inFunction("RETURN (»SELF);"), "SELF has a meaning only inside"],
  [inFunction("»ESCAPE;"), "ESCAPE must be inside a REPEAT"],
  [inFunction("»RETURN;"), "a FUNCTION must RETURN a value"],
  [inFunction("REPEAT i := 1 TO 2; »i := 3; END_REPEAT;"), "the counter i cannot be changed"],
  [inFunction("REPEAT i := 1 TO 2; ; END_REPEAT; RETURN (»i);"), "unknown name i"],
  ["USE FROM »elsewhere;", "unknown schema elsewhere"],
  [
    "!SCHEMA a; ENTITY pump; END_ENTITY; END_SCHEMA; SCHEMA b; USE FROM a (»pumps); END_SCHEMA;",
    "schema a has no pumps; did you mean pump?",
  ],
  [
    "!SCHEMA a; ENTITY p; END_ENTITY; ENTITY q; END_ENTITY; END_SCHEMA; SCHEMA b; USE FROM a (p); ENTITY e; x : »q; END_ENTITY; END_SCHEMA;",
    "unknown type q",
  ],
])("error in %s", (text, message) => {
  check("error", text, message);
});

test.each([
  [inRule("»'S.PUMPS' IN TYPEOF(spare)"), "'S.PUMPS' names no type, so TYPEOF never holds it; did you mean 'S.PUMP'?"],
  [inRule("SIZEOF(['S.PUMP', »'T.' + 'PUMP'] * TYPEOF(spare)) = 1"), "'T.PUMP' names no type"],
  [
    inRule("SIZEOF(USEDIN(SELF, »'S.PUMP.' + 'SPAR')) = 0"),
    "names no attribute, so USEDIN finds nothing; did you mean spare?",
  ],
  [`ENTITY fan; END_ENTITY; ${inRule("EXISTS(SELF\\»fan)")}`, "fan is not a supertype of pump"],
  ["ENTITY e; n : REAL; INVERSE i : SET OF e FOR »n; END_ENTITY;", "e.n cannot refer to e"],
  ["ENTITY »Array; END_ENTITY;", "Array is a reserved word"],
])("warning in %s", (text, message) => {
  check("warning", text, message);
});

test("a syntax error in each of several declarations is reported once", () => {
  const { diagnostics, schemas } = parseExpress(`SCHEMA s;
    ENTITY a n : REAL; END_ENTITY;
    FUNCTION f : REAL; RETURN (1 +); END_FUNCTION;
    ENTITY fine; END_ENTITY;
    TYPE t = ; END_TYPE;
    END_SCHEMA;`);
  expect([diagnostics.map(({ line }) => line), schemas]).toEqual([[2, 3, 5], []]);
});

test("unknown names are all reported, in the order of the text", () => {
  const { diagnostics } = parseExpress(
    "SCHEMA s;\nENTITY e; WHERE\nx > 1;\nEND_ENTITY;\nTYPE t = y; END_TYPE;\nEND_SCHEMA;",
  );
  expect(diagnostics.map(({ line }) => line)).toEqual([3, 5]);
});

test.each(["\n", "\r\n", "\r"])("a diagnostic shows its line with line ends %j", (end) => {
  const [found] = parseExpress(["\uFEFFSCHEMA s;", "\tTYPE t = u; END_TYPE;", "END_SCHEMA;"].join(end), {
    file: "a.exp",
  }).diagnostics;
  expect(formatDiagnostic(found)).toBe("a.exp:2:11: error: unknown type u\n  \tTYPE t = u; END_TYPE;\n  \t         ^");
});
