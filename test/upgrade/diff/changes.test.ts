import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { diff, type Change } from "../../../upgrade/diff/index.js";
import { scratchFolder } from "../../support/scratch.js";

function files(before: string, after: string): [string, string] {
  const folder = scratchFolder({ "a.exp": before, "b.exp": after });
  return [join(folder, "a.exp"), join(folder, "b.exp")];
}

/** Kind, change, name, what differs, and the initials of what breaks: reading, writing, models. */
function summary({ kind, change, name, renamedTo, details = [], breaks, inheritedFrom }: Change): string {
  const aspects = details.map(({ aspect, from, to }) => (aspect === "definition" ? aspect : `${aspect}:${from}>${to}`));
  const broken = `[${breaks.read ? "r" : ""}${breaks.write ? "w" : ""}${breaks.models ? "m" : ""}]`;
  const parts = [
    kind,
    change,
    name,
    renamedTo && `to ${renamedTo}`,
    ...aspects,
    inheritedFrom && `from ${inheritedFrom}`,
  ];
  return [...parts.filter(Boolean), broken].join(" ");
}

const schema = (body: string): string => `SCHEMA s; ${body} END_SCHEMA;`;
const entity = (name: string, body = "", supertype?: string): string =>
  `ENTITY ${name}${supertype ? ` SUBTYPE OF (${supertype})` : ""}; ${body} END_ENTITY;`;
const e = (body: string): string => entity("e", body);
const type = (name: string, body: string): string => `TYPE ${name} = ${body}; END_TYPE;`;
const rules = (body: string): string => e(`x : REAL; WHERE ${body}`);
const inverse = (text: string): string => entity("u", "p : e; q : e;") + e(text && `INVERSE ${text}`);
const fn = (name: string, result: number): string => `FUNCTION ${name} : INTEGER; RETURN (${result}); END_FUNCTION;`;
const FAMILY = entity("a") + entity("b", "", "a") + entity("c");
const NAMED = "name : STRING;";

type Row = [title: string, before: string, after: string, ...expected: string[]];

