import { describe, expect, test } from "@jest/globals";
import { emptyModel } from "../../../templates/model/model.js";
import type { ReadInput } from "../../../templates/step/input.js";
import { ReadError } from "../../../templates/step/read-error.js";
import { HEADER_RECORDS, contents, fileOf, readRecords, readShop, shop, summary } from "./shop.js";

const clean = fileOf(
  "#1=BOLT('T\u00fcr \u{1F3E0}',1.5,#2);\n#2=BOLT('/*',$,$);\n#3=PICK(LENGTH(2.));\n#4=POINT((0.,1.));",
);
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
const between = (filler: string): string => clean.replace(/'[^']*'|[#\w.-]+|\S/gu, (token) => token + filler);
const [DESCRIPTION, NAME, SCHEMA] = HEADER_RECORDS;

describe("a file as people save it", () => {
  test.each<[string, ReadInput]>([
    ["UTF-8", Buffer.from(clean)],
    ["an ArrayBuffer", Uint8Array.from(Buffer.from(clean)).buffer],
    ["part of a buffer", Buffer.from(`xx${clean}yy`).subarray(2, -2)],
    ["a byte order mark", Buffer.from(`\ufeff${clean}`)],
    ["a byte order mark in a string", `\ufeff${clean}`],
    ["UTF-16LE", utf16(`\ufeff${clean}`)],
    ["UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16LE without a mark", utf16(clean)],
    ["UTF-16BE without a mark", utf16(clean).swap16()],
    ["CR", clean.replaceAll("\n", "\r")],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["one long line", clean.replaceAll("\n", "")],
    ["lower-case keywords", clean.replace(/'[^']*'|([A-Z]+)/g, (all, word) => (word ? all.toLowerCase() : all))],
    ["line breaks between all tokens", between("\r\n\t")],
    ["comments between all tokens", between("/* it's; #9=TEXT('x'); * / */")],
    ["a comment first", `\n/* made by hand */\n${clean}`],
    ["padding after the end", `${clean}\0\0\x1a`],
    [
      "two data sections",
      clean.replace("DATA;", "DATA('a',('SHOP'));").replace("#3=", "ENDSEC;DATA('b',('SHOP'));#3="),
    ],
    ["an object identifier", clean.replace("'SHOP'", "'shop { 1 0 10303 }'")],
    ["a further header record", clean.replace("ENDSEC;", "FILE_POPULATION('SHOP','x',$);ENDSEC;")],
  ])("%s reads as the clean file does", (_, input) => {
    const [model, expected] = [readShop(input, { strict: true }), readShop(clean)];
    expect(contents(model)).toEqual(contents(expected));
    expect({ ...model.header, schemaIdentifiers: [] }).toEqual({ ...expected.header, schemaIdentifiers: [] });
    expect([model.size, model.problems]).toEqual([4, []]);
  });

  test.each(["\n", "\r", "\r\n"])("lines that end in %j are counted", (end) => {
    const records = Array.from({ length: 300 }, (_, index) => `#${index + 1}=REAL($);`).join("\n");
    const { problems } = readShop(fileOf(records).replaceAll("\n", end));
    expect(problems.map(({ line }) => line)).toEqual(Array.from({ length: 300 }, (_, index) => index + 8));
  });

  test.each([
    ["no first line", clean.replace("ISO-10303-21;", ""), "error syntax"],
    ["no HEADER", clean.replace("HEADER;", ""), "error syntax"],
    ["no ; after HEADER", clean.replace("HEADER;", "HEADER"), "error syntax"],
    ["no end of the header", clean.replace("ENDSEC;", ""), "error syntax"],
    ["no DATA", clean.replace("DATA;", ""), "error syntax"],
    ["no end of the data", clean.replace("ENDSEC;\nEND", "END"), "error syntax"],
    ["a note after the end", `${clean}Sent from my phone`, "warning syntax"],
    ["a second file after the end", clean + clean, "error syntax"],
    ["an anchor section", clean.replace("DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;"), "warning syntax"],
  ])("with %s it reads, with one problem", (_, input, problem) => {
    expect(contents(readShop(input))).toEqual(contents(readShop(clean)));
    expect(summary(readShop(input))).toEqual([problem]);
  });
});

describe("the header", () => {
  test("is typed", () => {
    expect(readShop(clean).header).toEqual({
      description: ["stock"],
      implementationLevel: "2;1",
      name: "shop.stp",
      timeStamp: "2026-01-02T03:04:05",
      author: ["Ann"],
      organization: ["Acme", "Tools"],
      preprocessorVersion: "pre",
      originatingSystem: "system",
      authorization: "boss",
      schemaIdentifiers: ["SHOP"],
    });
  });

  test.each<[string, string, object]>([
    [",'boss'", "", { authorization: undefined }],
    ["'boss'", "'boss',''", {}],
    ["('Ann')", "$", { author: [] }],
    ["('Ann')", "(4)", { author: [] }],
    ["('Ann')", "'Ann'", { author: [] }],
    ["'shop.stp'", "$", { name: undefined }],
    ["'shop.stp'", "#1", { name: undefined }],
    ["'shop.stp'", "'Bob's'", { name: "Bob's" }],
    ["'boss');", "'boss')", {}],
    ["'boss');", "'boss';", {}],
    ["(('SHOP'))", "('SHOP')", {}],
    [DESCRIPTION, "", { description: [], implementationLevel: undefined }],
    [SCHEMA, SCHEMA + NAME.replace("shop", "other"), {}],
  ])("with %s as %s has one error, and the rest", (good, bad, changed) => {
    const model = readShop(clean.replace(good, () => bad));
    expect(model.header).toEqual({ ...readShop(clean).header, ...changed });
    expect([model.size, summary(model)]).toEqual([4, ["error header"]]);
  });

  test("of a new model is complete", () => {
    const { header, problems } = emptyModel(shop);
    expect(
      Object.values(header).filter((value) => value === undefined || (Array.isArray(value) && !value.length)),
    ).toEqual([]);
    expect([header.schemaIdentifiers, problems]).toEqual([["SHOP"], []]);
  });
});

describe("a refusal", () => {
  const utf32 = Buffer.from(Uint32Array.from("\ufeffISO-10303-21;", (c) => c.charCodeAt(0)).buffer);

  test.each<[ReadInput, RegExp]>([
    [" \n", /empty/],
    ["PK\x03\x04rest", /zip archive. Unzip it/],
    [Uint8Array.of(0x1f, 0x8b, 8, 0), /gzip/],
    ['<?xml version="1.0"?>', /XML/],
    ["<!DOCTYPE html>", /web page/],
    ["version https://git-lfs.example/spec/v1\n", /git lfs pull/],
    ["models/house.stp", /file's contents/],
    [utf32, /UTF-32/],
    ["Dear Sir,\n\x1b[2J", /not a STEP file: it starts with "Dear Sir, \?\[2J"/],
    [
      clean.replace("'SHOP'", "'FARM'"),
      /^Line 5: The file's schema is FARM, but these bindings are for Shop.*ignoreSchema/,
    ],
  ])("names the cause and the way out (%#)", (input, message) => {
    expect(() => readShop(input)).toThrow(ReadError);
    expect(() => readShop(input)).toThrow(message);
  });

  test("of what is no file says what was expected", () => {
    expect(() => readShop(Promise.resolve("") as never)).toThrow(/Uint8Array.*got Promise/);
  });

  test("of another schema becomes a warning with ignoreSchema", () => {
    const model = readShop(clean.replace("'SHOP'", "'FARM'"), { ignoreSchema: true, strict: true });
    expect([model.size, summary(model)]).toEqual([4, ["warning header"]]);
  });

  test("by strict is for the first error, and not for a warning", () => {
    const read = (): unknown => readRecords("#1=REAL(5);\n#2=LINK(#9);\n#3=WIDGET();", { strict: true });
    expect(read).toThrow(/^Line 9: Link #2: Value: #9 is not in the file. Read without/);
    expect(read).toThrow(expect.objectContaining({ name: "ReadError", line: 9 }));
  });
});
