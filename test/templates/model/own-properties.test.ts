import { Console } from "node:console";
import { PassThrough } from "node:stream";
import { expect, test } from "@jest/globals";
import { createModel, read, write } from "../../../generated/ifc4/index.js";

function placements() {
  const model = createModel();
  const Location = model.create("IfcCartesianPoint", { Coordinates: [0, 0] });
  const [east, alsoEast, north] = [
    [1, 0],
    [1, 0],
    [0, 1],
  ].map((DirectionRatios) =>
    model.create("IfcAxis2Placement2D", { Location, RefDirection: model.create("IfcDirection", { DirectionRatios }) }),
  );
  return { model, Location, east, alsoEast, north };
}

test("a spread, Object.keys and console.table show an entity's id and nothing of the runtime", () => {
  const { model, Location } = placements();
  for (const point of [Location, read(write(model)).get(1)]) {
    expect(point.Coordinates).toEqual([0, 0]);
    expect({ ...point }).toEqual({ $id: 1 });
    expect(Reflect.ownKeys(point)).toEqual(["$id"]);
    const output = new PassThrough();
    new Console(output).table([point]);
    expect(String(output.read()).match(/\$\w+/g)).toEqual(["$id"]);
  }
});

test("a deep comparison tells entities apart by id, and computed ones by their attributes", () => {
  const { east, alsoEast, north } = placements();
  expect(east).not.toEqual(alsoEast);
  expect(east.P).toEqual(alsoEast.P);
  expect(east.P).not.toEqual(north.P);
  expect({ ...north.P[0] }).toEqual({ $id: 0, DirectionRatios: [0, 1] });
});
