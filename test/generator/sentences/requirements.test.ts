import { expect, test } from "@jest/globals";
import { requirementsOf } from "../../../generator/sentences/requirements.js";
import { schemaOf } from "./workshop.js";

function linesOf(declarations: string): string[] {
  return requirementsOf(schemaOf(declarations)).map(
    ({ kind, owner, label, sentence }) => `${kind} ${owner.name}.${label}: ${sentence}`,
  );
}

test("a type's rule speaks of the value, and one without a label goes by its position", () => {
  expect(linesOf("TYPE Pair = LIST OF REAL; WHERE Two : SIZEOF(SELF) = 2; SELF[1] > 0; END_TYPE;")).toEqual([
    "where Pair.Two: The value must have exactly 2 members.",
    "where Pair.2: The first member must be greater than 0.",
  ]);
});

test("a name in lower case stays so at the start, and a string stays on one line", () => {
  expect(linesOf(`ENTITY part; code : STRING; WHERE wr1 : code <> "000000610000000A"; END_ENTITY;`)).toEqual([
    "where part.wr1: code must not be 'a\uFFFD'.",
  ]);
});

test("an index that is derived from the list's size is its last member", () => {
  const lines = linesOf(`
    ENTITY Row; Xs, Ys : LIST OF REAL; DERIVE N : INTEGER := SIZEOF(Xs);
    WHERE Own : Xs[N] > 0; Other : Ys[N] > 0; END_ENTITY;`);
  expect(lines).toEqual([
    "where Row.Own: The last of Xs must be greater than 0.",
    "where Row.Other: The member of Ys at position N must be greater than 0.",
  ]);
});

test("UNIQUE rules", () => {
  expect(linesOf("ENTITY Bin; Id, Row, Shelf : INTEGER; UNIQUE One : Id; Place : Row, Shelf; END_ENTITY;")).toEqual([
    "unique Bin.One: No two instances of Bin may have the same Id.",
    "unique Bin.Place: No two instances of Bin may have the same combination of Row and Shelf.",
  ]);
});

test("inverse counts, except where any number will do", () => {
  const lines = linesOf(`
    ENTITY Box; Nails : SET OF Nail; END_ENTITY;
    ENTITY Nail; INVERSE
      Home : Box FOR Nails;
      Any : SET OF Box FOR Nails;
      Some : SET [1:?] OF Box FOR Nails;
      Few : SET [0:2] OF Box FOR Nails;
      Several : BAG [2:4] OF Box FOR Nails;
    END_ENTITY;`);
  expect(lines).toEqual([
    "inverse Nail.Home: Home must hold exactly one Box with this Nail in Nails.",
    "inverse Nail.Some: Some must hold at least one Box with this Nail in Nails.",
    "inverse Nail.Few: Few must hold at most 2 Box instances with this Nail in Nails.",
    "inverse Nail.Several: Several must hold from 2 to 4 Box instances with this Nail in Nails.",
  ]);
});

test("global rules, with a summary where statements work out the verdict", () => {
  const lines = linesOf(`
    ENTITY Site; Area : REAL; END_ENTITY;
    RULE Single FOR (Site); WHERE One : SIZEOF(Site) <= 1; END_RULE;
    RULE Sized FOR (Site);
      LOCAL Flat : SET OF Site := QUERY(s <* Site | s.Area = 0); END_LOCAL;
    WHERE NoneFlat : SIZEOF(Flat) = 0; END_RULE;
    RULE Total FOR (Site);
      LOCAL Sum : REAL := 0; END_LOCAL;
      REPEAT i := 1 TO SIZEOF(Site); Sum := Sum + Site[i].Area; END_REPEAT;
    WHERE Small : Sum < 9; END_RULE;`);
  expect(lines).toEqual([
    "global Single.One: The model must have at most one Site.",
    "global Sized.NoneFlat: None of the Site instances may have an Area of 0.",
    "global Total.Small: The instances of Site must pass the rule's check of Area.",
  ]);
});
