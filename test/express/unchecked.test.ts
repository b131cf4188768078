import { beforeAll, expect, test } from "@jest/globals";
import { load } from "../support/bindings.js";

// What docs/express.md lists under "What is not checked".
const SCHEMA = `SCHEMA s;
TYPE positive = INTEGER; WHERE above_zero : SELF > 0; END_TYPE;
ENTITY unit SUPERTYPE OF (metric AND length_unit); END_ENTITY;
ENTITY metric SUBTYPE OF (unit); prefix : STRING; WHERE named : prefix <> ''; END_ENTITY;
ENTITY length_unit SUBTYPE OF (unit); END_ENTITY;
ENTITY gauge; base : OPTIONAL unit; n : INTEGER; stored : positive;
DERIVE negated : positive := -n; code : STRING(1) := 'long'; pair : SET [5:9] OF INTEGER := [n];
END_ENTITY;
END_SCHEMA;`;

let binding;
const read = (records: string) =>
  binding.read(`ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;\n${records}\nENDSEC;END-ISO-10303-21;`);
const findings = (model) => binding.validate(model).filter(({ id }) => id !== null);

beforeAll(async () => {
  binding = await load(SCHEMA);
});

test("an instance of one operand of AND passes", () => {
  expect(findings(read("#1=METRIC('k');#2=METRIC('');"))).toMatchObject([{ id: 2, rule: "metric.named" }]);
});

test("a derived value is not held to its type's rules, width or bounds, as a stored one is", () => {
  const model = read("#1=GAUGE($,1,1);#2=GAUGE($,1,-1);");
  expect(model.all("gauge")[0]).toMatchObject({ negated: -1, code: "long", pair: [1] });
  expect(findings(model)).toMatchObject([{ id: 2, attribute: "stored", rule: "positive.above_zero" }]);
});

test("a complex instance that no entity declares is reported and saved, but not read", () => {
  const records = "#1=(LENGTH_UNIT()METRIC('')UNIT());\n#2=GAUGE(#1,1,1);\n#3=(METRIC('k')UNIT());";
  const model = read(records);
  expect(model.all("unit").map(({ $id }) => $id)).toEqual([3]);
  expect(model.all("gauge")[0].base).toBeUndefined();
  expect(findings(model).map(({ id, severity, rule }) => [id, severity, rule])).toEqual([
    [1, "error", undefined],
    [2, "error", undefined],
  ]);
  expect(new TextDecoder().decode(binding.write(model))).toContain(records);
});
