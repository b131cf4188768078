import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { Reporter } from "../../../../express/diagnostics.js";
import { schema as ifc2x3 } from "../../../../generated/ifc2x3/index.js";
import { schema as ifc4 } from "../../../../generated/ifc4/index.js";
import { readTemplates } from "../../../../generator/ifc/psets/set-templates.js";
import { Vocabulary } from "../../../../generator/ifc/psets/vocabulary.js";
import { generate, type GenerateResult } from "../../../../index.js";
import { Catalog } from "../../../../templates/schema/catalog.js";
import { checkoutFolder, root, typeErrors } from "../../../support/bindings.js";
import { scratchFolder } from "../../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../../support/shared-data.js";
import { complexTemplate, setTemplate, stepFile, template } from "../../../templates/ifc/psets/files.js";

const library = (...records: string[]): string => stepFile("IFC4", records.join("\n"));

function load(text: string, schema = ifc4, asPublished = false) {
  const reporter = new Reporter();
  const libraries = [{ source: { file: "own.ifc", text }, isStandard: false, asPublished }];
  const { sets } = readTemplates(libraries, new Vocabulary(Catalog.of(schema)), reporter);
  return { sets, said: reporter.diagnostics.map(({ line, severity, message }) => `${line} ${severity} ${message}`) };
}

test.each([
  ["PSET_OCCURRENCEDRIVEN", " ifcwall/shear , IfcSlab,", "IfcWall/SHEAR IfcSlab"],
  ["PSET_TYPEDRIVENOVERRIDE", "IfcWall/SHEAR", "IfcWall/SHEAR IfcWallType/SHEAR"],
  ["PSET_TYPEDRIVENONLY", "IfcDoorType", "IfcDoorType IfcDoor"],
  ["PSET_TYPEDRIVENOVERRIDE", "IfcProduct", "IfcProduct IfcTypeProduct"],
  ["PSET_PERFORMANCEDRIVEN", "IfcBoiler", "IfcBoiler IfcPerformanceHistory"],
  ["NOTDEFINED", "IfcBoilerType/STEAM[PerformanceHistory]", "IfcPerformanceHistory"],
  ["NOTDEFINED", "", "IfcObjectDefinition"],
])("%s for %j applies to %s", (type, applicable, expected) => {
  const { sets, said } = load(library(setTemplate(1, "S", type, applicable, "#2"), template(2, "P", "P_SINGLEVALUE")));
  expect(sets.get("S").applicableTo.map((each) => Object.values(each).join("/"))).toEqual(expected.split(" "));
  expect(said).toEqual([]);
});

test("what the release lacks is a warning on its line, and the rest of the set stays", () => {
  const { sets, said } = load(
    library(
      setTemplate(1, "S", "PSET_OCCURRENCEDRIVEN", "IfcWall,IfcWal,IfcSlab/ODD,IfcPoint", "#2,#3,#4,#5,#6"),
      template(2, "Day", "P_SINGLEVALUE", "IfcDate"),
      template(3, "Who", "P_REFERENCEVALUE", "IfcWall"),
      template(4, "Count", "Q_NUMBER"),
      template(5, "Area", "Q_AREA"),
      complexTemplate(6, "Loop", "#6,#7"),
      template(7, "Size", "P_ENUMERATEDVALUE", "IfcLabel", "S, M"),
    ),
    ifc2x3,
  );
  expect(said).toEqual([
    expect.stringMatching(/^8 warning S: IFC2X3 has no IfcWal \(did you mean IfcWall\?\), so the set does not apply/),
    "8 warning S: IfcSlab has no predefined type ODD in IFC2X3",
    expect.stringMatching(/^8 warning S: IfcPoint is no entity that can have this set/),
    expect.stringMatching(/^9 warning S.Day: IFC2X3 has no IfcDate.*so IfcValue is used/),
    expect.stringMatching(/^10 warning S.Who: IfcWall is no entity that a property can refer to/),
    expect.stringMatching(/^11 warning S.Count: IFC2X3 has no property of the kind Q_NUMBER/),
    expect.stringMatching(/^12 warning S.Area: a set of properties cannot hold it/),
    expect.stringMatching(/^13 warning S.Loop.Loop: it contains itself/),
  ]);
  expect(sets.get("S").properties).toEqual({
    Day: { kind: "single", type: "IfcValue" },
    Who: { kind: "reference", type: "IfcObjectReferenceSelect" },
    Loop: {
      kind: "complex",
      usage: "Usage",
      properties: { Size: { kind: "enumerated", type: "IfcLabel", items: ["S", "M"] } },
    },
  });
});

