import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { IdsError, parseIds } from "../../../ids/index.js";
import {
  attribute,
  classification,
  entity,
  having,
  ids,
  material,
  partOf,
  pattern,
  property,
  restriction,
  specification,
  WALL,
} from "./xml.js";

const SCHOOL = readFileSync(new URL("school.ids", import.meta.url), "utf8");

/** What a document means, without where it says so. */
function meaningOf(input: string | Uint8Array): unknown {
  const { info, specifications } = parseIds(input);
  const dropped = ["line", "column", "diagnostics"];
  return JSON.parse(
    JSON.stringify({ info, specifications }, (key, value) => (dropped.includes(key) ? undefined : value)),
  );
}

function diagnosticsOf(input: string | Uint8Array): string[] {
  const { diagnostics, specifications } = parseIds(input);
  return [...diagnostics, ...specifications.flatMap((each) => each.diagnostics)].map(
    ({ severity, message }) => `${severity}: ${message}`,
  );
}

const simple = (value: string) => ({ kind: "simple", value });

test("every facet, parameter and note is read", () => {
  expect(diagnosticsOf(SCHOOL)).toEqual([]);
  expect(meaningOf(SCHOOL)).toEqual({
    info: { title: "Schule Süd", version: "2", author: "bim@example.com", date: "2024-06-30" },
    specifications: [
      {
        name: "Doors",
        identifier: "D1",
        description: "Escape routes",
        instructions: "Ask the planner",
        requirementsDescription: "For the permit",
        ifcVersions: ["IFC4", "IFC4X3_ADD2"],
        cardinality: "optional",
        applicability: [
          { kind: "entity", cardinality: "required", name: simple("IFCDOOR"), predefinedType: simple("DOOR") },
          {
            kind: "partOf",
            cardinality: "required",
            relation: "IFCRELCONTAINEDINSPATIALSTRUCTURE",
            entity: { name: simple("IFCBUILDINGSTOREY") },
          },
        ],
        requirements: [
          {
            kind: "attribute",
            cardinality: "required",
            instructions: "In metres",
            name: simple("OverallWidth"),
            value: { kind: "restriction", base: "double", minInclusive: "0.9", maxExclusive: "2.5" },
          },
          {
            kind: "property",
            cardinality: "optional",
            uri: "https://example.com/fire",
            dataType: "IFCLABEL",
            propertySet: simple("Pset_DoorCommon"),
            baseName: simple("FireRating"),
            value: { kind: "restriction", base: "string", enumeration: ["T30", "T90"] },
          },
          {
            kind: "classification",
            cardinality: "required",
            system: simple("DIN 276"),
            value: { kind: "restriction", base: "string", patterns: ["3\\d\\d"], maxLength: 3 },
          },
          { kind: "material", cardinality: "prohibited", value: simple("Türblatt & PVC") },
        ],
      },
      {
        name: "No proxies",
        ifcVersions: ["IFC2X3"],
        cardinality: "prohibited",
        requirements: [],
        applicability: [{ kind: "entity", cardinality: "required", name: simple("IFCBUILDINGELEMENTPROXY") }],
      },
    ],
  });
});

const utf16 = Buffer.from(`\ufeff${SCHOOL.replace("UTF-8", "UTF-16")}`, "utf16le");

test.each([
  ["UTF-8 bytes", Buffer.from(SCHOOL)],
  ["a byte order mark in bytes", Buffer.from(`\ufeff${SCHOOL}`)],
  ["a byte order mark in text", `\ufeff${SCHOOL}`],
  ["UTF-16LE", utf16],
  ["UTF-16BE", Buffer.from(utf16).swap16()],
  ["Latin-1", Buffer.from(SCHOOL.replace("UTF-8", "ISO-8859-1"), "latin1")],
  ["CR LF", SCHOOL.replaceAll("\n", "\r\n")],
  [
    "other prefixes",
    SCHOOL.replace(/<(\/?)(\w+[ >])/g, "<$1a:$2")
      .replace("xmlns=", "xmlns:a=")
      .replace(/\bxs\b/g, "xsd"),
  ],
  ["comments", SCHOOL.replaceAll("<name>", "<name><!-- <entity> -->").replace("IFCDOOR", "IFC<!-- - -->DOOR")],
  ["CDATA", SCHOOL.replace("Türblatt &amp; PVC", "Tür<![CDATA[blatt & ]]>PVC")],
  ["character references", SCHOOL.replaceAll("ü", "&#xFC;")],
])("a file with %s reads the same", (_, input) => {
  expect(meaningOf(input)).toEqual(meaningOf(SCHOOL));
  expect(diagnosticsOf(input)).toEqual([]);
  expect(parseIds(input).specifications[0].requirements[0]).toMatchObject({ line: 21, column: 9 });
});

