import { join } from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { validateFile } from "../../ids/check-file.js";
import { checkIds, parseIds, type IdsDocument } from "../../ids/index.js";
import { contains, storey, typedBy } from "../templates/ifc/elements/files.js";
import { ifc2x3, ifc4, ifc4x3, setOf, value } from "../templates/ifc/ids/models.js";
import { stepFile, wall } from "../templates/ifc/psets/files.js";
import { scratchFolder } from "../support/scratch.js";
import * as xml from "./read/xml.js";

const { attribute, entity, specification, WALL } = xml;
const documentOf = (...specifications: string[]) => parseIds(xml.ids(specifications.join("\n")));

test.each([
  xml.entity("IFCWALL", "SHEAR"),
  xml.attribute("Name", xml.pattern("N.*")),
  xml.property("S", "P", "IFCINTEGER", xml.restriction({ minExclusive: 1 }, "integer")),
  xml.classification("Uni", xml.oneOf("EF", "Pr")),
  xml.material("Brick"),
  xml.partOf(entity("IFCBUILDINGSTOREY"), "IFCRELCONTAINEDINSPATIALSTRUCTURE"),
])("%s chooses, and requires, the same wall", (facet) => {
  const model = ifc4x3(
    ...["#1=IFCWALL(@,$,'North',$,$,$,$,$,.SHEAR.);", wall(2), storey(3), contains(4, "#1", 3)],
    ...[setOf(10, "#1", "S", value("P", "IFCINTEGER(2)")), setOf(20, "#2", "S", value("P", "IFCINTEGER(1)"))],
    "#30=IFCCLASSIFICATION($,$,$,'Uni',$,$,$);\n#31=IFCCLASSIFICATIONREFERENCE($,'EF',$,#30,$,$);",
    "#32=IFCRELASSOCIATESCLASSIFICATION(@,$,$,$,(#1),#31);",
    "#40=IFCMATERIAL('Brick',$,$);\n#41=IFCRELASSOCIATESMATERIAL(@,$,$,$,(#1),#40);",
  );
  const document = documentOf(specification(facet, attribute("Tag")), specification(WALL, facet));
  expect(checkIds(model, document)).toMatchObject([
    { applicable: 1, failures: [{ id: 1 }] },
    { applicable: 2, failures: [{ id: 2 }] },
  ]);
});

test("one IDS checks every release, whichever it lists", () => {
  const models = [
    ifc2x3(
      "#1=IFCFLOWMOVINGDEVICE(@,$,$,$,$,$,$,$);\n#2=IFCPUMPTYPE(@,$,$,$,$,$,$,$,$,.ENDSUCTION.);",
      typedBy(3, "#1", 2),
    ),
    ifc4("#1=IFCPUMP(@,$,$,$,$,$,$,$,.ENDSUCTION.);"),
    ifc4x3("#1=IFCPUMP(@,$,$,$,$,$,$,$,.ENDSUCTION.);"),
  ];
  const document = documentOf(specification(entity("IFCPUMP", "ENDSUCTION"), attribute("Tag")));
  const messages = models.map((model) => checkIds(model, document)[0]?.failures.map(({ message }) => message));
  expect(messages).toEqual(models.map(() => ["Tag must have a value; found no value."]));
});

test("a specification with an audit error is not passed, and the others are checked", () => {
  const optional = { occurs: 'minOccurs="0" maxOccurs="unbounded"' };
  const document = documentOf(
    specification(entity("IFCCOURSE"), "", optional),
    specification(WALL, attribute("Name", xml.pattern("(a{200}){200}"))),
    specification(WALL),
  );
  expect(checkIds(ifc4(wall(1)), document)).toMatchObject([
    {
      passed: false,
      applicable: 0,
      failures: [],
      message: expect.stringMatching(/input\.ids:4:\d+: error: .*IFCCOURSE/),
    },
    { passed: false, message: expect.stringContaining("10000") },
    { passed: true, applicable: 1 },
  ]);
  expect(checkIds(ifc4x3(wall(1)), document)[0]?.passed).toBe(true);
});