test("items are trimmed, unless they are wanted as published, and a name is only warned of", () => {
  const text = library(
    setTemplate(1, "S", "NOTDEFINED", "IfcWall", "#2"),
    template(2, "P ", "P_ENUMERATEDVALUE", "IfcLabel", "", "#3"),
    String.raw`#3=IFCPROPERTYENUMERATION('E',(IFCLABEL('\X\0AA'),IFCLABEL('B c '),IFCLABEL('A'),IFCLABEL(' ')),$);`,
  );
  const { sets, said } = load(text);
  expect(sets.get("S").properties["P "].items).toEqual(["A", "B c", " "]);
  expect(said).toEqual([expect.stringMatching(/^9 warning the name "P " has white space around it/)]);
  expect(load(text, ifc4, true).sets.get("S").properties["P "].items).toEqual(["\nA", "B c ", "A", " "]);
});

test("complex templates that multiply are cut short", () => {
  const levels = Array.from({ length: 90 }, (_, index) => {
    const next = 5 + index - (index % 3);
    return complexTemplate(2 + index, `C${index}`, index < 87 ? `#${next},#${next + 1},#${next + 2}` : "");
  });
  const { sets, said } = load(library(setTemplate(1, "S", "NOTDEFINED", "IfcWall", "#2"), ...levels));
  expect(said[0]).toContain("more than 10000 members");
  expect(JSON.stringify(sets.get("S")).length).toBeLessThan(1e6);
});

