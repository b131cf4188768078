import { expect, test } from "@jest/globals";
import { runCli } from "../support/cli.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { projectFiles } from "../upgrade/impact/support.js";

const SCHEMAS = {
  "one.exp": `SCHEMA one; ENTITY Item; Tag : STRING; END_ENTITY;
    ENTITY Tank SUBTYPE OF (Item); Size : REAL; END_ENTITY; ENTITY Valve; END_ENTITY; END_SCHEMA;`,
  "two.exp": `SCHEMA two; ENTITY Item; Tag : OPTIONAL STRING; END_ENTITY;
    ENTITY Tank SUBTYPE OF (Item); Volume : REAL; END_ENTITY; END_SCHEMA;`,
  "bad.exp": "SCHEMA bad;\nENTITY Tank; Size : Raelly; END_ENTITY; END_SCHEMA;",
};
const schemas = scratchFolder(SCHEMAS);
const run = (command: string, cwd = schemas) => runCli(cwd, command.split(" "));

test("diff prints each change where it is declared, and with --entity where it is inherited", async () => {
  expect(await run("diff one.exp two.exp")).toEqual({
    status: 0,
    stderr: "",
    stdout: `Item
  ~ attribute Tag became optional. [breaks reading]

Tank
  > attribute Size was renamed to Volume. [breaks reading, writing]

Valve
  - entity Valve was removed. [breaks reading, writing, models]

one to two: 3 changes
  entities: 1 removed
  attributes: 1 changed, 1 renamed
Subtypes inherit these changes; \`--entity NAME\` lists all that reach one.
`,
  });
  expect((await run("diff one.exp two.exp --entity tank --format markdown")).stdout).toContain(`## Tank

| Change | Breaks |
| --- | --- |
| attribute \`Tag\` (inherited from Item) became optional. | reading |
| attribute \`Size\` was renamed to Volume. | reading, writing |
`);
});

test("diff and describe work on releases without their .exp files", async () => {
  const { from, to, changes } = JSON.parse((await run("diff ifc4 IFC4X3 --format json")).stdout);
  expect([from, to]).toEqual(["IFC4", "IFC4X3"]);
  expect(changes).toContainEqual(expect.objectContaining({ kind: "entity", change: "removed", name: "IfcProxy" }));

  const { status, stdout } = await run("describe ifcvibrationdamper --schema ifc4x3");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^IfcVibrationDamper \(Vibration Damper\)\n/);
  expect(stdout).toMatch(/\n {2}IfcVibrationDamper\n +9 +PredefinedType +OPTIONAL IfcVibrationDamperTypeEnum\n/);
  expect(stdout).toMatch(/INV +Nests +SET \[0:1\] OF IfcRelNests FOR RelatedObjects\n/);
  expect(stdout).toMatch(/Property and quantity sets\n[^]*Pset_ElementKinematics[^]*Qto_BodyGeometryValidation/);
  expect(stdout).toMatch(/Changes since IFC4\n {2}entity IfcVibrationDamper was added.\n$/);
});

test("describe says what rules demand", async () => {
  const sentence = "LengthValue must be 0 or more.";
  expect((await run("describe IfcQuantityLength --schema ifc2x3")).stdout).toContain(
    `\n  IfcQuantityLength.WR22\n    ${sentence}\n`,
  );
  expect((await run("describe ifcquantitylength_wr22 --schema ifc2x3")).stdout).toBe(
    `IfcQuantityLength.WR22\nWHERE rule of IFC2X3\n\nRequirement\n  ${sentence}\n`,
  );
  const { stdout } = await run("describe IfcQuantityLength.WR22 --schema ifc2x3 --format json");
  expect(JSON.parse(stdout)).toMatchObject({ kind: "rule", requirement: sentence });
});

