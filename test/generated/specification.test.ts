import { describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../generated/ifc2x3/index.js";
import * as rules2x3 from "../../generated/ifc2x3/rules.js";
import * as ifc4 from "../../generated/ifc4/index.js";
import * as rules4 from "../../generated/ifc4/rules.js";
import * as ifc4x3 from "../../generated/ifc4x3/index.js";
import * as rules4x3 from "../../generated/ifc4x3/rules.js";

describe.each([
  ["IFC2X3", ifc2x3, rules2x3, "WR1"],
  ["IFC4", ifc4, rules4, "CorrectPredefinedType"],
  ["IFC4X3", ifc4x3, rules4x3, "CorrectPredefinedType"],
])("IfcDamperType in %s", (_, { schema, attributesOf }, rules, rule) => {
  test("has ten attributes, the last a required PredefinedType", () => {
    const explicit = attributesOf(schema, "IfcDamperType").filter(({ kind }) => kind === "explicit");
    expect(explicit).toHaveLength(10);
    expect(explicit.at(-1)).toMatchObject({
      name: "PredefinedType",
      position: 10,
      optional: false,
      type: "IfcDamperTypeEnum",
    });
  });

  test(`has the rule ${rule}`, () => {
    expect(Object.keys(rules).filter((name) => name.startsWith("IfcDamperType_"))).toEqual([`IfcDamperType_${rule}`]);
  });
});

describe("IfcVibrationDamper in IFC4X3", () => {
  test("has PredefinedType as attribute 9, and inherits 34 explicit and inverse attributes", () => {
    const attributes = ifc4x3.attributesOf(ifc4x3.schema, "IfcVibrationDamper");
    expect(attributes.find(({ name }) => name === "PredefinedType")).toMatchObject({ position: 9, optional: true });
    expect(attributes.filter(({ owner, kind }) => owner !== "IfcVibrationDamper" && kind !== "derived")).toHaveLength(
      34,
    );
  });

  test("needs an ObjectType when it is USERDEFINED", () => {
    const damper = ifc4x3.createModel().create("IfcVibrationDamper", {});
    const verdict = () => rules4x3.IfcVibrationDamper_CorrectPredefinedType(damper);
    expect(verdict()).toBe(true);
    damper.PredefinedType = "USERDEFINED";
    expect(verdict()).toBe(false);
    damper.ObjectType = "tuned mass";
    expect(verdict()).toBe(true);
  });

  test("follows the type that is assigned to it", () => {
    const model = ifc4x3.createModel();
    const damper = model.create("IfcVibrationDamper", {});
    const verdict = () => rules4x3.IfcVibrationDamper_CorrectTypeAssigned(damper);
    expect(verdict()).toBe(true);
    const fanType = model.create("IfcFanType", { PredefinedType: "TUBEAXIAL" });
    const link = model.create("IfcRelDefinesByType", { RelatedObjects: [damper], RelatingType: fanType });
    expect([verdict(), fanType.Types.length]).toEqual([false, 1]);
    link.RelatingType = model.create("IfcVibrationDamperType", { PredefinedType: "RUBBER" });
    expect([verdict(), fanType.Types.length]).toEqual([true, 0]);
    link.RelatingType = fanType;
    link.RelatedObjects = [model.create("IfcFan", {})];
    expect(verdict()).toBe(true);
  });
});

describe("errata", () => {
  test("a transformer may have a transformer type in IFC4", () => {
    const model = ifc4.createModel();
    const transformer = model.create("IfcTransformer", {});
    model.create("IfcRelDefinesByType", {
      RelatedObjects: [transformer],
      RelatingType: model.create("IfcTransformerType", { PredefinedType: "CURRENT" }),
    });
    expect(rules4.IfcTransformer_CorrectTypeAssigned(transformer)).toBe(true);
  });

  test("the farad is a unit of capacitance in IFC2X3", () => {
    const farad = ifc2x3.createModel().create("IfcSIUnit", { UnitType: "ELECTRICCAPACITANCEUNIT", Name: "FARAD" });
    expect([rules2x3.IfcNamedUnit_WR1(farad), farad.Dimensions.ElectricCurrentExponent]).toEqual([true, 2]);
  });
});
