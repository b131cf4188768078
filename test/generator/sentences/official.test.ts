import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { parseExpress, type Schema } from "../../../express/index.js";
import { applyErrata } from "../../../generator/ifc/errata.js";
import { IFC_PHRASES } from "../../../generator/ifc/phrases.js";
import { requirementsOf, type Requirement } from "../../../generator/sentences/requirements.js";
import { describeWithData, describeWithSchemas, schemaDir, sharedPath } from "../../support/shared-data.js";

const KEYWORDS =
  /\b(SIZEOF|TYPEOF|QUERY|SELF|EXISTS|[HL][IO]INDEX|USEDIN|B?LENGTH|NVL|ABS|MOD|IN|AND|X?OR|NOT|TRUE|FALSE)\b/;
const SYMBOLS = /[<>=|\\[\]{}*+/?]|\w\.[A-Za-z]|IFC[A-Z\d]|\b[Tt]e?mp\b|undefined/;

const nameOf = ({ owner, label }: Requirement): string => `${owner.name}.${label}`;

describeWithSchemas("the official schemas", () => {
  describe.each([
    ["ifc2x3", "IFC2X3_TC1.exp", 365, 17],
    ["ifc4", "IFC4_ADD2_TC1.exp", 679, 4],
    ["ifc4x3", "IFC4X3_ADD2.exp", 779, 4],
  ] as const)("%s", (release, file, rules, unique) => {
    let schema: Schema;
    let requirements: Requirement[];
    beforeAll(() => {
      [schema] = parseExpress(applyErrata(release, readFileSync(join(schemaDir, file), "latin1"))).schemas;
      requirements = requirementsOf(schema, IFC_PHRASES);
    });

    test("each rule has a sentence, and all but one say all that it demands", () => {
      const count = (...kinds: string[]): number => requirements.filter(({ kind }) => kinds.includes(kind)).length;
      expect([count("where", "global"), count("unique")]).toEqual([rules, unique]);
      expect(requirements.filter(({ isSummary }) => isSummary).map(nameOf)).toEqual([
        "IfcRepresentationContextSameWCS.WR1",
      ]);
    });

    test("each sentence is short, and free of EXPRESS", () => {
      const sentences = requirements.map(({ sentence }) => sentence);
      expect(sentences.filter((each) => each.length > 300 || !/^[A-Z].*\.$/.test(each))).toEqual([]);
      expect(sentences.filter((each) => KEYWORDS.test(each) || SYMBOLS.test(each))).toEqual([]);
    });

    test("each function has a phrase, which names only what the schema declares", () => {
      const declared = new Set([...schema.entities, ...schema.types].map(({ name }) => name));
      const named = requirements.flatMap(({ sentence, isSummary }) =>
        isSummary ? [] : (sentence.match(/Ifc\w+/g) ?? []),
      );
      expect(named.filter((name) => !declared.has(name))).toEqual([]);
    });

    if (release === "ifc4") {
      test.each([
        ["IfcDamper.CorrectPredefinedType", "If PredefinedType is USERDEFINED, ObjectType must be set."],
        ["IfcDamper.CorrectTypeAssigned", "If IsTypedBy is not empty, its RelatingType must be an IfcDamperType."],
        ["IfcQuantityLength.WR22", "LengthValue must be 0 or more."],
        ["IfcPolyline.SameDim", "All Points must have the same Dim as the first."],
        ["IfcPropertySet.UniquePropertyNames", "No two of HasProperties may have the same Name."],
      ])("%s", (name, sentence) => {
        expect(requirements.find((each) => nameOf(each) === name)?.sentence).toBe(sentence);
      });
    }
  });
});

describeWithData("other schemas", () => {
  test("each rule has a sentence of at most 300 characters", () => {
    const small = readdirSync(sharedPath("schemas", "small")).map((file) => sharedPath("schemas", "small", file));
    for (const path of [...small, sharedPath("schemas", "more", "ap203.exp")]) {
      for (const schema of parseExpress(readFileSync(path)).schemas) {
        const rules = [...schema.types, ...schema.entities, ...schema.rules].flatMap((owner) => owner.rules);
        const worded = requirementsOf(schema).filter(({ kind }) => kind === "where" || kind === "global");
        expect(worded.filter(({ sentence }) => /^.{10,299}\.$/.test(sentence))).toHaveLength(rules.length);
      }
    }
  }, 60_000);
});
