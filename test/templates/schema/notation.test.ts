import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parseExpress } from "../../../express/index.js";
import { profileOf } from "../../../generator/ifc/profile.js";
import { Program } from "../../../generator/program.js";
import { describeSchema } from "../../../generator/typing/descriptors.js";
import { notationOf } from "../../../generator/typing/notation.js";
import { schemaFrom } from "../../../templates/schema/notation.js";
import { root } from "../../support/bindings.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";

/** The order of subtypes means nothing. */
const comparable = (schema) =>
  JSON.parse(JSON.stringify(schema, (key, value) => (key === "subtypes" ? value.toSorted() : value)));

function expectRoundTrip(text: string | Uint8Array) {
  const { schemas } = parseExpress(text);
  expect(schemas).not.toEqual([]);
  for (const schema of schemas) {
    const program = new Program(schema, { runtime: "", importExtension: "js", profile: profileOf(schema, undefined) });
    const descriptors = describeSchema(program);
    expect(comparable(schemaFrom(notationOf(descriptors)))).toEqual(comparable(descriptors));
  }
}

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

test.each(["inheritance", "interfaces", "names", "types"])("the descriptors of %s.exp survive it", (name) => {
  expectRoundTrip(readFileSync(join(root, "test", "golden", `${name}.exp`)));
});

test("so do types that have no short form", () => {
  expectRoundTrip(`SCHEMA s; TYPE open = EXTENSIBLE SELECT; END_TYPE; TYPE none = EXTENSIBLE ENUMERATION; END_TYPE;
    ENTITY e; a : ARRAY [-1:1] OF OPTIONAL INTEGER; b : STRING(0); c : none; d : open; END_ENTITY; END_SCHEMA;`);
});

describeWithData("large schemas", () => {
  test.each(["IFC4X3_ADD2.exp"])("the descriptors of %s survive it", (name) => {
    expectRoundTrip(readFileSync(sharedPath("schemas", name)));
  });
});
