import { describe, expect, test } from "@jest/globals";
import { readXml, ReadError } from "../../releases/ifcxml.js";
import { house, RELEASES } from "../releases/houses.js";
import { olderXmlFile, outcomeOf, xmlFile } from "./files.js";

/** Only that release reads it in full. */
const OWN = {
  ifc2x3: '<IfcPerson Id="a"/>',
  ifc4: '<IfcTextStyleForDefinedFont><Colour xsi:type="IfcColourRgb"/></IfcTextStyleForDefinedFont><IfcWallElementedCase/>',
  ifc4x3: "<IfcAlignment/>",
};

describe.each(RELEASES)("%s", (release) => {
  test("is told by its namespace, in either layout", async () => {
    for (const file of [xmlFile, olderXmlFile])
      expect(await readXml(file(release))).toMatchObject({ release, problems: [] });
  });

  test("is told by schema_name rather than by another release's namespace", async () => {
    const namespaces = `xmlns:a="http://example.org/IFC2x2/FINAL" xmlns="http://example.org/${release === "ifc4" ? "IFC2x3" : "IFC4"}"`;
    const file = `<d:iso_10303_28 ${namespaces}><d:express schema_name="${release}"/><a:uos/></d:iso_10303_28>`;
    expect(await readXml(file)).toMatchObject({ release, problems: [] });
  });

  test("is told by a misspelt xmlns", async () => {
    expect((await readXml(xmlFile(release).replace("xmlns", "xlmns"))).release).toBe(release);
  });

  test("is told by its content where there is no namespace, with a warning", async () => {
    for (const root of ["ifcXML", "iso_10303_28"]) {
      const model = await readXml(`<${root}>${OWN[release]}</${root}>`);
      expect(model.release).toBe(release);
      expect(model.problems[0]).toMatchObject({ kind: "header", severity: "warning", id: null, line: 1 });
    }
  });

  test("can be chosen", async () => {
    expect(await readXml("<ifcXML/>", { schema: release })).toMatchObject({ release, problems: [] });
    const model = await readXml('<ifcXML schema_name="PLANT"/>', { schema: release });
    expect(outcomeOf(model).problems).toEqual([
      `1 warning: the file's schema is "PLANT"; it is read as ${release.toUpperCase()}`,
    ]);
  });
});

test.each([
  ["http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2", "ifc4", 0],
  ["http://www.buildingsmart-tech.org/ifcXML/ifcXML4.xsd", "ifc4", 0],
  ["http://www.iai-tech.org/ifcXML/IFC2x4/RC2", "ifc4", 1],
  ["https://standards.buildingsmart.org/IFC/RELEASE/IFC4_1/FINAL/XML", "ifc4", 1],
  ["https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/RC1", "ifc4x3", 0],
  ["https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/IFC4X3_DEV_ef03d81", "ifc4x3", 0],
])("%s is %s", async (namespace, release, warnings) => {
  const model = await readXml(`<ifcXML xmlns="${namespace}"/>`);
  expect([model.release, model.problems.length]).toEqual([release, warnings]);
});

test("the header becomes that of a STEP file", async () => {
  const fields = "<name>a.ifc</name><author>A</author><author>B</author><documentation>View</documentation>";
  const model = await readXml(xmlFile("ifc4x3", `<header>${fields}`, "<name>b</name><colour/></header>"));
  expect(model.header).toEqual({
    description: ["View"],
    implementationLevel: "2;1",
    name: "a.ifc",
    timeStamp: "",
    author: ["A", "B"],
    organization: [""],
    preprocessorVersion: "",
    originatingSystem: "",
    authorization: "",
    schemaIdentifiers: ["IFC4X3_ADD2"],
  });
  expect(outcomeOf(model).problems).toEqual([
    "3 error: <name> is not read, because the header has it already",
    "3 error: <colour> is not read, because the header has no such field",
  ]);
});

const door = (name: string): string => xmlFile("ifc4", `<IfcDoor Name="${name}"/>`);

test.each([
  ["a byte order mark", Buffer.from(`\ufeff${door("Дверь")}`), undefined],
  ["UTF-16LE", Buffer.from(`\ufeff${door("Дверь")}`, "utf16le"), undefined],
  ["UTF-16BE", Buffer.from(door("Дверь"), "utf16le").swap16(), undefined],
  [
    "a declared encoding",
    Buffer.from(`<?xml version="1.0" encoding="windows-1251"?>${door("Äâåðü")}`, "latin1"),
    undefined,
  ],
  [
    "UTF-8 that is declared as ASCII",
    Buffer.from(`<?xml version="1.0" encoding="US-ASCII"?>${door("Дверь")}`),
    undefined,
  ],
  ["bytes after many blank lines", Buffer.from("\n".repeat(5000) + door("Дверь")), undefined],
  ["text after many blank lines", "\n".repeat(5000) + door("Дверь"), undefined],
  ["a chosen encoding", Buffer.from(door("Äâåðü"), "latin1"), "windows-1251"],
])("takes %s", async (_name, bytes, encoding) => {
  expect((await readXml(bytes, { encoding })).all("IfcDoor")[0]?.Name).toBe("Дверь");
});

test.each([
  ["other XML", "<?xml version='1.0'?>\n<ids/>", "Line 2: This is XML, but not ifcXML: its root is <ids>"],
  ["another schema", '<iso_10303_28><express schema_name="PLANT"/></iso_10303_28>', 'schema is "PLANT"'],
  ["a file that is cut off", door("D").slice(0, -12), /^Line 2: .*the file ends inside <ifcXML> of line 1/],
  ["an entity of a DTD", `<!DOCTYPE ifcXML [<!ENTITY a "b">]>${door("&a;")}`, "those of a DTD are not expanded"],
  ["CDATA after the root", `${door("D")}<![CDATA[x]]>`, "XML: CDATA section outside"],
  ["STEP", house("ifc4"), "This is not ifcXML"],
])("refuses %s", async (_name, file, message) => {
  await expect(readXml(file)).rejects.toThrow(ReadError);
  await expect(readXml(file)).rejects.toThrow(message);
});

test("a strict reading stops at the first error", async () => {
  const problem = { id: 1, line: 2, attribute: "GlobalId" };
  await expect(readXml(door("D"), { strict: true })).rejects.toMatchObject({ name: "ReadError", line: 2, problem });
  expect((await readXml(xmlFile("ifc4", "<IfcPerson/>"), { strict: true })).size).toBe(1);
});
