import { expect, test } from "@jest/globals";
import { runCli } from "../../../support/cli.js";
import { scratchFolder } from "../../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../../support/shared-data.js";
import { setTemplate, stepFile, template } from "../../../templates/ifc/psets/files.js";

describeWithSchemas("generate --psets", () => {
  test("gives a standard library's warning one line, and quotes the source of a user's", async () => {
    const records = [setTemplate(1, "S", "NOTDEFINED", "IfcWall/ODD", "#2"), template(2, "P", "P_SINGLEVALUE")];
    const folder = scratchFolder({ "own.ifc": stepFile("IFC4", records.join("\n")) });
    const command = "generate ifc4 --out out --no-format --psets standard --psets own.ifc";
    const { stderr } = await runCli(folder, command.split(" "), { IFC_SCHEMA_DIR: schemaDir });
    expect(stderr).toMatch(
      /^(Pset_IFC4_ADD2.ifc:\d+:1: warning: .*\n){21}own.ifc:8:\d+: warning: .*\n.*IfcWall\/ODD.*\n +\^\n0 errors, 22 warnings.\n$/,
    );
    expect(stderr).toContain(":69:1: warning: Pset_AnnotationContourLine: IfcAnnotation has no predefined type");
  }, 60_000);
});
