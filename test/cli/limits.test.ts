import { expect, test } from "@jest/globals";
import { runCli } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

const CAPPED = { NODE_OPTIONS: "--max-old-space-size=200" };

function model(records: string, header = ""): string {
  return `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));${header}ENDSEC;
DATA;\n${records}\nENDSEC;END-ISO-10303-21;`;
}

function lines(count: number, line: (id: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");
}

async function validate(text: string) {
  const cwd = scratchFolder({ "a.ifc": text });
  const { status, stdout, stderr } = await runCli(cwd, ["validate", "--format", "json", "a.ifc"], CAPPED);
  return { status, stderr, messages: JSON.parse(stdout).issues.map(({ message }) => message) };
}

test.each([
  ["stray text", () => model("x;#1 ".repeat(3_000_000))],
  ["header records", () => model("", "A();".repeat(3_000_000))],
])("%s without end is refused", async (_, text) => {
  const { status, stderr } = await validate(text());
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^[^\n]*more than 100000 faults[^\n]*\n$/)]);
});

test("a million records of an unknown entity give a bounded list, which says so", async () => {
  const { status, messages } = await validate(model(lines(1_000_000, (id) => `#${id}=X();`)));
  expect([status, messages.length, messages.at(-1)]).toEqual([1, 100_001, expect.stringContaining("more faults")]);
});

test("a list nested a million deep is an error on its attribute", async () => {
  const { status, messages } = await validate(model(`#1=IFCDIRECTION(${"(".repeat(1e6)}1.${")".repeat(1e6)});`));
  expect([status, messages]).toEqual([1, [expect.stringContaining("DirectionRatios: expected IfcReal")]]);
});

test("a million wrong items in one list are a few findings", async () => {
  const { messages } = await validate(model(`#1=IFCPOLYLINE((${"#9,".repeat(1e6)}#9));`));
  expect([messages.length, messages.at(-1)]).toEqual([11, expect.stringContaining("more faults")]);
});

test("a chain of 100,000 placements is valid", async () => {
  const chain = lines(100_000, (id) => `#${id + 2}=IFCLOCALPLACEMENT(${id === 1 ? "$" : `#${id + 1}`},#2);`);
  const start = "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);";
  expect(await validate(model(start + chain))).toEqual({ status: 0, stderr: "", messages: [] });
});

test("a rule that would recurse 100,000 deep is undecided", async () => {
  const start = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));#200000=IFCOFFSETCURVE2D(#100002,1.,.F.);";
  const trim = "(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.";
  const chain = lines(100_000, (id) => `#${id + 2}=IFCTRIMMEDCURVE(#${id + 1},${trim});`);
  const cwd = scratchFolder({ "a.ifc": model(start + chain) });
  const { status, stdout } = await runCli(cwd, ["validate", "a.ifc", "--rule", "IfcOffsetCurve2D"], CAPPED);
  expect([status, stdout]).toEqual([0, expect.stringContaining("could not be decided within the limits")]);
});

test.each([
  ["brackets", `${"(".repeat(200_000)}1${")".repeat(200_000)} > 0`],
  ["operators", `1${" + 1".repeat(200_000)} > 0`],
])("an expression of 200,000 %s is a located error", async (_, expression) => {
  const cwd = scratchFolder({ "a.exp": `SCHEMA a;\nENTITY e; WHERE r: ${expression}; END_ENTITY; END_SCHEMA;` });
  const { status, stdout, stderr } = await runCli(cwd, ["lint", "a.exp"], CAPPED);
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/^a\.exp:2:\d+: error: .*100 levels/)]);
});

test("model.problems stops at the limit, and says so", async () => {
  const { read } = await import("../../generated/ifc4/index.js");
  const faulty = read(model(lines(100_005, (id) => `#${id}=IFCDIRECTION($);`)));
  expect([faulty.problems.length, faulty.problems.at(-1).message]).toEqual([
    100_001,
    expect.stringContaining("more faults"),
  ]);
});
