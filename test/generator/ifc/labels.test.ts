import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { nameIn } from "../../../generator/ifc/labels/languages.js";
import { generate, type GenerateOptions } from "../../../index.js";
import { checkoutFolder, typeErrors } from "../../support/bindings.js";
import { docEntity } from "../../support/doc-entity.js";
import { writeTree } from "../../support/scratch.js";
import { describeWithData, schemaDir, sharedPath } from "../../support/shared-data.js";

function plant() {
  const out = checkoutFolder({
    "plant.exp":
      "SCHEMA plant; ENTITY Pump; END_ENTITY; ENTITY Tank; END_ENTITY; ENTITY heat_store; END_ENTITY; ENTITY constructor; END_ENTITY; END_SCHEMA;",
    "names/Pump.xml": docEntity("Pump", { "de-DE": "Förderpumpe", en: "Feed Pump", fr: "&quot;*/ `${x}` \\&#x202e;" }),
    "names/Tank.xml": docEntity("Tank", { en: "Storage Tank", de: " " }),
  });
  const run = (labels: string[], options: Partial<GenerateOptions> = {}) =>
    generate({ schemas: [join(out, "plant.exp")], out, docs: join(out, "names"), labels, runtime: "r", ...options });
  return { out, run, path: join(out, "plant", "labels.ts") };
}

test("labels are typed, stay text, and fall back to English and then to the name in words", async () => {
  const { out, run, path } = plant();
  await run(["de", "fr", "de"]);
  const { entityLabels, languages, propertyLabel, propertySetLabel } = await import(path);
  const english = { Tank: "Storage Tank", heat_store: "Heat Store", constructor: "Constructor" };
  expect(languages).toEqual(["de", "fr"]);
  expect(entityLabels).toEqual({
    de: { Pump: "Förderpumpe", ...english },
    fr: { Pump: '"*/ `${x}` \\\u202e', ...english },
  });
  expect([propertySetLabel("toString", "de"), propertyLabel("constructor", "name", "de")]).toEqual([
    "toString",
    "name",
  ]);
  writeFileSync(
    join(out, "use.ts"),
    `import { entityLabels } from "./plant/labels.js";
     export const label: string = entityLabels.de.Pump;
     // @ts-expect-error
     entityLabels.de.Valve;
     // @ts-expect-error
     entityLabels.ja;`,
  );
  expect(typeErrors([join(out, "use.ts")])).toEqual([]);
});

test("a changed name makes the labels stale", async () => {
  const { out, run } = plant();
  await run(["de"]);
  writeTree(out, { "names/Tank.xml": docEntity("Tank", { de: "Behälter" }) });
  expect((await run(["de"], { check: true })).changed).toEqual(["plant/labels.ts"]);
});

test("a language without names is refused with those there are, and nothing is written", async () => {
  const { run, path } = plant();
  await expect(run(["de", "sv", "d"])).rejects.toThrow('no names in "sv", "d". There are in de-DE, en, fr.');
  await expect(run(["en-", "fr-*/"])).rejects.toThrow('no names in "en-", "fr-*/".');
  expect(existsSync(path)).toBe(false);
});

test.each([
  ["de", "plain"],
  ["DE-at", "Austrian"],
  ["de-CH", "plain"],
  ["zh", "simplified"],
  ["zh-TW", undefined],
])("%s takes the name %s", (language, name) => {
  expect(nameIn(new Map(Object.entries({ "de-AT": "Austrian", de: "plain", "zh-CN": "simplified" })), language)).toBe(
    name,
  );
});

describeWithData("the releases' labels", () => {
  const labelsOf = async (release: string, options: Partial<GenerateOptions>) => {
    const out = checkoutFolder();
    const only = ["IfcFanType", "IfcWall"];
    const { diagnostics } = await generate({
      schemas: [release],
      schemaDir,
      out,
      only,
      format: false,
      runtime: "r",
      ...options,
    });
    const path = join(out, release, "labels.ts");
    return { path, diagnostics, ...(await import(path)) };
  };

  test("IFC4X3 borrows the names of IFC4's properties, and has English for its own", async () => {
    const labels = await labelsOf("ifc4x3", { docs: sharedPath("spec-names"), labels: ["de", "fr", "en"] });
    const { entityLabels, propertyLabels, propertyLabel, propertySetLabel } = labels;
    expect([entityLabels.de.IfcFanType, entityLabels.fr.IfcFanType]).toEqual([
      "Ventilator - Typ",
      "Type de ventilateur",
    ]);
    expect(entityLabels.de.IfcBuiltElement).toBe("Built Element");
    expect(propertyLabel("Pset_WallCommon", "IsExternal", "de")).toBe("Außenbauteil");
    expect(propertyLabels.de.Pset_Tolerance.OverallTolerance).toBe("Overall Tolerance");
    expect(propertySetLabel("Pset_WallCommon", "en")).toBe("Wall Common");
    // The names of an enumeration's items are attached to the property too.
    expect(propertyLabels.en.Pset_WallCommon.Status).toBe("Status");
    expect(Object.keys(propertyLabels.de)).not.toContain("Pset_BoilerTypeCommon");
    expect(labels.diagnostics).toEqual([]);
    expect(typeErrors([labels.path])).toEqual([]);
  });

  test("a library of the user's own brings its names", async () => {
    const records = `#1=IFCPROPERTYSETTEMPLATE('a',$,'ACME_Asset',$,.PSET_OCCURRENCEDRIVEN.,'IfcWall',(#2,#3));
      #2=IFCSIMPLEPROPERTYTEMPLATE('b',$,'AssetTag',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
      #3=IFCSIMPLEPROPERTYTEMPLATE('c',$,'Größe (m)',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
      #4=IFCLIBRARYREFERENCE($,$,'Märkning',$,'sv-SE',$); #5=IFCRELASSOCIATESLIBRARY('d',$,$,$,(#2),#4);
      #6=IFCRELASSOCIATESLIBRARY('e',$,$,$,(#3),#98);`;
    const library = `ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;${records}ENDSEC;END-ISO-10303-21;`;
    const psets = [join(checkoutFolder({ "acme.ifc": library }), "acme.ifc")];
    const { propertyLabels } = await labelsOf("ifc4", { psets, labels: ["sv"] });
    expect(propertyLabels.sv.ACME_Asset).toEqual({ AssetTag: "Märkning", "Größe (m)": "Größe (m)" });
    expect(propertyLabels.sv.Pset_WallCommon.IsExternal).toBe("Is External");
  });

  test("without --docs the properties have their names, and a warning says that the entities have none", async () => {
    const { entityLabels, propertyLabels, diagnostics } = await labelsOf("ifc2x3", { labels: ["ja", "de"] });
    expect(entityLabels.ja.IfcWall).toBe("Wall");
    expect(propertyLabels.ja.Pset_WallCommon.FireRating).toMatch(/^\p{Script=Han}+$/u);
    expect(propertyLabels.de.Qto_WallBaseQuantities.Length).toBe("Länge");
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("no names for its entities")]);
  });
});
