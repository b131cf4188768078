import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import * as ifc2x3Sets from "../../../generated/ifc2x3/psets.js";
import { read, write, type Model } from "../../../generated/ifc4/index.js";
import { propertySet, propertySets } from "../../../generated/ifc4/psets.js";
import { migrate } from "../../../upgrade/migrate/index.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { fileOf } from "./support.js";

/** Each object's values, wherever they are. */
function valuesByObject(model: Model): unknown[] {
  return model.all("IfcObjectDefinition").map((object) => [
    object.$id,
    Object.values(propertySets(object))
      .flatMap((set) => Object.values(set).map(String))
      .sort(),
  ]);
}

const OWNERS = ["IFCSPACE(ROOT,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$)", "IFCZONE(ROOT,$,$,$)"];
const SETS = ["Pset_SpaceCommon", "Pset_SpaceCoveringRequirements", "Pset_ZoneCommon", "Own"];
const NAMES = ["FloorCovering", "WallCovering", "NetAreaPlanned", "NetPlannedArea", "Category"];

const randomSet = fc.record({
  name: fc.constantFrom(...SETS),
  // For each name: no such property, or one of two that all the sets draw from.
  members: fc.tuple(...NAMES.map(() => fc.constantFrom(undefined, 0, 1))),
  owners: fc.subarray([10, 11, 12, 13], { minLength: 1 }),
});

test("however sets and properties are shared, every object keeps its values and the model stays valid", () => {
  const fixed = [
    ...[10, 11, 12, 13].map((id) => `#${id}=${OWNERS[id === 13 ? 1 : 0]};`),
    ...NAMES.flatMap((name, index) =>
      [20 + 2 * index, 21 + 2 * index].map((id) => {
        const value = name.includes("Area") ? `IFCAREAMEASURE(${id}.)` : `IFCLABEL('${id}')`;
        return `#${id}=IFCPROPERTYSINGLEVALUE('${name}',$,${value},$);`;
      }),
    ),
  ];
  let changed = 0;
  fc.assert(
    fc.property(fc.array(randomSet, { minLength: 1, maxLength: 5 }), (sets) => {
      const records = sets.flatMap(({ name, members, owners }, index) => {
        const ids = members.flatMap((choice, at) => (choice === undefined ? [] : `#${20 + 2 * at + choice}`));
        const set = `#${40 + index}=IFCPROPERTYSET(ROOT,'${name}',$,(${ids.join()}));`;
        const tie = `#${50 + index}=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#${owners.join(",#")}),#${40 + index});`;
        return ids.length === 0 ? [] : [set, tie];
      });
      const file = fileOf("IFC2X3", [...fixed, ...records].join("\n"));
      const [plain, updated] = [false, true].map((updateProperties) => migrate(file, { to: "ifc4", updateProperties }));
      const violations = ({ report }: typeof plain) =>
        report.entries.flatMap(({ id, rule }) => (rule ? `${id} ${rule}` : []));
      expect(valuesByObject(read(write(updated.model)))).toEqual(valuesByObject(plain.model));
      expect(violations(updated)).toEqual(violations(plain));
      expect(updated.report.entries.length > plain.report.entries.length).toBe("outdatedProperties" in plain.report);
      if ("outdatedProperties" in plain.report) changed++;
    }),
    { seed: 15, numRuns: Number(process.env.FUZZ_RUNS ?? 100) },
  );
  expect(changed).toBeGreaterThan(20);
});

describeWithData("duplex.ifc", () => {
  test("its coverings read through the typed IFC4 set, and the same input gives the same bytes", () => {
    const bytes = readFileSync(sharedPath("models", "exports", "duplex.ifc"));
    const [first, second] = [0, 1].map(() => migrate(bytes, { to: "ifc4", updateProperties: true }));
    const saved = write(first.model);
    expect(Buffer.from(saved).equals(write(second.model))).toBe(true);
    expect(first.report.entries.filter(({ action }) => action === "violates")).toEqual([]);

    const spaces = ifc2x3.read(bytes).all("IfcSpace");
    const expected = spaces.map((space) => {
      const { FloorCovering, WallCovering, CeilingCovering } = ifc2x3Sets.propertySet(space, "Pset_SpaceCommon") ?? {};
      return { FloorCovering, WallCovering, CeilingCovering };
    });
    expect(expected.filter(({ FloorCovering }) => FloorCovering !== undefined)).toHaveLength(21);
    const updated = read(saved).all("IfcSpace");
    expect(updated.map((space) => propertySet(space, "Pset_SpaceCoveringRequirements"))).toEqual(expected);
  });
});
