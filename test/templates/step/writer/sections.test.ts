import { expect, test } from "@jest/globals";
import { HEADER_RECORDS, readShop } from "../shop.js";
import { saved } from "./contents.js";

const HEAD = `ISO-10303-21;HEADER;${HEADER_RECORDS.join("").replace("'SHOP'", "'SHOP','YARD'")}ENDSEC;`;
const END = "END-ISO-10303-21;";
const SHOP = "DATA('a',('SHOP'));#1=TEXT('');";
const YARD = "DATA('b',('YARD'));#2=CRANE();";

function withNewRecord(sections) {
  const model = readShop(HEAD + sections);
  model.create("Whole", { Value: 0 });
  return saved(model).slice(HEAD.length).replaceAll("\n", "");
}

test.each([
  ["an entity in another file", "REFERENCE;#7=<other.stp#p>;ENDSEC;", 8],
  ["a value in another file", "REFERENCE;@7=<other.stp#p>;ENDSEC;", 8],
  ["one between two apostrophes", "REFERENCE;#2=<it's>;#7=<it's>;ENDSEC;", 8],
  ["an anchor's dangling target", "ANCHOR;<a>=#5;ENDSEC;", 6],
])("a new record does not take the id of %s", (_, section, id) => {
  expect(withNewRecord(`${section}${SHOP}ENDSEC;${END}`)).toBe(`${section}${SHOP}#${id}=WHOLE(0);ENDSEC;${END}`);
  expect(withNewRecord(section + END)).toBe(`${section}DATA;#${id}=WHOLE(0);ENDSEC;${END}`);
});

test.each([
  ["comes first", `${SHOP}|ENDSEC;${YARD}ENDSEC;${END}`],
  ["comes last", `${YARD}ENDSEC;${SHOP}|ENDSEC;${END}`],
  ["lacks its ENDSEC", `${SHOP}|${YARD}ENDSEC;${END}`],
  ["is followed by one that is cut off", `${SHOP}|ENDSEC;${YARD}`],
  ["is cut off after its head", `${YARD}ENDSEC;DATA('a',('shop { 1 0 }'));|`],
])("a new record goes into the section of its schema where that %s", (_, sections) => {
  expect(withNewRecord(sections.replace("|", ""))).toBe(sections.replace("|", "#3=WHOLE(0);"));
});

test("a new record gets a section of its own where all are of other schemas", () => {
  expect(withNewRecord(`${YARD}ENDSEC;${END}`)).toBe(
    `DATA('ifc-bindgen',('SHOP'));#3=WHOLE(0);ENDSEC;${YARD}ENDSEC;${END}`,
  );
});
