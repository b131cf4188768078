import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { formatTypeScript } from "../../../generator/output/format.js";
import { checkoutFolder, emit, root, typeErrors } from "../../support/bindings.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";

const longLines = (text: string) => text.split("\n").filter((line) => line.length > 160);
const schemaFile = (text: string) => join(checkoutFolder({ "schema.ts": text }), "schema.ts");

test("each entity and type has an entry of plain data", async () => {
  const { files } = emit(`SCHEMA s;
    TYPE Hand = ENUMERATION OF (LEFT, Right); END_TYPE;
    TYPE Code = STRING(4) FIXED; END_TYPE;
    TYPE Open = EXTENSIBLE SELECT; END_TYPE;
    ENTITY Kit SUBTYPE OF (Part); INVERSE Parts : SET [1:?] OF Part FOR Whole; END_ENTITY;
    ENTITY constructor; n : INTEGER; a : ARRAY [-1:n] OF OPTIONAL Code; END_ENTITY;
    ENTITY Part ABSTRACT SUPERTYPE; Side : OPTIONAL Hand; Whole : Kit; DERIVE Size : REAL := 1.0; UNIQUE UR1 : Side; END_ENTITY;
    END_SCHEMA;`);
  const file = schemaFile(files["schema.ts"]);
  const { schema } = await import(file);
  expect(schema.entities).toEqual({
    constructor: {
      attributes: [
        { name: "n", type: "INTEGER" },
        { name: "a", type: { kind: "ARRAY", lower: -1, of: "Code", optional: true } },
      ],
    },
    Part: {
      abstract: true,
      subtypes: ["Kit"],
      attributes: [
        { name: "Side", type: "Hand", optional: true },
        { name: "Whole", type: "Kit" },
      ],
      derived: [{ name: "Size", type: "REAL" }],
      unique: [{ label: "UR1", attributes: ["Part.Side"] }],
    },
    Kit: {
      supertypes: ["Part"],
      inverses: [{ name: "Parts", entity: "Part", attribute: "Part.Whole", kind: "SET", lower: 1 }],
    },
  });
  expect(Object.keys(schema.entities)).toEqual(["constructor", "Part", "Kit"]);
  expect(schema.types).toEqual({
    Hand: { kind: "enumeration", items: ["LEFT", "Right"] },
    Code: { kind: "defined", type: { kind: "STRING", width: 4, fixed: true } },
    Open: { kind: "select", members: [] },
  });
  expect(files["schema.ts"]).toContain(`Hand: { kind: "enumeration", items: ["LEFT", "Right"] },`);
  expect(typeErrors([file])).toEqual([]);
});

describe("no line is over 160 characters", () => {
  test.each([30, 70, 119, 150])("with names of %i letters, formatted or not", async (length) => {
    const [a, b, c, d, x, y] = [..."abcdxy"].map((letter) => letter.repeat(length));
    const items = Array.from({ length: 50 }, (_, index) => `item_${index}`);
    const { files } = emit(`SCHEMA s;
      TYPE ${d} = ENUMERATION OF (${[x, ...items].join(", ")}); END_TYPE;
      TYPE choice = SELECT (${a}, ${b}, ${d}); END_TYPE;
      ENTITY ${a}; ${x} : OPTIONAL ${b}; n : INTEGER; UNIQUE ${y} : ${x}, n; END_ENTITY;
      ENTITY ${b}; ${x} : ${"LIST [1:SIZEOF(back) * 2] OF ".repeat(6)}${d}; INVERSE back : SET OF ${a} FOR ${x}; END_ENTITY;
      ENTITY ${c} SUBTYPE OF (${a}, ${b}); SELF\\${a}.${x} RENAMED ${y} : ${c}; END_ENTITY;
      END_SCHEMA;`);
    for (const text of [files["schema.ts"], await formatTypeScript(files["schema.ts"])]) {
      expect(longLines(text)).toEqual([]);
      const { schema } = await import(schemaFile(text));
      expect(schema.entities[b].inverses[0].attribute).toBe(`${a}.${x}`);
      expect(schema.entities[b].attributes[0].qualifiedName).toBe(`${b}_${x}`);
    }
  });

  test.each(["ifc2x3", "ifc4", "ifc4x3"])("in the shipped %s, where a search finds an item", (release) => {
    const text = readFileSync(join(root, "generated", release, "schema.ts"), "utf8");
    expect(longLines(text)).toEqual([]);
    expect(text).toContain('"FIREDAMPER"');
  });

  describeWithData("in a STEP application protocol", () => {
    test("AP214, unformatted", () => {
      expect(longLines(emit(readFileSync(sharedPath("schemas/more/AP214E3_2010.exp"))).files["schema.ts"])).toEqual([]);
    }, 120_000);
  });
});
