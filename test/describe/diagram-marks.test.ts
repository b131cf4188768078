import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { declaredConstraints, releaseConstraints } from "../../describe/express-g/constraints.js";
import { diagram } from "../../describe/index.js";
import { loadSchemas } from "../../generator/load.js";
import { loadSchema } from "../../upgrade/schemas.js";
import { scratchFolder } from "../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../support/shared-data.js";

const SCHEMA = `SCHEMA plant;
TYPE size = REAL; WHERE SELF > 0.0; END_TYPE;
ENTITY item ABSTRACT SUPERTYPE OF (ONEOF (tank, pump) ANDOR spare); tag, note : STRING; UNIQUE tag; END_ENTITY;
ENTITY tank SUBTYPE OF (item); volume : size; level : REAL; next : tank; WHERE next.volume > level; END_ENTITY;
ENTITY pump SUBTYPE OF (item); END_ENTITY;
ENTITY spare SUBTYPE OF (item); END_ENTITY;
ENTITY silo SUBTYPE OF (tank); END_ENTITY;
ENTITY vat SUBTYPE OF (tank); END_ENTITY;
SUBTYPE_CONSTRAINT shapes FOR tank; ONEOF (silo, vat); END_SUBTYPE_CONSTRAINT;
RULE few FOR (pump); WHERE SIZEOF(pump) < 9; END_RULE;
END_SCHEMA;`;

const schema = join(scratchFolder({ "plant.exp": SCHEMA }), "plant.exp");
const textsOf = async (name: string): Promise<string[]> =>
  (await diagram(name, { schema })).match(/(?<=>)[^<]+(?=<\/text>)/g) ?? [];

test("* marks what has a rule, and the attributes that their entity's rules name", async () => {
  const marked = (await textsOf("tank")).filter((text) => text.startsWith("*"));
  expect(marked).toEqual(["*(ABS) item", "*tag", "*tank", "*size", "*level", "*tank", "*next"]);
  expect(await textsOf("pump")).toContain("*pump");
});

test.each([
  ["tank", 2],
  ["silo", 2],
  ["pump", 1],
  ["spare", 0],
  ["item", 0],
])("1 marks each ONEOF above or below %s", async (name, count) => {
  expect((await textsOf(name)).filter((text) => text === "1")).toHaveLength(count);
});

test("a ONEOF of only some subtypes is a note", async () => {
  expect((await textsOf("item")).at(-1)).toBe("One of: tank, pump");
});

describeWithSchemas("a release's marks, which are drawn without its EXPRESS", () => {
  // With a + are those that a rule reaches through a function of SELF, or whose namesake it constrains.
  const DIMS = ["IfcBooleanResult", "IfcGeometricSet", "IfcSectionedSpine"].map((entity) => `+${entity}.Dim`);
  const SURFACES = ["+IfcRationalBSplineCurveWithKnots.Weights", "+IfcRationalBSplineSurfaceWithKnots.Weights"];
  const DATES = ["Day", "Month", "Year"].map((part) => `+IfcCalendarDate.${part}Component`);
  const TIMES = ["Minute", "Second"].map((part) => `+IfcLocalTime.${part}Component`);

  test.each([
    ["ifc2x3", [...DATES, ...TIMES, "+IfcRationalBezierCurve.Weights"]],
    ["ifc4", SURFACES],
    ["ifc4x3", SURFACES],
  ])("are those of %s's declarations, but for a few attributes", async (release, known) => {
    const [{ descriptor, loadRequirements }, [group]] = [
      await loadSchema(release),
      await loadSchemas({ schemas: [release], schemaDir }),
    ];
    const [resolved] = group.schemas;
    const [drawn, declared] = [releaseConstraints(descriptor, await loadRequirements()), declaredConstraints(resolved)];
    const names = [
      ...resolved.types.map(({ name }) => name),
      ...resolved.entities.flatMap(({ name, attributes }) => [
        name,
        ...attributes.map((each) => `${name}.${each.name}`),
      ]),
    ];
    const differences = names
      .filter((name) => drawn.constrained.has(name) !== declared.constrained.has(name))
      .map((name) => (drawn.constrained.has(name) ? "+" : "-") + name);
    expect(differences.sort()).toEqual([...known, ...DIMS, "+IfcPath.EdgeList", "-IfcEdgeLoop.Ne"].sort());
    const groupsOf = ({ oneOf }: typeof drawn) =>
      Object.fromEntries([...oneOf].map(([name, groups]) => [name, groups.map((each) => each.toSorted())]));
    expect(groupsOf(drawn)).toEqual(groupsOf(declared));
  });
});