const TABLES: Record<string, Row[]> = {
  declarations: [
    [
      "come and go",
      entity("a") + type("t", "REAL"),
      entity("b") + type("u", "REAL"),
      "entity removed a [rwm]",
      "entity added b []",
      "type removed t [rw]",
      "type added u []",
    ],
    ["an abstract entity is in no file", "ENTITY a ABSTRACT SUPERTYPE; END_ENTITY;", "", "entity removed a [rw]"],
    ["made abstract", e(""), "ENTITY e ABSTRACT SUPERTYPE; END_ENTITY;", "entity changed e abstract:false>true [wm]"],
    [
      "a supertype put in between",
      FAMILY + entity("e", "", "a"),
      FAMILY + entity("e", "", "b"),
      "entity changed e supertypes:a>b []",
    ],
    [
      "a supertype left",
      FAMILY + entity("e", "", "a"),
      FAMILY + entity("e", "", "c"),
      "entity changed e supertypes:a>c [rwm]",
    ],
    [
      "renamed, with its uses",
      entity("a", NAMED) + e("x : a;"),
      entity("b", NAMED) + e("x : b;"),
      "entity removed a to b [rwm]",
      "entity added b []",
    ],
    [
      "a common shape is no rename",
      entity("a", NAMED) + e(NAMED),
      entity("b", NAMED) + e(NAMED),
      "entity removed a [rwm]",
      "entity added b []",
    ],
    ["a narrower type", type("t", "STRING"), type("t", "STRING(8)"), "type changed t type:STRING>STRING(8) [wm]"],
    [
      "another kind of type",
      type("t", "STRING"),
      type("t", "ENUMERATION OF (p)"),
      "type changed t kind:defined>enumeration [rwm]",
    ],
    [
      "items",
      type("t", "ENUMERATION OF (p, q)"),
      type("t", "ENUMERATION OF (r, P)"),
      "item removed t.q [rwm]",
      "item added t.r [r]",
    ],
    [
      "members",
      FAMILY + type("t", "SELECT (a)"),
      FAMILY + type("t", "SELECT (c)"),
      "member removed t.a [rwm]",
      "member added t.c [r]",
    ],
    [
      "a member that gives way to its supertype",
      FAMILY + type("t", "SELECT (b)"),
      FAMILY + type("t", "SELECT (a)"),
      "member removed t.b []",
      "member added t.a [r]",
    ],
  ],
  attributes: [
    ["added", e(""), e("x : REAL; y : OPTIONAL REAL;"), "attribute added e.x [wm]", "attribute added e.y [m]"],
    ["removed", e("x : REAL;"), e(""), "attribute removed e.x [rwm]"],
    ["renamed", e("x : REAL;"), e("y : REAL;"), "attribute renamed e.x to e.y [rw]"],
    [
      "another type in its place is no rename",
      e("x : REAL;"),
      e("y : STRING;"),
      "attribute removed e.x [rwm]",
      "attribute added e.y [wm]",
    ],
    [
      "places that meet by chance are no rename",
      e("p : REAL; q : REAL;"),
      e("n : STRING; x : REAL; y : REAL;"),
      "attribute removed e.p [rwm]",
      "attribute removed e.q [rwm]",
      "attribute added e.n [wm]",
      "attribute added e.x [wm]",
      "attribute added e.y [wm]",
    ],
    [
      "renamed below a supertype that grew",
      entity("a") + entity("e", "x : REAL;", "a"),
      entity("a", NAMED) + entity("e", "y : REAL;", "a"),
      "attribute added a.name [wm]",
      "attribute renamed e.x to e.y position:1>2 [rwm]",
      "attribute added e.name from a [wm]",
    ],
    ["optional", e("x : REAL;"), e("x : OPTIONAL REAL;"), "attribute changed e.x optional:false>true [r]"],
    ["required", e("x : OPTIONAL REAL;"), e("x : REAL;"), "attribute changed e.x optional:true>false [wm]"],
    ["widened", FAMILY + e("x : b;"), FAMILY + e("x : a;"), "attribute changed e.x type:b>a [r]"],
    ["narrowed", FAMILY + e("x : a;"), FAMILY + e("x : b;"), "attribute changed e.x type:a>b [wm]"],
    ["to an integer", e("x : REAL;"), e("x : INTEGER;"), "attribute changed e.x type:REAL>INTEGER [wm]"],
    [
      "bounds",
      e("x : SET OF REAL;"),
      e("x : SET [1:?] OF REAL;"),
      "attribute changed e.x type:SET [0:?] OF REAL>SET [1:?] OF REAL [wm]",
    ],
    [
      "swapped",
      e("x : REAL; y : REAL;"),
      e("y : REAL; x : REAL;"),
      "attribute changed e.x position:1>2 [m]",
      "attribute changed e.y position:2>1 [m]",
    ],
    [
      "moved to a supertype",
      entity("a") + entity("e", NAMED, "a"),
      entity("a", NAMED) + entity("e", "", "a"),
      "attribute added a.name [wm]",
      "attribute changed e.name owner:e>a []",
    ],
    ["made derived", e("x : REAL;"), e("DERIVE x : REAL := 1.0;"), "attribute changed e.x kind:explicit>derived [wm]"],
    [
      "derived",
      e("DERIVE x : REAL := 1.0; y : REAL := 2.0; z : REAL := 3.0;"),
      e("DERIVE x : REAL := 4.0; v : REAL := 2.0; w : REAL := 5.0;"),
      "derived changed e.x definition []",
      "derived renamed e.y to e.v [r]",
      "derived removed e.z [r]",
      "derived added e.w []",
    ],
  ],
  inverses: [
    [
      "added",
      inverse(""),
      inverse("i : SET OF u FOR p; j : u FOR q;"),
      "inverse added e.i []",
      "inverse added e.j [m]",
    ],
    ["removed", inverse("i : SET OF u FOR p;"), inverse(""), "inverse removed e.i [r]"],
    ["renamed", inverse("i : SET OF u FOR p;"), inverse("j : SET OF u FOR p;"), "inverse renamed e.i to e.j [r]"],
    [
      "another role",
      inverse("i : SET OF u FOR p;"),
      inverse("i : SET OF u FOR q;"),
      "inverse changed e.i role:u.p>u.q [r]",
    ],
    [
      "tighter",
      inverse("i : SET OF u FOR p;"),
      inverse("i : SET [0:1] OF u FOR p;"),
      "inverse changed e.i cardinality:SET [0:?]>SET [0:1] [m]",
    ],
  ],
  logic: [
    [
      "rules",
      rules("a : x > 1; b : x > 2; c : x > 3;"),
      rules("a : x > 4; d : x > 2; f : x > 5;"),
      "rule changed e.a definition [m]",
      "rule renamed e.b to e.d [r]",
      "rule removed e.c [r]",
      "rule added e.f [m]",
    ],
    [
      "a rule without a label that moves down",
      rules("x > 1;"),
      rules("x < 9; x > 1;"),
      "rule renamed e.1 to e.2 [r]",
      "rule added e.1 [m]",
    ],
    ["a rule without a label that changes", rules("x > 1;"), rules("x > 2;"), "rule changed e.1 definition [m]"],
    ["a type's rule", type("t", "REAL"), type("t", "REAL; WHERE a : SELF > 0"), "rule added t.a [m]"],
    ["a global rule", e("") + "RULE g FOR (e); WHERE a : SIZEOF(e) < 2; END_RULE;", e(""), "rule removed g.a [r]"],
    [
      "UNIQUE",
      e("x : REAL; y : REAL; UNIQUE u : x, y;"),
      e("x : REAL; y : REAL; UNIQUE u : x;"),
      "unique changed e.u definition [m]",
    ],
    [
      "functions",
      fn("f", 1) + fn("g", 2) + fn("h", 3),
      fn("f", 4) + fn("i", 2) + fn("j", 5),
      "function changed f definition [m]",
      "function renamed g to i [r]",
      "function removed h [r]",
      "function added j []",
    ],
    [
      "a constant",
      "CONSTANT c : REAL := 1.0; END_CONSTANT;",
      "CONSTANT c : REAL := 2.0; END_CONSTANT;",
      "constant changed c definition [m]",
    ],
  ],
};

