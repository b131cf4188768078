import { expect, test } from "@jest/globals";
import { bindingTypeErrors, emit, load } from "../../support/bindings.js";

const HEAD = `SCHEMA s;
TYPE width = REAL; END_TYPE; TYPE depth = REAL; END_TYPE; TYPE size = SELECT (width, depth); END_TYPE;
ENTITY a; n : INTEGER; slots : ARRAY [n:9] OF INTEGER; DERIVE d : INTEGER := 1; END_ENTITY; ENTITY b; END_ENTITY;
FUNCTION f(x : a; t : STRING; g : GENERIC; l : LIST OF INTEGER; s : size) : LOGICAL;
`;

test.each([
  ["RETURN (EXISTS(a(1, []) || b()));", 25, "cannot compile the complex entity a || b"],
  ["RETURN (EXISTS(g || b()));", 16, "cannot compile || on GENERIC"],
  ["RETURN (EXISTS(g + g));", 18, "cannot compile + on GENERIC and GENERIC"],
  ["RETURN (HIBOUND(l) = 1);", 9, "cannot compile HIBOUND"],
  ["RETURN (x.slots[1] = 1);", 11, "cannot compile this use of the ARRAY slots"],
  ["t[1] := 'x';", 2, "cannot compile an assignment to part of a string"],
  ["s := 1.5;", 6, "several of its members could be meant"],
  ["x.d := 2;", 3, "only an explicit attribute can be assigned"],
  ["RETURN (t = 1);", 11, "STRING cannot be compared with INTEGER"],
  ["RETURN (t * 2 > 1);", 9, "expected REAL, but this is STRING"],
  ["RETURN (SIZEOF(t) = 1);", 16, "expected an aggregate, but this is STRING"],
  ["RETURN (x < x);", 11, "entities have no order"],
  ["RETURN (5);", 9, "expected LOGICAL, but this is INTEGER"],
])("%s is a warning at its place", (statement, column, message) => {
  const { diagnostics } = emit(`${HEAD}${statement}\nEND_FUNCTION; END_SCHEMA;`);
  expect(diagnostics).toEqual([
    expect.objectContaining({ severity: "warning", line: 5, column, message: expect.stringContaining(message) }),
  ]);
});

test("each rule that cannot be compiled is reported", () => {
  const { diagnostics } = emit("SCHEMA s; ENTITY e; t : STRING; WHERE\nt > 1;\nt <> '';\nt;\nEND_ENTITY; END_SCHEMA;");
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 4]);
});

test("code whose outcome TypeScript could foresee still compiles, and is right", async () => {
  const binding = await load(`SCHEMA s;
    TYPE colour = ENUMERATION OF (red, green); END_TYPE;
    ENTITY e; c : colour; other : e; pair : LIST [2:2] OF INTEGER;
    INVERSE users : SET [0:1] OF e FOR other;
    WHERE
      never_both : EXISTS(c) AND (c = red) AND (c = green);
      always_one : NOT EXISTS(c) OR (c <> red) OR (c <> green);
      absent : EXISTS(other) OR (other.c = red);
      sizes : (SIZEOF(users) = 0) AND (SIZEOF(users) = 2);
      beyond : (SIZEOF(pair) = 3) OR (pair[3] = 1);
      fallback : EXISTS(NVL(other, other.other));
      exhausted : ('S.E' IN TYPEOF(SELF)) OR (c = red);
    END_ENTITY;
    FUNCTION f(p : colour) : LOGICAL;
      LOCAL c : colour := red; b : BOOLEAN := TRUE; x : e := ?; END_LOCAL;
      x := ?;
      IF (c = green) OR (b = FALSE) OR (x.c = red) OR (1 = 2) THEN RETURN (FALSE); END_IF;
      CASE p OF red : CASE p OF green : RETURN (FALSE); END_CASE; END_CASE;
      CASE c OF green : RETURN (FALSE); END_CASE;
      RETURN (TRUE);
      RETURN (FALSE);
    END_FUNCTION;
    END_SCHEMA;`);
  expect(bindingTypeErrors(binding.folder)).toEqual([]);
  const [faulty] = binding
    .read("ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;#1=E(.RED.,$,(1,2));ENDSEC;END-ISO-10303-21;")
    .all("e");
  const labels = ["never_both", "always_one", "absent", "sizes", "beyond", "fallback", "exhausted"];
  expect(labels.map((label) => binding[`e_${label}`](faulty))).toEqual([
    false,
    true,
    "UNKNOWN",
    false,
    "UNKNOWN",
    false,
    true,
  ]);
  expect(binding.f("red")).toBe(true);
});
