import { expect, test } from "@jest/globals";
import { parseExpress } from "../../express/index.js";
import { bindingTypeErrors, load } from "../support/bindings.js";

const SCHEMA = `SCHEMA s;
ENTITY shape; n : INTEGER; DERIVE Dim : INTEGER := 2; WHERE flat : Dim = 2; END_ENTITY;
ENTITY solid SUBTYPE OF (shape); DERIVE
DIM : INTEGER := n + 2; END_ENTITY;
ENTITY box SUBTYPE OF (solid); END_ENTITY;
END_SCHEMA;`;

test("deriving an inherited derived attribute again without SELF\\ is a warning", () => {
  expect(parseExpress(SCHEMA).diagnostics).toEqual([
    expect.objectContaining({
      severity: "warning",
      line: 4,
      column: 1,
      message: expect.stringContaining("SELF\\shape.Dim"),
    }),
  ]);
});

test("the subtype's formula wins, in the supertype's rules too", async () => {
  const binding = await load(SCHEMA);
  const shapes = binding
    .read(
      "ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;#1=SHAPE(1);#2=SOLID(1);#3=BOX(5);ENDSEC;END-ISO-10303-21;",
    )
    .all("shape");
  expect(shapes.map(({ Dim }) => Dim)).toEqual([2, 3, 7]);
  expect(shapes.map((each) => binding.shape_flat(each))).toEqual([true, false, false]);
  expect(bindingTypeErrors(binding.folder)).toEqual([]);
});

const DERIVES = "DERIVE d : REAL := 1.0;";

test.each([
  ["over an explicit attribute", `ENTITY a; d : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); ${DERIVES} END_ENTITY;`],
  ["as an explicit attribute", `ENTITY a; ${DERIVES} END_ENTITY; ENTITY b SUBTYPE OF (a); d : REAL; END_ENTITY;`],
  ["twice", `ENTITY a; ${DERIVES} END_ENTITY; ENTITY b SUBTYPE OF (a); ${DERIVES} d : REAL := 2.0; END_ENTITY;`],
  [
    "where two supertypes give the name",
    `ENTITY a; ${DERIVES} END_ENTITY; ENTITY b; ${DERIVES} END_ENTITY; ENTITY c SUBTYPE OF (a, b); ${DERIVES} END_ENTITY;`,
  ],
])("repeating a name %s is an error", (_, declarations) => {
  const { diagnostics } = parseExpress(`SCHEMA s; ${declarations} END_SCHEMA;`);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([
    expect.objectContaining({ message: expect.stringContaining("duplicate") }),
  ]);
});
