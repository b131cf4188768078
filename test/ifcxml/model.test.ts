import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { build } from "esbuild";
import { isA, numbersOf, read, validate, write } from "../../releases/any.js";
import { migrate } from "../../upgrade/migrate/index.js";
import { RELEASES } from "../releases/houses.js";
import { root } from "../support/bindings.js";
import { snippetErrors } from "../support/snippets.js";
import { valuesIn } from "../templates/step/writer/contents.js";
import { outcomeOf, xmlFile } from "./files.js";

const BODY = [
  '<IfcPolyline id="i1"><Points>',
  '<IfcCartesianPoint id="i2" Coordinates="0 0"/>',
  '<IfcCartesianPoint id="i3" Coordinates="1"/>',
  "</Points></IfcPolyline>",
  '<IfcVector id="i4"><Orientation id="i5" DirectionRatios="0 1"/>',
  "<Magnitude>long</Magnitude></IfcVector>",
];

describe.each(RELEASES)("a model of %s from ifcXML", (release) => {
  test("has derived attributes and types", async () => {
    const [point] = (await read(xmlFile(release, ...BODY))).all("IfcCartesianPoint");
    expect([point.Dim, isA(point, "IfcPoint"), [...numbersOf(point, "Coordinates")]]).toEqual([2, true, [0, 0]]);
  });

  test("is validated with the XML's lines", async () => {
    const issues = await validate(await read(xmlFile(release, ...BODY)), { rules: ["IfcCartesianPoint", "attribute"] });
    expect(issues.map(({ kind, id, line }) => `${kind} #${id} on ${line}`)).toEqual([
      "where #3 on 4",
      "attribute #4 on 7",
    ]);
  });

  test("is edited, and saved as STEP", async () => {
    const model = await read(xmlFile(release, ...BODY));
    const [[polyline], [vector]] = [model.all("IfcPolyline"), model.all("IfcVector")];
    vector.Magnitude = 2;
    expect(await validate(vector)).toEqual([]);
    expect(() => model.remove(polyline.Points[1])).toThrow(/IfcPolyline #1/);
    model.add(polyline, "Points", model.create("IfcCartesianPoint", { Coordinates: [5, 5] }));
    model.remove(polyline.Points[1], { detach: true });
    expect(outcomeOf(model).records).toEqual([
      "#1=IFCPOLYLINE((#2,#6));",
      "#2=IFCCARTESIANPOINT((0.,0.));",
      "#4=IFCVECTOR(#5,2.);",
      "#5=IFCDIRECTION((0.,1.));",
      "#6=IFCCARTESIANPOINT((5.,5.));",
    ]);
    expect(valuesIn(await read(write(model), { strict: true }))).toEqual(valuesIn(model));
  });
});

test("migrate takes the file or the model, and reports what reading lost", async () => {
  const file = xmlFile("ifc2x3", ...BODY);
  for (const input of [file, await read(file)]) {
    const { model, report } = migrate(input, { to: "ifc4x3" });
    expect([report.from, model.size]).toEqual(["ifc2x3", 5]);
    const reason = expect.stringMatching(/^line 7 .*"long"/);
    expect(report.entries[0]).toEqual({
      action: "dropped",
      id: 4,
      entity: "IfcVector",
      attribute: "Magnitude",
      reason,
    });
  }
});

test("any loads the XML code only by import()", async () => {
  const options = { absWorkingDir: root, bundle: true, splitting: true, format: "esm", outdir: "out" } as const;
  const { metafile } = await build({ ...options, entryPoints: ["releases/any.ts"], write: false, metafile: true });
  const chunks = new Set(["out/any.js"]);
  for (const chunk of chunks)
    for (const { path, kind } of metafile.outputs[chunk].imports) if (kind === "import-statement") chunks.add(path);
  const isXmlCode = (path: string): boolean => /^ifcxml\/|\/sax\//.test(path);
  expect(Object.keys(metafile.inputs).filter(isXmlCode)).toContain("ifcxml/read.ts");
  expect([...chunks].flatMap((chunk) => Object.keys(metafile.outputs[chunk].inputs)).filter(isXmlCode)).toEqual([]);
});

test("the code of docs/ifcxml.md runs", () => {
  const files = { "pump.ifcxml": readFileSync(new URL("pump.ifcxml", import.meta.url)) };
  expect(snippetErrors("docs/ifcxml.md", files)).toEqual([]);
}, 120_000);
