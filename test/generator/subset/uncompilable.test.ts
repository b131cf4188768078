import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { parseExpress } from "../../../express/index.js";
import { emitBinding } from "../../../generator/emit.js";
import { generate } from "../../../project/generate.js";
import { profileOf } from "../../../generator/ifc/profile.js";
import { bindingTypeErrors, checkoutFolder, load, typeErrors } from "../../support/bindings.js";
import { writeTree } from "../../support/scratch.js";

/** `'x' * 2` cannot be compiled. */
const BROKEN = "FUNCTION broken(n : INTEGER) : INTEGER; RETURN ('x' * 2); END_FUNCTION;";

/** Each omission as "name kind: needs". */
function omissions(declarations: string, only?: string) {
  const { schemas, diagnostics } = parseExpress(`SCHEMA s; ${declarations} ${BROKEN} END_SCHEMA;`);
  expect(diagnostics).toEqual([]);
  const [schema] = schemas;
  const emitted = emitBinding(schema, {
    runtime: "runtime",
    importExtension: "js",
    profile: profileOf(schema, undefined),
    only: only === undefined ? undefined : schema.entities.filter(({ name }) => name === only),
  });
  expect(emitted.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return emitted.omittedRules.map(({ rule, kind, needs }) => `${rule}${kind ? ` ${kind}` : ""}: ${needs.join()}`);
}

const entity = (body: string) => `ENTITY e; n : INTEGER; ${body} END_ENTITY;`;
const fn = (name: string, result: string) =>
  `FUNCTION ${name}(n : INTEGER) : INTEGER; RETURN (${result}); END_FUNCTION;`;

test.each([
  ["nothing, where nothing calls the function", entity("WHERE kept : n > 0;"), []],
  ["a rule with a fault of its own", entity("WHERE r : n > 'x'; kept : n > 0;"), ["e.r: "]],
  ["a type's rule", "TYPE t = INTEGER; WHERE r : broken(SELF) > 0; kept : SELF > 0; END_TYPE;", ["t.r: broken"]],
  [
    "a rule, through functions that call each other",
    entity("WHERE r : f(n) > 0; kept : h(n) > 0;") + fn("f", "g(n)") + fn("g", "f(n) + broken(n)") + fn("h", "n"),
    ["e.r: broken"],
  ],
  [
    "a rule, through a nested function",
    `${entity("WHERE r : f(n) > 0;")} FUNCTION f(n : INTEGER) : INTEGER; ${fn("g", "broken(n)")} RETURN (g(n)); END_FUNCTION;`,
    ["e.r: broken"],
  ],
  [
    "a rule, through a procedure",
    `${entity("WHERE r : f(n) > 0;")} PROCEDURE p(VAR n : INTEGER); n := 'x' * 2; END_PROCEDURE;
     FUNCTION f(n : INTEGER) : INTEGER; p(n); RETURN (n); END_FUNCTION;`,
    ["e.r: p"],
  ],
  [
    "rules, through constants",
    `CONSTANT a : INTEGER := broken(1); b : INTEGER := a + 1; c : INTEGER := 'x' * 2; d : INTEGER := 1; END_CONSTANT;
     ${entity("WHERE r : n > b; both : b > c; kept : n > d;")}`,
    ["e.r: broken", "e.both: c,broken"],
  ],
  [
    "derived attributes, through each other",
    entity("DERIVE a : INTEGER := broken(n); b : INTEGER := a; c : INTEGER := n; WHERE r : EXISTS(b); kept : c > 0;"),
    ["e.a derived: broken", "e.b derived: broken", "e.r: broken"],
  ],
  [
    "a supertype's rule over what a subtype derives, but not a sibling's",
    `${entity("WHERE r : EXISTS(n);")} ENTITY sub SUBTYPE OF (e); DERIVE SELF\\e.n : INTEGER := broken(1); END_ENTITY;
     ENTITY sibling SUBTYPE OF (e); WHERE kept : n > 0; END_ENTITY;`,
    ["sub.n derived: broken", "e.r: broken"],
  ],
  [
    "the check of a LIST's bounds, but no rule over the LIST",
    entity("items : LIST [1:broken(n)] OF REAL; WHERE kept : items[1] > 0;"),
    ["e.items bounds: broken"],
  ],
  [
    "a rule that indexes an ARRAY whose first index is computed",
    `TYPE row = ARRAY [broken(1):9] OF REAL; END_TYPE; ${entity("items : row; WHERE r : items[3] > 0; kept : n > 0;")}`,
    ["e.items bounds: broken", "e.r: broken"],
  ],
  [
    "one rule of a global RULE",
    `${entity("")} RULE g FOR (e); WHERE r : broken(1) > 0; kept : SIZEOF(e) > 0; END_RULE;`,
    ["g.r: broken"],
  ],
  [
    "all rules of a global RULE whose statements need the function",
    `${entity("")} RULE g FOR (e); LOCAL k : INTEGER; END_LOCAL; k := broken(1); WHERE a : k > 0; b : k < 9; END_RULE;`,
    ["g.a: broken", "g.b: broken"],
  ],
  [
    "a UNIQUE rule over a derived attribute",
    entity("DERIVE d : INTEGER := broken(n); UNIQUE u : d; kept : n;"),
    ["e.d derived: broken", "e.u: e.d"],
  ],
])("what cannot be compiled costs %s", (_, declarations, expected) => {
  expect(omissions(declarations)).toEqual(expected);
});

test("its omissions join those of --only, and cover nothing that --only left out", () => {
  const declarations = `${entity("WHERE far : SIZEOF(USEDIN(SELF, 'S.OTHER.TARGET')) = 0; r : broken(n) > 0;")}
    ENTITY other; target : e; WHERE r : broken(1) > 0; END_ENTITY;`;
  expect(omissions(declarations, "e")).toEqual([expect.stringMatching(/^e\.far: other/), "e.r: broken"]);
});

describe("a binding with omissions", () => {
  const SCHEMA = `SCHEMA s;
    CONSTANT limit : INTEGER := broken(1); END_CONSTANT;
    ENTITY part; n : INTEGER;
    DERIVE size : INTEGER := 1; twice : INTEGER := 2 * n;
    UNIQUE one : n;
    WHERE sized : EXISTS(size); counted : EXISTS(n);
    END_ENTITY;
    ENTITY odd_size SUBTYPE OF (part); DERIVE SELF\\part.size : INTEGER := broken(1); END_ENTITY;
    ENTITY stock; n : INTEGER; tag : STRING; UNIQUE one : n; WHERE tagged : tag <> ''; small : n < limit; END_ENTITY;
    ENTITY odd_stock SUBTYPE OF (stock); DERIVE SELF\\stock.n : INTEGER := broken(1); END_ENTITY;
    ${BROKEN}
    END_SCHEMA;`;
  const RECORDS = "#1=PART(3);\n#2=ODD_SIZE(4);\n#3=STOCK(5,'a');\n#4=ODD_STOCK(*,'');\n#5=PART(3);\n";
  let binding;
  let model;

  beforeAll(async () => {
    binding = await load(SCHEMA);
    model = binding.read(`ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;\n${RECORDS}ENDSEC;END-ISO-10303-21;`);
  });

  test("lists them, and exports no function for them", () => {
    expect(binding.omittedRules).toEqual(["odd_size.size", "odd_stock.n", "part.sized", "stock.small", "stock.one"]);
    expect([binding.broken, binding.part_sized, typeof binding.part_counted]).toEqual([
      undefined,
      undefined,
      "function",
    ]);
  });

  test("checks the other rules, and gives no verdict on these", () => {
    const findings = binding.validate(model).filter(({ rule }) => rule !== undefined);
    expect(findings.map(({ rule, id }) => [rule, id])).toEqual([
      ["stock.tagged", 4],
      ["part.one", 5],
    ]);
    expect(() => binding.validate(model, { rules: ["part.sized"] })).toThrow(/part\.sized.+omittedRules/);
    expect(binding.validate(model, { ignore: ["Part_Sized"] })).toEqual(binding.validate(model));
  });

  test("gives undefined for an omitted derived attribute, or throws where the type has no room for that", () => {
    const [[part, oddSize], [stock, oddStock]] = [model.all("part"), model.all("stock")];
    expect([part.size, oddSize.size, oddSize.twice, stock.n]).toEqual([1, undefined, 8, 5]);
    expect(() => oddStock.n).toThrow("odd_stock.n has no value: its formula could not be compiled");
    expect(JSON.parse(JSON.stringify(oddStock))).toEqual({ $id: 4, $type: "odd_stock", tag: "" });
    expect(new TextDecoder().decode(binding.write(model))).toContain(RECORDS);
  });

  test("says so in its types, the supertype's too", () => {
    writeTree(binding.folder, {
      "use.ts": `import type { odd_size, part, stock } from "./index.js";
        export const fine = (a: part, b: stock): number[] => [a.twice, b.n];
        export const own = (a: odd_size): number => a.size;
        export const inherited = (a: part): number => a.size;`,
    });
    expect(bindingTypeErrors(binding.folder)).toEqual([]);
    expect(typeErrors([join(binding.folder, "use.ts")])).toEqual([
      expect.stringMatching(/undefined[^]*const own/),
      expect.stringMatching(/undefined[^]*const inherited/),
    ]);
  });
});

test("generate warns at the place, and writes the binding", async () => {
  const out = checkoutFolder({ "s.exp": `SCHEMA s; ${entity("WHERE r : broken(n) > 0;")}\n${BROKEN} END_SCHEMA;` });
  const result = await generate({ schemas: [join(out, "s.exp")], out, runtime: "runtime", format: false });
  expect(result).toMatchObject({
    bindings: ["s"],
    diagnostics: [{ severity: "warning", line: 2, column: BROKEN.indexOf("'x'") + 1 }],
    omittedRules: [{ binding: "s", rule: "e.r", needs: ["broken"] }],
  });
});