test.each([
  ["", "required"],
  ['minOccurs="1" maxOccurs="unbounded"', "required"],
  ['minOccurs="0"', "optional"],
  ['minOccurs="0" maxOccurs="unbounded"', "optional"],
  ['minOccurs="0" maxOccurs="0"', "prohibited"],
])("<applicability %s> is %s", (occurs, cardinality) => {
  const [read] = parseIds(ids(specification(WALL, "", { occurs }))).specifications;
  expect(read).toMatchObject({ cardinality, diagnostics: [] });
});

describe("a fault in a specification", () => {
  const requiring = (facet: string): string => specification(WALL, facet);
  const named = (value: string): string => requiring(attribute("Name", value));

  test.each([
    [requiring("<atribute/>"), "error: <requirements> cannot hold <atribute>; did you mean attribute?"],
    [
      requiring(having('cardinalty="optional"', material())),
      "error: <material> has no attribute cardinalty; did you mean cardinality?",
    ],
    [requiring(having('__proto__="x"', material())), "error: <material> has no attribute __proto__"],
    [requiring("<constructor/>"), "error: <requirements> cannot hold <constructor>"],
    [requiring("<material>Oak</material>"), 'error: <material> cannot hold the text "Oak"'],
    [requiring("<attribute/>"), "error: <attribute> lacks <name>"],
    [requiring("<material><value/></material>"), "error: <value> lacks <simpleValue> or <restriction>"],
    [named("<simpleValue>a</simpleValue><simpleValue>b</simpleValue>"), "error: <value> can hold only one"],
    [
      requiring(having('cardinality="Optional"', material())),
      "error: cardinality must be required, optional or prohibited",
    ],
    [requiring(having('cardinality="optional"', partOf(WALL))), "error: cardinality must be required or prohibited"],
    [specification(having('cardinality="prohibited"', material())), "error: cardinality must be required, not"],
    [requiring(partOf(WALL, "IFCRELCONNECTS")), "error: relation must be IFCRELAGGREGATES, "],
    [specification(""), "error: <applicability> needs at least one facet"],
    [specification(WALL + WALL), "error: <applicability> can hold only one <entity>"],
    [specification(WALL, "", { occurs: 'minOccurs="2" maxOccurs="5"' }), "error: minOccurs and maxOccurs must be"],
    [specification(WALL, "", { occurs: 'maxOccurs="0"' }), "error: minOccurs and maxOccurs must be"],
    [named(pattern("a(b")), 'error: at character 2 of the pattern "a(b"'],
    [named(restriction({ length: "-1" })), 'error: length must be a whole number from 0, not "-1"'],
    [named(restriction({ minInclusive: ["1", "2"] })), "error: <restriction> can hold only one <minInclusive>"],
    [named(restriction({ pattern: "a", assertion: "b" })), "error: <restriction> cannot hold <assertion>"],
    [named(pattern("a\\/b")), "warning: at character 2 of the pattern"],
    [named(restriction({})), "warning: this restriction is empty"],
    [named(restriction({ length: 1 }, "strng")), 'warning: unknown base "xs:strng"; did you mean string?'],
    [requiring(property("A", "B", "IfcLabel")), 'warning: dataType should be in upper case: "IFCLABEL"'],
    [specification(entity("IFCWALL", "")), "warning: an empty predefinedType is read as none"],
    [specification(material() + WALL), "warning: IDS puts <entity> before <material>"],
    [specification(WALL, "", { occurs: 'maxOccurs="1"' }), "warning: IDS cannot limit the number of instances"],
    [specification(WALL, "", { ifcVersion: "IFC2x3" }), 'warning: unknown ifcVersion "IFC2x3"; did you mean IFC2X3?'],
  ])("case %# is reported", (xml, expected) => {
    expect(diagnosticsOf(ids(xml))).toEqual([expect.stringContaining(expected)]);
  });

  test("has its place, and leaves the others whole", () => {
    const { specifications } = parseIds(ids(`${requiring("  <oops/>")}\n${requiring(material())}`), { file: "a.ids" });
    expect(specifications.map(({ diagnostics }) => diagnostics)).toMatchObject([
      [{ file: "a.ids", line: 5, column: 3, sourceLine: "  <oops/></requirements></specification>" }],
      [],
    ]);
  });
});

