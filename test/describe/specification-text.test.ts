import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { descriptionAsText } from "../../cli/report/describe.js";
import { describe, describeAny, describePropertySet, describeRule } from "../../describe/index.js";
import { runCli } from "../support/cli.js";
import { docEntity } from "../support/doc-entity.js";
import { scratchFolder } from "../support/scratch.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";

const FILES = {
  "plant.exp": `SCHEMA plant;
    ENTITY Item; Tag : STRING; UNIQUE Tagged : Tag; END_ENTITY;
    ENTITY Pump SUBTYPE OF (Item); Head : REAL; WHERE Lifts : Head > 0.0; END_ENTITY;
    RULE FewPumps FOR (Pump); WHERE Few : SIZEOF(Pump) < 9; END_RULE;
    END_SCHEMA;`,
  "text/Item.md":
    "# Item\n\n## UniqueRules\n\n### Tagged\nOne tag, one item.\n\n## Concepts\n\n### Tagging\nLong.\n\n#### Detail\n",
  "text/deep/Pump.md":
    "# Pump\n\nMoves water.\n<!-- end of short definition -->\nMore.\n\n## Attributes\n\n### Head\n\n## Concepts\n\n### Ports\n```\n## Code\n### Code\n```\n### Sound ###\n\n## Comments\n\n### Aside\n",
  "text/FewPumps.md": "# FewPumps\n\nThe room is small.\n",
  "text/unrelated.xml": "<not-well-formed",
  "names/pumps/DocEntity.xml": docEntity(
    "Pump",
    { de: "Pumpe", "fr-FR": "Pompe à eau" },
    `<Documentation>Gives way to Markdown.</Documentation>
     <Attributes><DocAttribute Name="Head"><Documentation>In metres.</Documentation></DocAttribute></Attributes>
     <WhereRules><DocWhereRule Name="Lifts"><Documentation>Water goes up.</Documentation></DocWhereRule></WhereRules>`,
  ),
};
const folder = scratchFolder(FILES);
const schema = join(folder, "plant.exp");
const docs = [join(folder, "text"), join(folder, "names")];
const namesFrom = async (file: string | Uint8Array) =>
  (await describe("Pump", { schema, docs: [...docs, scratchFolder({ "Pump.xml": file })] })).names;

test("a page gains the description, names, concepts and the text of its parts", async () => {
  expect(await describe("pump", { schema, docs })).toMatchObject({
    description: "Moves water.",
    names: { de: "Pumpe", "fr-FR": "Pompe à eau" },
    concepts: [
      { owner: "Item", name: "Tagging" },
      { owner: "Pump", name: "Ports" },
      { owner: "Pump", name: "Sound" },
    ],
    attributes: [{ name: "Tag" }, { name: "Head", description: "In metres." }],
    rules: [
      { name: "Item.Tagged", description: "One tag, one item." },
      { name: "Pump.Lifts", description: "Water goes up.", expression: "Head > 0.0" },
    ],
  });
});

test("without docs it has none of these", async () => {
  expect(JSON.stringify(await describe("Pump", { schema }))).not.toMatch(/description|names|concepts|expression/);
});

test("a rule has its text, and a global rule that of its page", async () => {
  expect(descriptionAsText(await describeAny("Pump.Lifts", { schema, docs })).join("\n")).toBe(
    "Pump.Lifts\nWHERE rule of plant\n\nRequirement\n  Head must be greater than 0.\n\nDescription\n  Water goes up.\n\nEXPRESS\n  Head > 0.0",
  );
  for (const name of ["FewPumps", "FewPumps.Few"]) {
    expect((await describeRule(name, { schema, docs })).description).toBe("The room is small.");
  }
});

test("a later folder replaces names language by language, in any encoding", async () => {
  const text = docEntity("PUMP", { de: "Förderpumpe" });
  const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>${text}`;
  for (const file of [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(declared, "latin1")]) {
    expect(await namesFrom(file)).toEqual({ de: "Förderpumpe", "fr-FR": "Pompe à eau" });
  }
});

test("a later folder replaces a name whose language differs only in case", async () => {
  expect(await namesFrom(docEntity("Pump", { "fr-fr": "Pompe" }))).toEqual({ de: "Pumpe", "fr-fr": "Pompe" });
});

test.each([
  ['<DocEntity Name="Pump">\n<Localization>', /Pump\.xml:2: this is not well-formed XML/],
  ["<DocEntity/>", /Pump\.xml: the DocEntity has no Name/],
  [`<!DOCTYPE DocEntity [<!ENTITY x "y">]>${docEntity("Pump", { de: "&x;" })}`, /Pump\.xml:1: .*entity/],
])("the file %s is refused", async (file, message) => {
  await expect(namesFrom(file)).rejects.toThrow(message);
});

test("the command takes --docs several times, and prints an XSD offline", async () => {
  const { stdout } = await runCli(folder, "describe Pump --schema plant.exp --docs text --docs names".split(" "));
  expect(stdout).toContain("Description\n  Moves water.\n\nNames\n  de     Pumpe\n  fr-FR  Pompe à eau\n");
  expect(stdout).toContain("    Water goes up.\n      Head > 0.0\n");
  expect(stdout).toContain("Concepts\n  Item\n    Tagging\n  Pump\n    Ports\n    Sound\n");
  const xsd = await runCli(folder, "describe IfcFanType --schema ifc4x3 --format xsd".split(" "));
  expect(xsd).toMatchObject({ status: 0, stdout: expect.stringMatching(/^<xs:element name="IfcFanType" /) });
});

describeWithData("the specification's own files", () => {
  test("give IfcFanType its names, and the concepts of its supertypes", async () => {
    const page = await describe("IfcFanType", {
      schema: "ifc4x3",
      docs: [sharedPath("spec-docs"), sharedPath("spec-names")],
    });
    expect(page.names).toEqual({ de: "Ventilator - Typ", en: "Fan Type", fr: "Type de ventilateur" });
    const concepts = page.kind === "entity" ? page.concepts : [];
    expect(concepts).toContainEqual({ owner: "IfcRoot", name: "Software Identity" });
    expect(concepts).toContainEqual({ owner: "IfcDistributionFlowElementType", name: "Type Axis Geometry" });
    expect(page.rules.find(({ name }) => name === "IfcTypeObject.NameRequired")?.description).toMatch(/\bName\b/);
  });

  test("describe a property set", async () => {
    const set = await describePropertySet("Pset_WallCommon", { schema: "ifc4x3", docs: sharedPath("spec-docs") });
    expect(set.description).toMatch(/\bIfcWall\b/);
  });
});