test("a pattern that takes too long fails its specification, and the others are checked", () => {
  const noise = fc.sample(fc.constantFrom("a", "b"), { seed: 1, numRuns: 20_000 }).join("");
  // These run out already in the audit, on the names of the entities.
  const branches = Array.from("ACEILNORST".repeat(40), (letter) => `.*[^${letter}].{20}`);
  const document = documentOf(
    specification(WALL, attribute("Name", xml.pattern("[ab]*a[ab]{9000}"))),
    specification(entity(xml.pattern(branches.join("|")))),
    specification(WALL, attribute("Name")),
  );
  expect(checkIds(ifc4(`#1=IFCWALL(@,$,'${noise}',$,$,$,$,$,$);`), document)).toMatchObject([
    { passed: false, message: expect.stringContaining('because the pattern "[ab]*a[ab]{9000}" takes too long') },
    { passed: false, message: expect.stringMatching(/is faulty.*takes too long/) },
    { passed: true },
  ]);
});

test("where nothing applies, the message names the subtypes that the model has", () => {
  const model = ifc2x3("#1=IFCWALLSTANDARDCASE(@,$,$,$,$,$,$,$);");
  const [walls, slabs] = checkIds(model, documentOf(specification(WALL), specification(entity("IFCSLAB"))));
  expect(walls?.message).toMatch(/found nothing\. The model has IfcWallStandardCase, but .* subtypes\.$/);
  expect(slabs?.message).toMatch(/found nothing\.$/);
});

test("an element whose predefined type cannot be read does not slip through", () => {
  const model = ifc4("#1=IFCWALL(@,$,$,$,$,$,$,$,.SHEER.);", wall(2));
  const [shear] = checkIds(model, documentOf(specification(entity("IFCWALL", "SHEAR"))));
  expect(shear).toMatchObject({
    applicable: 1,
    failures: [{ id: 1, unmet: [{ found: "a value that could not be read" }] }],
  });
});

test("binary data can be required, but not compared", () => {
  const requiring = (value?: string) => specification(WALL, xml.property("S", "P", "IFCBINARY", value));
  const model = ifc4(wall(1), setOf(10, "#1", "S", value("P", 'IFCBINARY("0FF")')));
  expect(checkIds(model, documentOf(requiring(), requiring("FF")))).toMatchObject([
    { passed: true },
    { passed: false, message: expect.stringContaining("IfcBinary is binary data") },
  ]);
});

test("the text of an IDS is not taken for a document", () => {
  expect(() => checkIds(ifc4(wall(1)), xml.ids("") as unknown as IdsDocument)).toThrow("that parseIds gives");
});

test("validateFile takes a path or a document, and has specifications only then", async () => {
  const text = xml.ids(specification(WALL, attribute("Name", xml.pattern("a\\/b"))));
  const folder = scratchFolder({
    "a.ifc": stepFile("IFC4", "#1=IFCWALL(@,$,$,$,$,$,$,$,.USERDEFINED.);"),
    "a.ids": text,
  });
  const [file, ids] = [join(folder, "a.ifc"), join(folder, "a.ids")];
  const notices: string[] = [];
  const plain = await validateFile(file);
  const both = await validateFile(file, { ids, onNotice: (notice) => notices.push(notice) });
  expect(Object.keys(plain)).toEqual(["file", "schema", "instances", "issues"]);
  expect(plain.issues).not.toEqual([]);
  expect(both).toMatchObject({ ...plain, specifications: [{ passed: false, applicable: 1 }] });
  expect(notices).toEqual([expect.stringMatching(/a\.ids:5:\d+: warning/)]);
  expect(await validateFile(file, { ids: parseIds(text), idsOnly: true })).toEqual({ ...both, issues: [] });
  await expect(validateFile(file, { idsOnly: true })).rejects.toThrow("idsOnly needs ids");
});