test.each([
  [SCHOOL.replace("bim@example.com", "Kim"), 'warning: <author> should be an email address, not "Kim"'],
  [SCHOOL.replace("2024-06-30", "30.6.2024"), "warning: <date> should be a date"],
  [SCHOOL.replace(/<title>.*/, ""), "warning: an IDS should have an <info> with a <title>"],
  [SCHOOL.replace(/xmlns="\S+"/, ""), "warning: <ids> should be in the namespace"],
  [ids(specification(WALL)).replace("1.0/ids.xsd", "mine.xsd"), "is of no known version"],
])("fault %# of the heading is a warning", (xml, expected) => {
  expect(diagnosticsOf(xml)).toEqual([expect.stringContaining(expected)]);
});

describe("a draft", () => {
  const drafted = having(
    'minOccurs="0" maxOccurs="unbounded"',
    specification(
      WALL + partOf("<entity><simpleValue>IFCSITE</simpleValue></entity>", "IfcRelAggregates"),
      having('measure="IfcLabel" minOccurs="1" maxOccurs="1"', property("A", "B")).replaceAll("baseName", "name") +
        having('datatype="IFCREAL"', property("A", "C")) +
        having('minOccurs="0" maxOccurs="0"', material()),
      { occurs: "", ifcVersion: "IFC4X3" },
    ),
  );

  test("is read where it means the same", () => {
    const current = specification(
      WALL + partOf(entity("IFCSITE"), "IFCRELAGGREGATES"),
      property("A", "B", "IFCLABEL") + property("A", "C", "IFCREAL") + having('cardinality="prohibited"', material()),
      { occurs: 'minOccurs="0"', ifcVersion: "IFC4X3_ADD2" },
    );
    expect(meaningOf(ids(drafted, "0.9.6"))).toEqual(meaningOf(ids(current)));
    expect(diagnosticsOf(ids(drafted, "0.9.6"))).toEqual([
      expect.stringContaining("warning: this is the draft IDS 0.9.6"),
    ]);
  });

  test.each([
    [having('minOccurs="0"', attribute("Name", "A")), "an optional facet"],
    [partOf(WALL, "IFCRELVOIDSELEMENT"), "the relation IFCRELVOIDSELEMENT"],
    [having('measure="Length"', property("A", "B")), 'measure="Length"'],
  ])("is refused by name for %s", (facet, what) => {
    expect(diagnosticsOf(ids(specification(WALL, facet), "0.9.3"))[1]).toContain(
      `error: ${what} of the draft IDS 0.9.3 has no equal`,
    );
  });

  test("is named in any other error too", () => {
    expect(diagnosticsOf(ids(specification(WALL, "<partOf/>"), "0.9.3"))[1]).toBe(
      "error: <partOf> lacks <entity> (reading the draft IDS 0.9.3 as IDS 1.0)",
    );
  });

  test("has its spellings pointed out in a file that claims to be 1.0", () => {
    expect(diagnosticsOf(ids(specification(WALL, classification())))).toEqual([
      expect.stringContaining("warning: a classification without <system> is from the drafts 0.9.x"),
    ]);
  });
});

test.each([
  ["no text", "", "1:1: error: there is no XML element"],
  ["a model", "ISO-10303-21;", "1:1: error: this is not well-formed XML"],
  ["half a file", SCHOOL.slice(0, 1000), "the file ends inside"],
  ["other XML", "\n <html/>", "2:2: error: this is no IDS"],
  ["no specification", ids(""), "needs at least one <specification>"],
  [
    "a misspelt specification",
    ids("<specifcation/>"),
    "3:1: error: <specifications> cannot hold <specifcation>; did you mean",
  ],
  ["an older draft", ids(specification(WALL)).replace("1.0/ids.xsd", "ids_05.xsd"), "this is IDS 0.5; only"],
  ["a later version", ids(specification(WALL), "2.0"), "this is IDS 2.0; only"],
  ["bytes of another encoding", Buffer.from(SCHOOL, "latin1"), "input.ids:4:"],
  ["an entity of a DTD", `<!DOCTYPE ids [<!ENTITY a "b">]>${ids(specification(material("&a;")))}`, "not expanded"],
  ["deep nesting", "<ids>".repeat(65), "nested more than 64 deep"],
  ["too much", " ".repeat(16 * 2 ** 20 + 1), "larger than 16 MiB"],
])("%s is refused as a whole", (_, input, message) => {
  expect(() => parseIds(input)).toThrow(IdsError);
  expect(() => parseIds(input)).toThrow(message);
});
