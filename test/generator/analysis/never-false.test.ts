import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { generate } from "../../../project/generate.js";
import { lint } from "../../../generator/lint.js";
import { load } from "../../support/bindings.js";
import { scratchFolder } from "../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../support/shared-data.js";

const NEVER_FALSE = [
  ["EXISTS(n) OR EXISTS(users)", "the inverse users exists even when it is empty"],
  ["EXISTS(SELF\\e.users)", "the inverse users"],
  ["EXISTS(SELF)", "SELF always exists"],
  ["(n > 0) OR UNKNOWN", "the constant UNKNOWN"],
  ["NOT (FALSE AND (n > 0))", "the constant FALSE"],
  ["n <> ?", "a comparison with ? is UNKNOWN"],
  ["SIZEOF(users) >= 0", "SIZEOF is never negative"],
  ["NOT (0 > ABS(n))", "ABS is never negative"],
  ["1 < 2", "two constants"],
  ["'S.E' IN TYPEOF(SELF)", "SELF is always of the entity e"],
  ["NOT ('S.NOTHING' IN TYPEOF(other))", "'S.NOTHING' names no type"],
  ["SIZEOF(QUERY(u <* users | (u.n > 0) AND ('S.NOTHING' IN TYPEOF(u)))) = 0", "its QUERY therefore finds nothing"],
  ["(c <> red) OR (n > 0) OR (green <> c)", "two different constants"],
  ["NOT ((n = 1) AND (n = 2))", "two different constants"],
  ["NOT EXISTS(n) OR (c = red) OR EXISTS(n)", "both TRUE and FALSE"],
  ["lenient(n)", "lenient never returns FALSE"],
];

/** Each is like one above, but one of `RECORDS` breaks it. */
const BREAKABLE = [
  "EXISTS(n)",
  "EXISTS(n) AND EXISTS(users)",
  "EXISTS(n) XOR EXISTS(users)",
  "NOT EXISTS(users)",
  "EXISTS(other.users)",
  "EXISTS(only_user)",
  "EXISTS(SELF\\sub.fans)",
  "SIZEOF(users) > 0",
  "SIZEOF(users) <= 0",
  "ABS(n) >= SIZEOF(users)",
  "'S.SUB' IN TYPEOF(SELF)",
  "'S.E' IN TYPEOF(other)",
  "'S.NOTHING' IN TYPEOF(other)",
  "NOT ('INTEGER' IN TYPEOF(n))",
  "SIZEOF(QUERY(u <* users | (u.n > 0) OR ('S.NOTHING' IN TYPEOF(u)))) = 0",
  "SIZEOF(QUERY(u <* users | 'S.NOTHING' IN TYPEOF(u))) = 1",
  "(c <> red) AND (c <> green)",
  "(c <> red) OR (c <> red)",
  "(c <> red) OR (other.c <> green)",
  "(n = 1) OR (n = 2)",
  "NOT ((n = 1) AND (n = 1.0))",
  "NOT EXISTS(n) OR EXISTS(other)",
  "NOT lenient(n)",
  "strict(n)",
];

const RECORDS = "#1=E(0,.GREEN.,$);#2=E(1,.RED.,#1);#3=E($,$,#1);";

function schemaWith(rules: string[]): string {
  return `SCHEMA s; TYPE colour = ENUMERATION OF (red, green); END_TYPE;
    FUNCTION lenient(n : INTEGER) : LOGICAL; IF n > 0 THEN RETURN (TRUE); END_IF; RETURN (?); END_FUNCTION;
    FUNCTION strict(n : INTEGER) : LOGICAL; IF n > 0 THEN RETURN (NOT strict(n - 1)); END_IF; RETURN (TRUE); END_FUNCTION;
    ENTITY sub SUBTYPE OF (e); INVERSE fans : SET OF e FOR other; END_ENTITY;
    ENTITY e; n : INTEGER; c : colour; other : e; INVERSE users : SET [1:?] OF e FOR other; only_user : e FOR other;
    WHERE\n${rules.map((rule, index) => `r${index} : ${rule};\n`).join("")} END_ENTITY; END_SCHEMA;`;
}

const fileOf = (text: string) => join(scratchFolder({ "s.exp": text }), "s.exp");
const neverFalse = ({ diagnostics }) => diagnostics.filter(({ message }) => message.includes("can never be FALSE"));

async function brokenRules(rules: string[]): Promise<string[]> {
  const binding = await load(schemaWith(rules));
  const model = binding.read(`ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;${RECORDS}ENDSEC;END-ISO-10303-21;`);
  return rules.filter((_, index) => model.all("e").some((each) => binding[`e_r${index}`](each) === false));
}

test.each(NEVER_FALSE)("lint warns of %s", async (rule, reason) => {
  expect(neverFalse(await lint({ schemas: [fileOf(schemaWith([rule]))] }))).toEqual([
    expect.objectContaining({ severity: "warning", line: 7, column: 1, message: expect.stringContaining(reason) }),
  ]);
});

test("the compiled code agrees that those are not broken", async () => {
  expect(await brokenRules(NEVER_FALSE.map(([rule]) => rule))).toEqual([]);
});

test("lint does not warn of a rule that a model breaks", async () => {
  expect(await brokenRules(BREAKABLE)).toEqual(BREAKABLE);
  expect(neverFalse(await lint({ schemas: [fileOf(schemaWith(BREAKABLE))] }))).toEqual([]);
});

test("the rules of types and global rules count too, and generate says nothing of them", async () => {
  const schemas = [
    fileOf(`SCHEMA s; TYPE t = STRING; WHERE r : LENGTH(SELF) >= 0; END_TYPE; ENTITY e; END_ENTITY;
      RULE g FOR (e); WHERE r : SIZEOF(e) > -1; END_RULE; END_SCHEMA;`),
  ];
  expect(neverFalse(await lint({ schemas })).map(({ message }) => message.split(" ")[0])).toEqual(["t.r", "g.r"]);
  expect((await generate({ schemas, out: scratchFolder(), runtime: "runtime", format: false })).diagnostics).toEqual(
    [],
  );
});

describeWithSchemas("in the releases", () => {
  test("one rule can never be FALSE", async () => {
    const warnings = neverFalse(await lint({ schemas: ["ifc2x3", "ifc4", "ifc4x3"], schemaDir }));
    expect(warnings.map(({ message }) => message.split(" ")[0])).toEqual(["IfcAppliedValue.WR1"]);
  });
});
