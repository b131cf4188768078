import { expect, test } from "@jest/globals";
import { loadPropertySets } from "../../../releases/loaders.js";
import { diff } from "../../../upgrade/diff/index.js";

async function linesFor(from: string, to: string, entity: string): Promise<string[]> {
  const { changes, propertySets = [] } = await diff(from, to, { entity });
  expect(changes).toEqual([]);
  return propertySets.map(({ name, message }) => `${name} ${message}`);
}

test.each([
  ["ifc2x3", "ifc4", [79, 286, 59]],
  ["ifc4", "ifc4x3", [21, 165, 68]],
] as const)("%s to %s lists every set and property that the templates lose or retype", async (from, to, counts) => {
  const [{ templates: after }, { propertySets = [] }] = [await loadPropertySets[to](), await diff(from, to)];
  const gone = propertySets.filter(({ change }) => change === "removed" || change === "renamed");
  const isOfKeptSet = ({ name }: { name: string }): boolean => name.split(".")[0] in after;
  const retyped = propertySets.filter(({ change, details }) => change === "changed" && details?.[0].aspect === "type");
  expect([
    gone.filter(({ kind }) => kind === "set").length,
    gone.filter(isOfKeptSet).length,
    retyped.filter(isOfKeptSet).length,
  ]).toEqual(counts);
  for (const { renamedTo = "" } of gone.filter(({ change }) => change === "renamed")) {
    const [set, property] = renamedTo.split(".");
    expect(property === undefined ? after[set] : after[set].properties[property]).toBeDefined();
  }
  expect(propertySets.filter(({ breaks }) => breaks.models)).toEqual([]);
});

test.each([
  ["ifc2x3", "ifc4", "pset_spacecommon", "Pset_SpaceCommon.FloorCovering moved to Pset_SpaceCoveringRequirements"],
  [
    "ifc4",
    "ifc2x3",
    "Pset_SpaceCoveringRequirements",
    "Pset_SpaceCoveringRequirements.WallCovering moved to Pset_SpaceCommon",
  ],
  ["ifc2x3", "ifc4", "Pset_ZoneCommon", "Pset_ZoneCommon.NetAreaPlanned was renamed to NetPlannedArea"],
  ["ifc2x3", "ifc4", "Pset_ConcreteElementGeneral", "Pset_ConcreteElementGeneral.FireRating was removed"],
  ["ifc2x3", "ifc4", "Pset_LampTypeCommon", "Pset_LampTypeCommon no longer applies to every IfcFlowTerminal"],
  ["ifc4", "ifc4x3", "Pset_FittingBend", "Pset_PipeFittingTypeBend was renamed to Pset_FittingBend"],
  ["ifc4", "ifc4x3", "Pset_FastenerWeld", "Pset_FastenerWeld.z was renamed to WeldLegLength"],
  [
    "ifc2x3",
    "ifc4x3",
    "Pset_SanitaryTerminalTypeBath",
    "Pset_SanitaryTerminalTypeBath.Color moved to Pset_SanitaryTerminalTypeCommon.Colour",
  ],
])("%s to %s, %s: %s", async (from, to, set, line) => {
  expect(await linesFor(from, to, set)).toContainEqual(expect.stringContaining(line));
});

test("a narrower measure breaks writing, and another one reading too", async () => {
  const { propertySets = [] } = await diff("ifc2x3", "ifc4");
  const breaksOf = (property: string) => propertySets.find(({ name }) => name.endsWith(`.${property}`))?.breaks;
  expect(breaksOf("CoilLength")).toEqual({ read: false, write: true, models: false });
  expect(breaksOf("MaximumOutletPressure")).toEqual({ read: true, write: true, models: false });
});

test("a release has no changes against itself", async () => {
  expect(await diff("ifc4", "ifc4")).toMatchObject({ changes: [], propertySets: [] });
});
