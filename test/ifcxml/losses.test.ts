import { expect, test } from "@jest/globals";
import { readXml } from "../../releases/ifcxml.js";
import { convert } from "../../upgrade/convert.js";
import { clean, olderXmlFile, outcomeOf, readBody, xmlFile } from "./files.js";

test.each([
  ['<IfcPerson xsi:nil="true">Ada</IfcPerson>', ['"Ada" is not read, because the element is nil']],
  ['<IfcPerson xsi:type="Employee"/>', ['the type "Employee" is not read']],
  ['<header author="A"><name lang="de">a</name></header>', ["author is not read", "lang is not read"]],
  ['<IfcPerson><GivenName a="1" b="2">Ada</GivenName></IfcPerson>', ["a is not read", "b is not read"]],
  ["<IfcPerson>&#160;</IfcPerson>", ["in <IfcPerson> is not read"]],
])("convert reports what it drops of %s", async (body, reasons) => {
  const { report } = await convert(xmlFile("ifc4", body));
  expect(report.entries).toMatchObject(
    reasons.map((reason) => ({ action: "dropped", reason: expect.stringContaining(reason) })),
  );
});

test.each([
  ['CDATA "Ada"', ["1 warning: the DTD's default values are not read"]],
  ["CDATA #IMPLIED", []],
])("a DTD's attribute of %s", async (declaration, problems) => {
  const dtd = `<!DOCTYPE ifcXML [<!ATTLIST IfcPerson GivenName ${declaration}><!ENTITY a "b">]>`;
  expect(outcomeOf(await readXml(dtd + xmlFile("ifc4", "<IfcPerson/>"))).problems).toEqual(problems);
});

test("an instance inside a note on the schema is read", async () => {
  expect(await readBody("ifc4", '<express>SCHEMA<IfcDirection DirectionRatios="1 0"/></express>')).toEqual(
    clean("#1=IFCDIRECTION((1.,0.));"),
  );
});

test("a no-break space is an item of a list", async () => {
  expect(await readBody("ifc4", '<IfcPerson MiddleNames="&#160;"/>')).toEqual(
    clean("#1=IFCPERSON($,$,$,('\\X2\\00A0\\X0\\'),$,$,$,$);"),
  );
});

test("an element's text is cut into a list's strings only with a warning", async () => {
  const body =
    '<IfcPerson MiddleNames="A B"><PrefixTitles> C </PrefixTitles><SuffixTitles>D E</SuffixTitles></IfcPerson>';
  expect(await readBody("ifc4", body)).toEqual({
    records: ["#1=IFCPERSON($,$,$,('A','B'),('C'),('D','E'),$,$);"],
    problems: ['2 warning: SuffixTitles: "D E" has no wrappers, so each word is read as an item'],
  });
});

test("an id does not make an instance of an element that holds instances", async () => {
  const points = '<IfcCartesianPoint id="i2" Coordinates="0 0"/><IfcCartesianPoint ref="i2"/>';
  const file = olderXmlFile("ifc2x3", `<IfcPolyline id="i1"><Points id="list">${points}</Points></IfcPolyline>`);
  expect(outcomeOf(await readXml(file))).toEqual(clean("#1=IFCPOLYLINE((#2,#2));", "#2=IFCCARTESIANPOINT((0.,0.));"));
});