describe.each(Object.entries(TABLES))("%s", (_, rows) => {
  test.each(rows.map(([title, before, after, ...expected]) => ({ title, before, after, expected })))(
    "$title",
    async (row) => {
      const { changes } = await diff(...files(schema(row.before), schema(row.after)));
      expect(changes.map(summary)).toEqual(row.expected);
    },
  );
});

test("layout, remarks, letter case and the schema's prefix are no change", async () => {
  const before = `SCHEMA One; TYPE Size = REAL; END_TYPE;
    ENTITY Tank; Volume : Size; Next : Tank; WHERE Linked : ('ONE.TANK' IN TYPEOF(Next)) AND (Volume > 0); END_ENTITY; END_SCHEMA;`;
  const after = `schema two; entity TANK; (* a remark *) volume:size; next:tank;
    where LINKED:(('TWO.Tank' in typeof(NEXT)) and (VOLUME>0)); end_entity; type SIZE=real; end_type; end_schema;`;
  expect(await diff(...files(before, after))).toEqual({ from: "One", to: "two", changes: [] });
});

test("takes the last SCHEMA of a file and says so, or the one after #", async () => {
  const [several, single] = files(`SCHEMA first; ${e("")} END_SCHEMA; SCHEMA last; END_SCHEMA;`, schema(e("")));
  const notices: string[] = [];
  expect((await diff(several, single, { onNotice: (text) => notices.push(text) })).from).toBe("last");
  expect(notices).toEqual([expect.stringContaining("Taking last")]);
  expect(await diff(`${several}#FIRST`, single)).toEqual({ from: "first", to: "s", changes: [] });
  await expect(diff(`${several}#third`, single)).rejects.toThrow("has no SCHEMA third, only first, last.");
});
