import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { validateFile } from "../../../releases/validate-file.js";
import { runCli } from "../../support/cli.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";

const modelsIn = (folder: string) =>
  readdirSync(sharedPath("models", folder)).filter((name) => /\.ifc(zip)?$/.test(name));
const errorsOf = async (folder: string, name: string) =>
  (await validateFile(sharedPath("models", folder, name))).issues.filter(({ severity }) => severity === "error");

/** The finding that each faulty file is about, apart from WHERE rules. */
const FAULTS: [RegExp, string][] = [
  [/^fail-header/, "header"],
  [/^fail-duplicated-guids/, "IfcRoot.UR1"],
  [/^fail-group/, "IfcGroup.IsGroupedBy"],
  [/^fail-invalid-entity/, "syntax,reference"],
  [/^fail-/, "attribute"],
  [/^pass-/, ""],
];

describeWithData("verdicts on other people's models", () => {
  test("agree with both independent programs, and with the reference where they differ", async () => {
    const files = ["populations", "exports", "examples"].flatMap((folder) =>
      modelsIn(folder).map((name) => sharedPath("models", folder, name)),
    );
    const { status, stdout } = await runCli(sharedPath(), ["validate", "--format", "json", ...files]);
    const summary = execFileSync(process.execPath, [sharedPath("tools", "verdicts.mjs")], {
      input: stdout,
      encoding: "utf8",
    });
    expect([status, summary]).toEqual([
      1,
      "54 files: 36768 agreed, 0 missed, 0 unfounded, 0 againstReference, 0 miscounted\n",
    ]);
  });

  test("each structural fault is found, and none where there is none", async () => {
    const names = modelsIn("structure");
    expect(names.length).toBeGreaterThan(25);
    for (const name of names) {
      const found = (await errorsOf("structure", name))
        .filter(({ kind }) => kind !== "where")
        .map(({ kind, rule }) => rule ?? kind);
      expect([name, [...new Set(found)].join()]).toEqual([name, FAULTS.find(([pattern]) => pattern.test(name))[1]]);
    }
  });

  test("duplex has no error, and FZK-Haus lacks five building elements", async () => {
    expect(await errorsOf("exports", "duplex.ifc")).toEqual([]);
    const structural = (await errorsOf("exports", "AC20-FZK-Haus.ifc")).filter(({ rule }) => rule === undefined);
    expect(structural.map(({ attribute }) => attribute)).toEqual(Array(5).fill("RelatedBuildingElement"));
  });

  test("every odd file can be validated, the archive too", async () => {
    const reports = await Promise.all(modelsIn("odd").map((name) => validateFile(sharedPath("models", "odd", name))));
    expect(reports.filter(({ instances }) => instances > 0)).toHaveLength(12);
  });

  test.each([
    ["ifc2x3", "IFC2X3_TC1"],
    ["ifc4", "IFC4_ADD2_TC1"],
    ["ifc4x3", "IFC4X3_ADD2"],
  ])("every rule of %s gives a verdict when values are blanked or point anywhere", async (release, name) => {
    const { read, schema } = await import(`../../../generated/${release}/index.js`);
    const rules = await import(`../../../generated/${release}/rules.js`);
    const text = readFileSync(sharedPath("models", "populations", `${name}.ifc`), "latin1");
    const data = text.indexOf("DATA;");
    const VALUE = /(?<=[(,])('[^']*'|#\d+|\.\w+\.|[-\d.E]+|\([^()']*\))(?=[,)])/g;
    let seen = 0;
    const damages = [
      () => "$",
      (value) => (++seen % 3 === 0 ? "$" : value),
      (value) => value.replace(/#(\d+)/g, (_, id) => `#${+id + (++seen % 4)}`),
    ];
    for (const damage of damages) {
      const model = read(text.slice(0, data) + text.slice(data).replace(VALUE, damage));
      const verdicts = new Set();
      for (const [name, rule] of Object.entries(rules)) {
        const [entity, label] = name.split("_");
        if (label === undefined || !(entity in schema.entities)) continue;
        for (const instance of model.all(entity)) verdicts.add(rule(instance));
      }
      expect(verdicts).toEqual(new Set([true, false, "UNKNOWN"]));
      expect(rules.validate(model).some(({ kind }) => kind === "attribute")).toBe(true);
    }
  });
});