describe("a broken library", () => {
  const sound = library(setTemplate(1, "S", "NOTDEFINED", "IfcWall", "#2"), template(2, "P", "P_SINGLEVALUE"));
  test.each([
    [sound.replace("(#2)", "(#2,#3)"), /^8 error #1.HasPropertyTemplates: #3 is not in the file/],
    [sound.replace(",$,'P'", ",'P'"), /^9 error #2: IfcSimplePropertyTemplate takes 12 attributes, found 11/],
    [sound.replace("P_SINGLEVALUE", "P_SINGLE"), /^9 error #2.TemplateType: /],
    [sound.replace("ENDSEC;\nEND-", `${template(2, "Q", "P_SINGLEVALUE")}\nENDSEC;\nEND-`), /^10 error #2: /],
    [sound.slice(0, sound.lastIndexOf("ENDSEC")), /error .*cut off/],
  ])("is an error that says where, case %#", (text, expected) => {
    expect(load(text).said).toEqual([expect.stringMatching(expected)]);
  });

  test("is refused if it is no library at all", () => {
    expect(() => load("<xml/>")).toThrow(/^Cannot read own.ifc: .*XML/);
    expect(() => load(library("#1=IFCWALL();"))).toThrow("own.ifc is no template library");
  });
});

test("a schema without property sets is refused", async () => {
  const options = { schemas: [join(root, "test", "golden", "types.exp")], out: scratchFolder(), psets: ["standard"] };
  await expect(generate(options)).rejects.toThrow("--psets needs an IFC schema");
});

describeWithSchemas("generate", () => {
  const ODD = 'Acme "x" */ ${y} `z`';
  const own = library(
    setTemplate(1, ODD, "PSET_TYPEDRIVENOVERRIDE", "IfcDamper", "#2,#3,#4,#6,#7,#8"),
    template(2, "__proto__", "P_SINGLEVALUE", "IfcLabel"),
    template(3, "toString", "P_SINGLEVALUE", "IfcInteger"),
    template(4, "it''s */", "P_ENUMERATEDVALUE", "IfcInteger", "", "#5"),
    "#5=IFCPROPERTYENUMERATION('E',(IFCINTEGER(-1),IFCINTEGER(2)),$);",
    template(6, "Curve", "P_TABLEVALUE", "IfcReal", "IfcLabel"),
    template(7, "Range", "P_BOUNDEDVALUE", "IfcReal"),
    template(8, "Manual", "P_REFERENCEVALUE", "IfcLibraryReference"),
    setTemplate(10, "constructor", "QTO_TYPEDRIVENONLY", "IfcDamperType", "#11"),
    complexTemplate(11, "Layer", "#12"),
    template(12, "Width", "Q_LENGTH"),
  );
  const use = `import type { IfcDamper } from "./ifc4x3/index.js";
    import { propertySet, setProperties } from "./ifc4x3/psets.js";
    declare const damper: IfcDamper;
    export const item: -1 | 2 | undefined = propertySet(damper, ${JSON.stringify(ODD)})?.["it's */"]?.[0];
    export const width: number | undefined = propertySet(damper, "constructor")?.Layer?.Width;
    setProperties(damper, ${JSON.stringify(ODD)}, { Range: { lower: 1 } });
    // @ts-expect-error
    propertySet(damper, "Pset_WallCommon");`;
  const out = checkoutFolder({ "own.ifc": own, "use.ts": use, "docs/IfcDamper.md": "# IfcDamper\n\nA damper.\n" });
  let result: GenerateResult;

  beforeAll(async () => {
    result = await generate({
      ...{ schemas: ["ifc4x3"], schemaDir, out, runtime: "../../../templates/index.js", format: false },
      ...{ psets: ["standard", join(out, "own.ifc")], only: ["IfcDamper", "IfcDamperType"], docs: join(out, "docs") },
    });
  }, 60_000);

  test("with --only and --docs keeps the sets of those entities, in code that compiles", async () => {
    expect(result.diagnostics).toEqual([]);
    const { templates } = await import(join(out, "ifc4x3", "psets.ts"));
    expect(Object.keys(templates)).toEqual(expect.arrayContaining([ODD, "Pset_DamperTypeCommon", "Pset_Warranty"]));
    expect(Object.keys(templates)).not.toContain("Pset_WallCommon");
    expect(readFileSync(join(out, "ifc4x3", "psets.ts"), "utf8")).toContain("About 7");
    expect(typeErrors([join(out, "use.ts")])).toEqual([]);
  });

  test("keeps odd names as text, through writing and reading", async () => {
    const { createModel, read, write } = await import(join(out, "ifc4x3", "index.ts"));
    const { propertySet, setProperties } = await import(join(out, "ifc4x3", "psets.ts"));
    const model = createModel();
    const damper = model.create("IfcDamper", {});
    const type = model.create("IfcDamperType", { Name: "T", PredefinedType: "FIREDAMPER" });
    model.create("IfcRelDefinesByType", { RelatedObjects: [damper], RelatingType: type });
    const values = { ["__proto__"]: "a", "it's */": [-1], Range: { upper: 2, setPoint: 1 } };
    setProperties(damper, ODD, values);
    setProperties(type, "constructor", { Layer: { Width: 2 } });
    expect(() => setProperties(damper, "constructor", { Layer: { Width: 3 } })).toThrow("only be set on a type object");
    expect(() => setProperties(damper, ODD, { Curve: { defining: [1, 1], defined: ["a", "b"] } })).toThrow(
      "must differ",
    );
    expect(() => setProperties(damper, ODD, { Curve: { defining: [1], defined: ["a", "b"] } })).toThrow("1 defining");

    const [saved] = read(write(model)).all("IfcDamper");
    expect(JSON.stringify(propertySet(saved, ODD))).toBe(JSON.stringify(values));
    expect(propertySet(saved, ODD).toString).toBeUndefined();
    expect(propertySet(saved, "constructor")).toEqual({ Layer: { Width: 2 } });
  });

  test("refuses the standard sets for a schema that is no release, and writes nothing", async () => {
    const edited = `${readFileSync(join(schemaDir, "IFC2X3_TC1.exp"), "latin1")}\n(* edited *)`;
    const folder = scratchFolder({ "edited.exp": edited });
    const options = { schemas: [join(folder, "edited.exp")], schemaDir, out: join(folder, "out"), psets: ["standard"] };
    await expect(generate(options)).rejects.toThrow("IFC2X3 is not one of the releases");
    expect(existsSync(options.out)).toBe(false);
  });
});
