import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { migrate } from "../../../upgrade/migrate/index.js";
import { releases } from "../../templates/step/writer/releases.js";
import { errorsIn } from "./valid.js";

const folder = new URL("./cases/", import.meta.url);
const ids = (instances): number[] => instances.map(({ $id }) => $id);

/** By file: what to read from the saved result, and what that must be. */
const REPAIRS = {
  "annotation-layer": [(model) => [ids(model.get(7).AssignedItems), model.get(6).Item.$id], [[3], 3]],
  "cost-on-type": [
    (model) => [model.get(4).HasPropertySets[0].HasProperties[0].PropertyReference.$id, model.get(5)],
    [1, undefined],
  ],
  "distribution-point-typed": [
    (model) => [model.get(1).$type, model.get(1).PredefinedType, model.get(3).RelatingType.$type],
    ["IfcElectricDistributionBoard", "DISTRIBUTIONBOARD", "IfcElectricDistributionBoardType"],
  ],
  "layer-with-style": [(model) => ids(model.get(7).AssignedItems), [4]],
  "material-and-profile": [
    (model) =>
      model
        .get(1)
        .HasAssociations.flatMap(({ RelatingMaterial }) => RelatingMaterial.MaterialProfiles)
        .map(({ Material, Profile }) => [Material.Name, Profile.ProfileName]),
    [["S355", "IPE"]],
  ],
  "owner-history-added": [(model) => [model.get(900).ChangeAction, model.get(900).LastModifiedDate], ["ADDED", 0]],
  "plain-context": [(model) => [model.get(4).WorldCoordinateSystem.$id, model.get(4).Precision], [2, 1e-5]],
  "profile-defaults": [
    (model) => [model.get(3).Width, model.get(4).TopFlangeThickness, model.get(4).TopFlangeFilletRadius],
    [100, 16, 12],
  ],
  "true-north-3d": [
    (model) => [model.get(3).TrueNorth.DirectionRatios, model.get(4).DirectionRatios],
    [
      [0, 1],
      [0, 1, 0],
    ],
  ],
};

describe.each(["ifc4", "ifc4x3"])("to %s", (to) => {
  test.each(readdirSync(folder))("%s stays valid, and loses nothing", (file) => {
    const [read, expected] = REPAIRS[file.replace(".ifc", "")];
    const { model, report } = migrate(readFileSync(new URL(file, folder)), { to });
    const saved = releases[to].read(releases[to].write(model));
    expect(read(saved)).toEqual(expected);
    expect(errorsIn(to, saved)).toEqual([]);
    expect(report.entries.length).toBeGreaterThan(0);
    expect(report.entries.filter(({ action }) => action !== "converted" && action !== "filled")).toEqual([]);
  });
});
