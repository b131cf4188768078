import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseExpress } from "../../express/index.js";
import { describeType } from "../../express/schema/types.js";
import { emit, root } from "../support/bindings.js";

function parse(text: string) {
  const { schemas, diagnostics } = parseExpress(text);
  expect(diagnostics).toEqual([]);
  return schemas.at(-1);
}

test("remarks nest, and neither they nor strings are read as code", () => {
  const schema = parse(`{ iso standard 10303 part (11) version (4) }
    (* a (* b *) ' ENTITY x; *) schema s 'v1'; -- (* ENTITY y;
    (*"s.e" tagged *) entity Entity_like; where r : '(* --' <> 'END_ENTITY;'; end_entity;--"s.e" tail
    END_SCHEMA;`);
  expect(schema.entities.map(({ name }) => name)).toEqual(["Entity_like"]);
  expect(schema.entities[0].rules[0].expression.left.value).toBe("(* --");
});

test.each([
  ["n + 1", "INTEGER"],
  ["n / 1", "REAL"],
  ["n * r", "REAL"],
  ["t + 'x'", "STRING"],
  ["t[1]", "STRING"],
  ["n > 1", "LOGICAL"],
  ["EXISTS(n)", "BOOLEAN"],
  ["parts[1]", "Part"],
  ["SELF\\part.parts", "LIST OF Part"],
  ["QUERY(p <* parts | TRUE)", "LIST OF Part"],
  ["parts[1].bore", "REAL"],
  ["NVL(parts[1]\\pipe, SELF)", "Part"],
  ["USEDIN(SELF, 's.pipe.parts')", "BAG OF Pipe"],
  ["head(parts)", "Part"],
  ["[1, 2.5]", "AGGREGATE OF REAL"],
  ["NVL(side, left)", "Hand"],
  ["Part(1, 1, '', [], right) || Pipe(1)", "Pipe"],
])("%s has the type %s", (expression, type) => {
  const schema = parse(`SCHEMA s;
    TYPE Turn = ENUMERATION OF (left, right); END_TYPE;
    TYPE Hand = ENUMERATION OF (left, right); END_TYPE;
    ENTITY Part; n : INTEGER; r : REAL; t : STRING; parts : LIST OF PART; side : hand; WHERE EXISTS(${expression}); END_ENTITY;
    ENTITY Pipe SUBTYPE OF (part); bore : REAL; END_ENTITY;
    FUNCTION head(l : LIST OF GENERIC : g) : GENERIC : g; RETURN (l[1]); END_FUNCTION;
    END_SCHEMA;`);
  expect(describeType(schema.entities[0].rules[0].expression.args[0].type)).toBe(type);
});

test("names are linked to their declarations, across schemas that use each other", () => {
  const schema = parse(`SCHEMA a; USE FROM b; ENTITY p; q1 : q; END_ENTITY; END_SCHEMA;
    SCHEMA b; REFERENCE FROM a (p); ENTITY q; INVERSE ps : SET OF p FOR p.q1; END_ENTITY; END_SCHEMA;`);
  const [q, p] = schema.entities;
  expect(p.attributes[0].type).toBe(q);
  expect(q.attributes[0].inverts.attribute).toBe(p.attributes[0]);
});

test("a schema with a word dropped, repeated or swapped ends in diagnostics or code, never an exception", () => {
  const texts = ["statements", "types", "inheritance", "interfaces"].map((name) =>
    readFileSync(join(root, "test", "golden", `${name}.exp`), "utf8"),
  );
  const mutation = fc.tuple(fc.constantFrom(...texts), fc.nat(), fc.nat(), fc.boolean());
  fc.assert(
    fc.property(mutation, ([text, a, b, keepsKind]) => {
      const words = text.match(/\w+|\s+|[^]/g);
      const places = words.flatMap((word, index) => ((keepsKind ? /^[a-z\d]/ : /\S/).test(word) ? [index] : []));
      words[places[a % places.length]] = b % 5 === 0 ? "" : words[places[b % places.length]];
      const { files, diagnostics } = emit(words.join(""));
      expect(Object.keys(files).length + diagnostics.length).toBeGreaterThan(0);
    }),
    { seed: 2, numRuns: 300 },
  );
});