test("describe lists a set's properties", async () => {
  const { stdout } = await run("describe Pset_WallCommon --schema ifc4");
  expect(stdout).toMatch(/^Pset_WallCommon\nProperty set of IFC4 .*\n\nApplies to\n {2}IfcWall, IfcWallType\n/);
  expect(stdout).toMatch(/\n {2}Status +enumerated +IfcLabel\n {4}NEW, EXISTING, /);
});

test("describe prints JSON and SVG", async () => {
  const json = await run("describe tank --schema one.exp --format json");
  expect(JSON.parse(json.stdout)).toMatchObject({ name: "Tank", supertypes: ["Item"] });
  expect((await run("describe tank --schema one.exp --format svg")).stdout).toMatch(/^<svg [^]*>Size<[^]*<\/svg>\n$/);
});

test("impact lists places, writes only with --fix, and exits with 1 while errors are left", async () => {
  const main = (schema: string, attribute: string): string =>
    `import { read } from "./${schema}/index.js";\nread("").all("Tank")[0]?.${attribute};\n`;
  const folder = scratchFolder({ ...SCHEMAS, ...projectFiles(), "src/main.ts": main("one", "Size") });
  await run("generate one.exp two.exp --out src --no-format", folder);
  const command = "impact one.exp two.exp --project tsconfig.json";
  expect(await run(command, folder)).toEqual({
    status: 1,
    stderr: "",
    stdout: `src/main.ts:2:26: error: Tank.Size was renamed to Volume. (--fix renames it)
one to two: 1 error, 0 warnings.
--fix would switch 1 import and apply 1 rename.
`,
  });
  const { status, stdout } = await run(`${command} --fix --format json`, folder);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [{ file: "src/main.ts", line: 2, column: 26, replacement: "Volume", fixed: true }],
    imports: [{ line: 1, column: 22, from: "./one/index.js", to: "./two/index.js", fixed: true }],
  });
  expect(readTree(folder)["src/main.ts"]).toBe(main("two", "Volume"));
});

test("two versions of one SCHEMA go by their files, and impact says when it examined nothing", async () => {
  const next = SCHEMAS["two.exp"].replace("two", "one");
  const folder = scratchFolder({ ...SCHEMAS, ...projectFiles(), "next.exp": next, "src/main.ts": "export {};" });
  expect((await run("diff one.exp next.exp", folder)).stdout).toContain("\none.exp to next.exp: 3 changes\n");
  const json = await run("diff one.exp next.exp --format json", folder);
  expect(JSON.parse(json.stdout)).toMatchObject({ from: "one", to: "one" });
  expect(await run("impact one.exp next.exp --project .", folder)).toEqual({
    status: 0,
    stdout: "one.exp to next.exp: nothing was examined.\n",
    stderr: expect.stringContaining("imports no bindings of one.exp"),
  });
});

test.each([
  ["diff one.exp bad.exp", /bad.exp:2:21: error: unknown type Raelly/],
  ["diff one.exp ifc5", /Cannot read ifc5.* one of ifc2x3, ifc4, ifc4x3/],
  ["diff one.exp two.exp --entity Tnak", /Tnak; did you mean Tank\?/],
  ["diff one.exp two.exp --format svg", /Choices: "text", "markdown", "json"/],
  ["impact one.exp two.exp", /Missing required argument: project/],
  ["describe IfcRoot.UR1 --schema ifc4 --format svg", /That is a rule, which has no diagram/],
  ["describe Tnak --schema one.exp", /Did you mean Tank\?/],
])("%s is refused with status 2", async (command, message) => {
  const { status, stdout, stderr } = await run(command);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n +at /);
});

test.each([
  ["one.exp two.exp --entity Item --fail-on read", 1],
  ["one.exp two.exp --entity Item --fail-on write,models", 0],
  ["ifc2x3 ifc4 --entity Pset_SpaceCommon --format json --fail-on models --fail-on write", 1],
  ["one.exp two.exp --fail-on reading", 2],
])("diff %s exits with %i", async (command, status) => {
  const outcome = await run(`diff ${command}`);
  expect([outcome.status, outcome.stdout === ""]).toEqual([status, status === 2]);
});
