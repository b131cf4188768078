import { expect, test } from "@jest/globals";
import { parseExpress, type Schema } from "../../../express/index.js";
import type { Phrases } from "../../../generator/sentences/phrases.js";
import { requirementsOf } from "../../../generator/sentences/requirements.js";

export function schemaOf(declarations: string): Schema {
  const { schemas, diagnostics } = parseExpress(`SCHEMA shop; ${declarations} END_SCHEMA;`);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return schemas[0];
}

/** A schema whose only WHERE rule is this one, on Bench. */
export function workshop(rule: string): Schema {
  return schemaOf(`
    TYPE Finish = ENUMERATION OF (RAW, OILED, PAINTED); END_TYPE;
    ENTITY Maker; Name : STRING; Town : OPTIONAL STRING; END_ENTITY;
    ENTITY Tool; Weight : REAL; Label : OPTIONAL STRING; MadeBy : Maker; Parts : SET OF Tool; END_ENTITY;
    ENTITY Saw SUBTYPE OF (Tool); Teeth : INTEGER; END_ENTITY;
    ENTITY Hacksaw SUBTYPE OF (Saw); END_ENTITY;
    ENTITY Awl SUBTYPE OF (Tool); END_ENTITY;
    ENTITY Room; Benches : SET OF Bench; END_ENTITY;
    ENTITY Bench;
      Width, Depth : REAL;
      Legs : INTEGER;
      Height : OPTIONAL REAL;
      Name, Note, Code : OPTIONAL STRING;
      Top : Finish;
      Folds : BOOLEAN;
      Level : LOGICAL;
      Main : Tool;
      Spare : OPTIONAL Tool;
      Tools : LIST OF Tool;
      Vice : SET [0:1] OF Tool;
      Holes : OPTIONAL LIST OF REAL;
      Corners : ARRAY [0:3] OF REAL;
    INVERSE
      Rooms : SET OF Room FOR Benches;
    WHERE
      Checked : ${rule};
    END_ENTITY;
    FUNCTION Fits(Item : Tool; Space : REAL) : LOGICAL; RETURN (Item.Weight < Space); END_FUNCTION;
    FUNCTION Gap(A, B : Tool) : REAL; RETURN (ABS(A.Weight - B.Weight)); END_FUNCTION;
    FUNCTION IsOf(Item : Tool; Kind : STRING) : LOGICAL; RETURN (Kind IN TYPEOF(Item)); END_FUNCTION;`);
}

export function testSentences(rows: [rule: string, sentence: string][], phrases?: Phrases): void {
  test.each(rows)("%s", (rule, sentence) => {
    expect(requirementsOf(workshop(rule), phrases).map((each) => each.sentence)).toEqual([sentence]);
  });
}
