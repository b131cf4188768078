import { describe, expect, test } from "@jest/globals";
import { attribute, fileOf, readRecords, readShop, summary } from "./shop.js";

const raw = String.raw;
const utf8 = (text: string): string => Buffer.from(text).toString("latin1");

function readText(literal: string, encoding?: string): [unknown, string[]] {
  const model = readRecords(`#1=TEXT(${literal});\n#2=TEXT('next');`, { encoding });
  expect(attribute(model, 2)).toBe("next");
  return [attribute(model, 1), summary(model)];
}

describe("strings", () => {
  test.each([
    ["''", ""],
    ["'it''s'", "it's"],
    ["''''", "'"],
    [raw`'a\\b\\'`, "a\\b\\"],
    [raw`'T\X\FCr'`, "Tür"],
    [raw`'T\X2\00fc\X0\r'`, "Tür"],
    [raw`'T\S\|r'`, "Tür"],
    [utf8("'Tür'"), "Tür"],
    [utf8(raw`'ü\X\FC€` + "\ufffd'"), "üü€\ufffd"],
    [raw`'\X4\0001F3E0\X0\'`, "\u{1F3E0}"],
    [raw`'\X2\D83CDFE0\X0\'`, "\u{1F3E0}"],
    [raw`'\X2\FEFF0041\X0\'`, "\ufeffA"],
    [raw`'\PB\\S\9'`, "š"],
    [raw`'\PE\\S\P\PA\\S\P'`, "аÐ"],
    [raw`'\PG\\S\a\X\E1'`, "αá"],
    [raw`'\PI\\S\p'`, "ğ"],
    [raw`'\S\''`, "§"],
    [raw`'\S\', 3'`, "§, 3"],
    [raw`'\S\'''s'`, "§'s"],
    [raw`'\PB\\S\''`, "§"],
    [raw`'\X2\00FC\X0\\S\''`, "ü§"],
    [raw`'\S\\'`, "Ü"],
    [raw`'a\\S\\'`, "a\\S\\"],
    [raw`'a\X2\\X0\b\X4\\X0\c'`, "abc"],
    [raw`'\X\0A\X\80'`, "\n\x80"],
    ["'one\r\n two\nthree'", "one twothree"],
    ["'T\\X2\\00\nFC\\X\n0\\r'", "Tür"],
    ["'it'\n's'", "it's"],
    ["'/* no comment'", "/* no comment"],
    ["''');\n#9=TEXT(''x'');'", "');#9=TEXT('x');"],
    ["'ENDSEC; END-ISO-10303-21;'", "ENDSEC; END-ISO-10303-21;"],
  ])("%j is %j", (literal, text) => {
    expect(readText(literal)).toEqual([text, []]);
  });

  test.each([
    ["'T\xfcr \x80\x96'", "Tür €–"],
    [raw`'C:\new\temp'`, raw`C:\new\temp`],
    ["'C:\\'", "C:\\"],
    ["'C:\\S\\'", "C:\\S\\"],
    [raw`'a\X2\00FC'`, raw`a\X2\00FC`],
    [raw`'a\X2\00F\X0\'`, "a\\X2\\00F\\X0\\"],
    [raw`'\X4\00110000\X0\'`, "\\X4\\00110000\\X0\\"],
    [raw`'\X\F \X\FC'`, raw`\X\F ü`],
    [raw`'\PZ\a'`, raw`\PZ\a`],
    [raw`'\S\'' 3'`, "§ 3"],
  ])("%j keeps its text, with one warning", (literal, text) => {
    expect(readText(literal)).toEqual([text, ["warning syntax #1"]]);
  });

  test.each([
    [raw`'\S\d\S\n\S\l'`, undefined, "äîì"],
    [raw`'\S\d\S\n\S\l'`, "windows-1251", "дом"],
    ["'\xe4\xee\xec \\X2\\00FC\\X0\\'", "CP1251", "дом ü"],
    [raw`'T\X\9Fr'`, "macintosh", "Tür"],
    [raw`'T\X\9Fr'`, "Mac Roman", "Tür"],
    [raw`'\X\80'`, "windows-1252", "€"],
    [raw`'T\X\C3\X\BCr'`, "utf-8", "Tür"],
    ["'\x89\xc6\x83\x41'", "shift_jis", "家ア"],
    [raw`'\PB\\S\9'`, "windows-1251", "š"],
  ])("%j with the encoding %s is %j", (literal, encoding, text) => {
    expect(readText(literal, encoding)).toEqual([text, []]);
  });

  test("bytes that the named encoding lacks are reported", () => {
    expect(readText("'T\xfcr'", "utf-8")).toEqual(["T\ufffdr", ["warning syntax #1"]]);
  });

  test("text that is known to be Unicode is not decoded again by the encoding", () => {
    expect(attribute(readShop(fileOf(raw`#1=TEXT('ü\X\E4');`), { encoding: "windows-1251" }), 1)).toBe("üд");
  });

  test("an unknown encoding is refused by name", () => {
    expect(() => readRecords("", { encoding: "klingon" })).toThrow(/"klingon" is not known.*windows-1251/);
  });

  test("strings of a million characters read, plain and escaped", () => {
    expect(readText(`'${"x".repeat(1e6)}'`)[0]).toHaveLength(1e6);
    expect(readText(`'\\X2\\${"00FC".repeat(1e6)}\\X0\\'`)[0]).toHaveLength(1e6);
  });
});
