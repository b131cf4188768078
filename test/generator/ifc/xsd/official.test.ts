import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parseXml, type XmlElement } from "../../../../ifcxml/xml/index.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { describeWithXmllint, documentFor, namespaceOf, validityErrors } from "../../../support/xmllint.js";
import { withOpenRoot, xsdOf } from "./support.js";

const official = (file: string): string => readFileSync(sharedPath("xml", "xsd", file), "utf8");

/** A line for each element, in order, without the counts that say what holds anyway. */
function linesOf({ name, attributes, children }: XmlElement, depth = 0): string[] {
  const stated = [...attributes].map(([key, value]) => `${key}=${value}`).filter((pair) => !/Occurs=1$/.test(pair));
  return [`${depth} ${name} ${stated.sort().join(" ")}`, ...children.flatMap((child) => linesOf(child, depth + 1))];
}

function declarationsOf(xsd: string): Map<string, string[]> {
  return new Map(parseXml(xsd).children.map((each) => [`${each.name} ${each.attributes.get("name")}`, linesOf(each)]));
}

function differing(ours: Map<string, string[]>, theirs: Map<string, string[]>): string[] {
  const names = new Set([...ours.keys(), ...theirs.keys()]);
  return [...names].filter((name) => ours.get(name)?.join("\n") !== theirs.get(name)?.join("\n")).sort();
}

describeWithData("the official XSDs", () => {
  test("IFC4's has the same declarations, but for a least length of 0 on two lists", async () => {
    const [ours, theirs] = [declarationsOf(await xsdOf("ifc4")), declarationsOf(official("IFC4_ADD2_TC1.xsd"))];
    const known = "complexType IfcRelConnectsPathElements";
    expect(theirs.size).toBe(2087);
    expect(differing(ours, theirs)).toEqual([known]);
    expect(ours.get(known)).toEqual(theirs.get(known)?.filter((line) => !line.endsWith("minLength value=0")));
  });

  test("IFC4X3's draft differs where it does not compile, and in what a restriction repeats", async () => {
    const [ours, theirs] = [declarationsOf(await xsdOf("ifc4x3")), declarationsOf(official("IFC4X3_DEV_ef03d81.xsd"))];
    const known = {
      "requires an element that a subtype derives": [
        "complexType IfcDerivedProfileDef",
        "complexType IfcEdge",
        "complexType IfcGeometricRepresentationContext",
        "complexType IfcNamedUnit",
      ],
      "uses a complex type in an XML attribute": ["complexType IfcPixelTexture", "complexType IfcSite"],
      "has a restriction in place of the entity": [
        "element IfcMirroredProfileDef",
        "complexType IfcMirroredProfileDef",
        "complexType IfcMirroredProfileDef-temp",
      ],
      "repeats inverses or XML attributes in a restriction, which IFC4's does not": [
        "complexType IfcGeometricRepresentationSubContext-temp",
        "complexType IfcOrientedEdge-temp",
        "complexType IfcSIUnit-temp",
      ],
      "states a least length of 0": ["complexType IfcRelConnectsPathElements"],
    };
    expect(differing(ours, theirs)).toEqual(Object.values(known).flat().sort());
  });

  describeWithXmllint("in xmllint", () => {
    const SAMPLES = ["Dimensions.ifcxml", "ImplicitPropertyTyping.ifcxml", "RefWithContent.ifcXML"];
    const MISSPELT = ["ParametricFooting.ifcxml", "surfaceMember.ifcxml"];

    test("IFC4's and ours give the samples the same verdicts", async () => {
      const texts = [...SAMPLES, ...MISSPELT].map((file) => readFileSync(sharedPath("xml", "models", file), "utf8"));
      // With the namespace declared as it was meant, the check goes past the root.
      const documents = [...texts, ...texts.slice(SAMPLES.length).map((text) => text.replace("xlmns", "xmlns"))];
      const verdicts = (xsd: string): string[][] =>
        validityErrors(
          withOpenRoot(xsd),
          documents.map((text) => text.replace(/(?<=xmlns(:ifc)?=")[^"]*IFC4[^"]*/g, namespaceOf(xsd))),
        );
      const ours = verdicts(await xsdOf("ifc4"));
      expect(ours).toEqual(verdicts(official("IFC4_ADD2_TC1.xsd")));
      expect(ours.slice(0, texts.length).map(({ length }) => length === 0)).toEqual([true, true, true, false, false]);
    });
  });
});

describeWithXmllint("the releases' XSDs in xmllint", () => {
  const opening = '<HasOpenings><RelatedOpeningElement xsi:type="IfcOpeningElement"/></HasOpenings>';

  test.each([
    ["ifc4", "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML", false],
    ["ifc4x3", "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2", true],
  ])("%s compiles, and judges instances", async (release, namespace, takesTwoOpenings) => {
    const cases = {
      '<IfcFanType PredefinedType="vaneaxial"/>': true,
      '<IfcFanType PredefinedType="VANEAXIAL"/>': false,
      '<IfcSite RefLatitude="52 31 12"/>': true,
      '<IfcSite RefLatitude="52 31"/>': false,
      '<IfcSIUnit UnitType="lengthunit" Name="metre"/>': true,
      "<IfcSIUnit><Dimensions/></IfcSIUnit>": false,
      '<IfcMirroredProfileDef><ParentProfile xsi:type="IfcCircleProfileDef"/></IfcMirroredProfileDef>': true,
      "<IfcElement/>": false,
      [`<IfcWall>${opening}</IfcWall>`]: true,
      [`<IfcWall>${opening}${opening}</IfcWall>`]: takesTwoOpenings,
    };
    const xsd = await xsdOf(release);
    const contents = Object.keys(cases);
    const errors = validityErrors(
      xsd,
      contents.map((content) => documentFor(xsd, content)),
    );
    expect(Object.fromEntries(contents.map((content, index) => [content, errors[index]?.length === 0]))).toEqual(cases);
    expect(namespaceOf(xsd)).toBe(namespace);
  });
});
