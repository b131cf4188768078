import { describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../generated/ifc2x3/index.js";
import * as ifc4 from "../../generated/ifc4/index.js";
import * as ifc4x3 from "../../generated/ifc4x3/index.js";

const near = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 12));

describe.each([
  ["IFC2X3", ifc2x3],
  ["IFC4", ifc4],
  ["IFC4X3", ifc4x3],
])("%s", (name, { createModel }) => {
  function placement(axis: number[], reference: number[]) {
    const model = createModel();
    const [Axis, RefDirection] = [axis, reference].map((DirectionRatios) =>
      model.create("IfcDirection", { DirectionRatios }),
    );
    const Location = model.create("IfcCartesianPoint", { Coordinates: [0, 0, 0] });
    return { model, placed: model.create("IfcAxis2Placement3D", { Location, Axis, RefDirection }) };
  }

  test("P squares and normalises skewed axes, and leaves the model as it was", () => {
    const { model, placed } = placement([0, -3, -4], [2, 5, 0]);
    // z = (0, -0.6, -0.8). The reference less its part along z, -3 z, is (2, 3.2, -2.4), of length √20. y = z × x.
    const x = [2, 3.2, -2.4].map((each) => each / Math.sqrt(20));
    const y = [4, -1.6, 1.2].map((each) => each / Math.sqrt(20));
    expect(placed.P.map(({ DirectionRatios }) => DirectionRatios)).toEqual([near(x), near(y), near([0, -0.6, -0.8])]);
    expect([placed.Axis.DirectionRatios, placed.RefDirection.DirectionRatios, model.size]).toEqual([
      [0, -3, -4],
      [2, 5, 0],
      4,
    ]);
  });

  test("P follows an edit, and is undefined for parallel axes", () => {
    const { placed } = placement([0, 0, 2], [3, 0, 0]);
    expect(placed.P[1].DirectionRatios).toEqual([0, 1, 0]);
    placed.RefDirection.DirectionRatios = [0, 7, 0];
    expect(placed.P[1].DirectionRatios).toEqual([-1, 0, 0]);
    placed.RefDirection.DirectionRatios = [0, 0, 1];
    expect(placed.P).toBeUndefined();
  });

  test("a computed value belongs to no model and cannot be changed", () => {
    const { placed } = placement([0, 0, 2], [3, 0, 0]);
    expect(() => (placed.P[0].DirectionRatios = [1, 1, 1])).toThrow("a computed value cannot be changed");
    expect(() => (placed.P[0].DirectionRatios[0] = 5)).toThrow(TypeError);
    expect(() => (placed.Axis = placed.P[0])).toThrow("belongs to no model");
  });

  test("an SI unit's dimensions, and a derived unit's", () => {
    const model = createModel();
    const exponents = ({ Dimensions: d }) => [
      d.LengthExponent,
      d.MassExponent,
      d.TimeExponent,
      d.ElectricCurrentExponent,
    ];
    const newton = model.create("IfcSIUnit", { UnitType: "FORCEUNIT", Name: "NEWTON" });
    const metre = model.create("IfcSIUnit", { UnitType: "LENGTHUNIT", Name: "METRE" });
    const Elements = [
      [newton, 1],
      [metre, -2],
    ].map(([Unit, Exponent]) => model.create("IfcDerivedUnitElement", { Unit, Exponent }));
    expect(exponents(newton)).toEqual([1, 1, -2, 0]);
    expect(exponents(model.create("IfcDerivedUnit", { Elements, UnitType: "PLANARFORCEUNIT" }))).toEqual([
      -1, 1, -2, 0,
    ]);
  });

  test("a layer set's total thickness", () => {
    const model = createModel();
    const MaterialLayers = [12.5, 100, 40].map((LayerThickness) =>
      model.create("IfcMaterialLayer", { LayerThickness }),
    );
    const set = model.create("IfcMaterialLayerSet", { MaterialLayers });
    expect(set.TotalThickness).toBe(152.5);
    MaterialLayers[2].LayerThickness = 60;
    expect(set.TotalThickness).toBe(172.5);
  });

  test("a B-spline's control points", () => {
    const model = createModel();
    const points = [0, 1, 2, 3].map((x) => model.create("IfcCartesianPoint", { Coordinates: [x, x * x] }));
    const shared = {
      Degree: 3,
      ControlPointsList: points,
      CurveForm: "UNSPECIFIED",
      ClosedCurve: false,
      SelfIntersect: "UNKNOWN",
    };
    const curve =
      name === "IFC2X3"
        ? model.create("IfcBezierCurve", shared)
        : model.create("IfcBSplineCurveWithKnots", {
            ...shared,
            KnotMultiplicities: [4, 4],
            Knots: [0, 1],
            KnotSpec: "UNSPECIFIED",
          });
    expect(curve.ControlPoints.map(({ $id }) => $id)).toEqual([1, 2, 3, 4]);
    expect(curve.ControlPoints[3]).toBe(points[3]);
    expect([curve.UpperIndexOnControlPoints, curve.Dim]).toEqual([3, 2]);
  });

  test("a dimension that depends on itself is undefined", () => {
    const model = createModel();
    const Points = [0, 1].map((x) => model.create("IfcCartesianPoint", { Coordinates: [x, 0] }));
    const trim = [{ $type: "IfcParameterValue", value: 0 }];
    const values = { Trim1: trim, Trim2: trim, SenseAgreement: true, MasterRepresentation: "PARAMETER" };
    const trimmed = model.create("IfcTrimmedCurve", { ...values, BasisCurve: model.create("IfcPolyline", { Points }) });
    expect(trimmed.Dim).toBe(2);
    trimmed.BasisCurve = trimmed;
    expect(trimmed.Dim).toBeUndefined();
  });
});
