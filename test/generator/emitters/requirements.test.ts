import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { compile } from "../../../generator/compile.js";
import { validateFile } from "../../../releases/validate-file.js";
import { bindingTypeErrors, checkoutFolder, load, root } from "../../support/bindings.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";

const tableIn = async (folder: string) => (await import(join(folder, "requirements.ts"))).requirements;

async function namesKept(text: string, only?: string[]) {
  const options = { schemas: [], out: "unused", format: false, only };
  const { folders } = await compile([{ release: undefined, source: { file: "s.exp", text } }], options);
  const table = await tableIn(checkoutFolder({ "requirements.ts": folders[0].files.get("requirements.ts") }));
  return Object.keys(table).flatMap((kind) => Object.keys(table[kind]).map((name) => `${kind} ${name}`));
}

const PLANT = `SCHEMA plant;
  TYPE bore = REAL; WHERE positive : SELF > 0; END_TYPE;
  ENTITY pipe; size : bore; tag : STRING; INVERSE run : line FOR pipes; UNIQUE tag; WHERE size < 9; END_ENTITY;
  ENTITY line; pipes : SET OF pipe; code : STRING; UNIQUE coded : code; WHERE filled : SIZEOF(pipes) > 0; END_ENTITY;
  ENTITY clamp; holds : pipe; END_ENTITY;
  RULE piping FOR (pipe, line); WHERE few : SIZEOF(pipe) < SIZEOF(line); END_RULE;
  END_SCHEMA;`;

test("each finding has the sentence of its own rule, even where two kinds of rule share a name", async () => {
  const { createModel, validate } = await load(PLANT);
  const model = createModel();
  for (const size of [-1, 10]) model.create("pipe", { size, tag: "A" });
  const found = validate(model).map(({ kind, rule, requirement }) => [`${kind} ${rule}`, requirement]);
  expect(Object.fromEntries(found)).toEqual({
    "where bore.positive": expect.stringMatching(/\b0\b/),
    "where pipe.1": expect.stringMatching(/size.*\b9\b/),
    "unique pipe.1": expect.stringMatching(/same tag/),
    "inverse pipe.run": expect.stringMatching(/run.*pipes/),
    "global piping.few": expect.stringMatching(/pipe.*line/),
  });
});

test("--only keeps the sentences of the rules that it keeps", async () => {
  // A chosen entity keeps all its inverses, and one that is only referred to does not.
  expect(await namesKept(PLANT, ["clamp"])).toEqual(["where bore.positive", "where pipe.1", "unique pipe.1"]);
});

test("a rule that cannot be compiled has no sentence", async () => {
  const text = `SCHEMA s; ENTITY e; t : STRING; DERIVE d : BOOLEAN := t > 1;
    UNIQUE lost : d; single : t; WHERE bad : t > 1; good : t <> ''; END_ENTITY; END_SCHEMA;`;
  expect(await namesKept(text)).toEqual(["where e.good", "unique e.single"]);
});

test("string literals stay text, and the schema's names come first", async () => {
  const { folder, createModel, validate, requirements } = await load(`SCHEMA s;
    ENTITY Requirements; t : STRING; WHERE
      comment : t = '*/ throw 1; /* @deprecated <b>';
      quotes : t = 'it''s "x" \\ \`\${y}\`';
      lines : t = "000000610000000A0000202800000062";
      constructor : t = '__proto__';
    END_ENTITY; END_SCHEMA;`);
  const model = createModel();
  model.create("Requirements", { t: "" });
  expect(validate(model).map(({ requirement }) => requirement)).toEqual([
    expect.stringContaining("*/ throw 1; /* @deprecated <b>"),
    expect.stringContaining('s "x" \\ `${y}`'),
    expect.stringMatching(/'a.+b'/s),
    expect.stringContaining("__proto__"),
  ]);
  expect(requirements).toBeUndefined();
  const code = readFileSync(join(folder, "rules.ts"), "utf8");
  expect(code).toContain(String.raw`\*\/ throw 1; /\* &#64;deprecated \<b>`);
  expect(code).toContain(String.raw`\_\_proto__`);
  expect(bindingTypeErrors(folder)).toEqual([]);
});

test("a function may be called requirements", async () => {
  const { createModel, validate, requirements } = await load(`SCHEMA s;
    ENTITY e; n : INTEGER; WHERE r : n > requirements(1); END_ENTITY;
    FUNCTION requirements (n : INTEGER) : INTEGER; RETURN (n + 1); END_FUNCTION; END_SCHEMA;`);
  const model = createModel();
  model.create("e", { n: requirements(1) });
  expect(validate(model)).toMatchObject([{ rule: "e.r", requirement: expect.any(String) }]);
});

test("a binding of version 0.1.0, which has no table, gives its findings without sentences", async () => {
  const recorded = join(root, "test/compat/fixtures/b8bba7f/recorded/bindings/workshop");
  const files = readdirSync(recorded).map((name) => [
    name,
    readFileSync(join(recorded, name), "utf8").replaceAll("ifc-bindgen/runtime", "../../templates/index.js"),
  ]);
  const folder = checkoutFolder(Object.fromEntries(files));
  const { createModel } = await import(join(folder, "index.ts"));
  const { validate } = await import(join(folder, "rules.ts"));
  const model = createModel();
  const Parts = [1, 2].map((Gauge) => model.create("Screw", { Name: "M4", Weight: 1, Gauge, Coated: true }));
  for (let count = 0; count < 3; count++) model.create("Assembly", { Parts });
  const issues = validate(model);
  expect(new Set(issues.map(({ kind }) => kind))).toEqual(new Set(["inverse", "unique", "where", "global"]));
  expect(issues.filter((issue) => "requirement" in issue)).toEqual([]);
});

describeWithData("on random populations", () => {
  test.each(["IFC2X3_TC1", "IFC4_ADD2_TC1", "IFC4X3_ADD2"])("each broken rule of %s has its sentence", async (name) => {
    const { issues } = await validateFile(sharedPath("models", "populations", `${name}.ifc`));
    const broken = issues.filter(({ kind }) => ["where", "global", "unique", "inverse"].includes(kind));
    expect(new Set(broken.map(({ kind }) => kind)).size).toBe(4);
    expect(broken.filter(({ requirement }) => !requirement)).toEqual([]);
  });
});
