import { expect, test } from "@jest/globals";
import { build } from "esbuild";
import { runInNewContext } from "node:vm";
import { parseXml, XmlError } from "../../../ifcxml/xml/index.js";

const declared = (encoding: string, text: string): string =>
  `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

test("gives local names, attributes, text and positions", () => {
  const root = parseXml(
    `<x:a xmlns="urn:a" xmlns:x="urn:x" x:type="T" x:lang="de" lang="en" __proto__="p">\r\n <b\r\n/>&lt;&#228;<![CDATA[<&>]]><c/></x:a>`,
  );
  expect(root).toMatchObject({ name: "a", namespaces: ["urn:a", "urn:x"], text: "\n <ä<&>", line: 1, column: 1 });
  expect([...root.attributes].sort().join(" ")).toBe("__proto__,p lang,en type,T x:lang,de");
  expect(root.children.map(({ name, line, column }) => `${name} ${line}:${column}`)).toEqual(["b 2:2", "c 3:28"]);
});

test.each([
  ["a string with a byte order mark", "\ufeff<a>Tür €</a>"],
  ["an ArrayBuffer", new Uint8Array(Buffer.from("<a>Tür €</a>")).buffer],
  ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${declared("ISO-8859-1", "Tür €")}`)],
  ["UTF-8 that claims to be UTF-16", Buffer.from(declared("UTF-16", "Tür €"))],
  ["UTF-16LE", utf16("<a>Tür €</a>")],
  ["UTF-16LE with a byte order mark", utf16(`\ufeff${declared("UTF-8", "Tür €")}`)],
  ["UTF-16BE", utf16("<a>Tür €</a>").swap16()],
  ["UTF-16BE with a byte order mark", utf16("\ufeff<a>Tür €</a>").swap16()],
  ["Windows-1252", Buffer.from(declared("windows-1252", "T\xfcr \x80"), "latin1")],
  ["ISO 8859-15", Buffer.from(declared("ISO-8859-15", "T\xfcr \xa4"), "latin1")],
])("decodes %s", (_name, input) => {
  expect(parseXml(input).text).toBe("Tür €");
});

test("joins characters, line ends and attributes that lie across chunks", () => {
  const root = parseXml(Buffer.from(`<a b="${"€😀".repeat(40_000)}">${"x\r\n".repeat(70_000)}<c/></a>`));
  expect(root.attributes.get("b")).toBe("€😀".repeat(40_000));
  expect(root.children[0]?.line).toBe(70_001);
});

test.each([
  ["", "Line 1, column 1: there is no XML element"],
  ["<a>\n<b>", "Line 2, column 3: the file ends inside <b> of line 2"],
  ["<a>\n</b>", "Line 2, column 4: </b> does not close <a> of line 1"],
  ["<a/><b/>", "Line 1, column 5: <b> is a second root element"],
  ['<a b="1" b="2"/>', "the attribute b is given twice"],
  ["<a b=1/>", "this is not well-formed XML: unquoted attribute value"],
  ["<a>R & D</a>", "an & must be written as &amp;"],
  ["<a>&#0;</a>", "&#0; is not a character that XML allows"],
  ["<a>&constructor;</a>", "&constructor; is not one of XML's five entities"],
  ['<!DOCTYPE a [<!ENTITY b "text">]><a>&b;</a>', "those of a DTD are not expanded"],
  ['<!DOCTYPE a [<!ENTITY b SYSTEM "other.xml">]><a>&b;</a>', "those of a DTD are not expanded"],
  ["<a>".repeat(257), "Line 1, column 769: elements are nested more than 256 deep"],
  [Buffer.from("<a>\nT\xfcr</a>", "latin1"), "Line 2, column 1: these bytes are not utf-8"],
  [Buffer.from(declared("EBCDIC", "")), 'the encoding "EBCDIC" is not known here'],
])("refuses faulty document %#", (input, message) => {
  expect(() => parseXml(input)).toThrow(XmlError);
  expect(() => parseXml(input)).toThrow(message);
});

test("refuses a file beyond the size limit", () => {
  expect(() => parseXml(new Uint8Array(2 ** 20 + 1), { maxSize: 2 ** 20, maxDepth: 1 })).toThrow("larger than 1 MiB");
});

test("bundles for a browser, and runs without Node's modules", async () => {
  const entryPoints = ["ifcxml/xml/index.ts"];
  const { outputFiles, warnings } = await build({ entryPoints, bundle: true, globalName: "xml", write: false });
  expect(warnings).toEqual([]);
  expect(runInNewContext(`${outputFiles[0]?.text}; xml.parseXml("<a>b</a>").text`)).toBe("b");
});
