import { expect, test } from "@jest/globals";
import { schemaFrom } from "../../../templates/schema/notation.js";

test("the notation is read as its comment says", () => {
  const { entities, types } = schemaFrom({
    name: "s",
    entities: {
      Part: {
        Side: "Hand? of left right",
        Size: "= LIST[2:3] REAL",
        $subtypes: { Kit: { Parts: "<- SET[1:] Part.Whole" } },
      },
    },
  });
  expect(types).toEqual({ Hand: { kind: "enumeration", items: ["LEFT", "RIGHT"] } });
  expect(entities).toEqual({
    Part: {
      subtypes: ["Kit"],
      attributes: [{ name: "Side", type: "Hand", optional: true }],
      derived: [{ name: "Size", type: { kind: "LIST", lower: 2, upper: 3, of: "REAL" } }],
    },
    Kit: {
      supertypes: ["Part"],
      inverses: [{ name: "Parts", entity: "Part", attribute: "Part.Whole", kind: "SET", lower: 1 }],
    },
  });
});
