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
    [raw`'\X\0A\X\09\X\A0'`, "\n\t\xa0"],
    [raw`'a\N\b\F\c'`, "abc"],
    [raw`'a\N\\S\''`, "a§"],
    [raw`'a\\N\\b'`, "a\\N\\b"],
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
    ["'\x95\\\x8e\xa6'", "shift_jis", "表示"],
    ["'\x95\\'", "sjis", "表"],
    ["'\x95\\\\\x8e\xa6'", "shift_jis", "表示"],
    ["'\x95\\\\\\a'", "shift_jis", "表\\a"],
    ["'\x95\\N\x95\\X\\\\41'", "shift_jis", "表N表X\\41"],
    ["'\x95\n\\\\X2\\00FC\\X0\\'", "shift_jis", "表ü"],
    ["'\x95\\\\S\\''", "shift_jis", "表ｧ"],
    ["'\xb1\\\\\x88\x9f\\\\'", "shift_jis", "ｱ\\亜\\"],
    ["'\xb3\\\xa5\\'", "big5", "許功"],
    ["'\x81\\'", "gbk", "乗"],
    ["'\x81\\\x81\x30\x81\x30\x81\\'", "gb18030", "乗\x80乗"],
    ["'\x1b$B%\\$'\x1b(B''s'", "iso-2022-jp", "ボぇ's"],
    ["'\x1b$B$''\x1b(B'", "iso-2022-jp", "ぇ"],
  ])("%j with the encoding %s is %j", (literal, encoding, text) => {
    expect(readText(literal, encoding)).toEqual([text, []]);
  });

  test.each([raw`'caf\X\8E'`, raw`'caf\X\8e'`])("the control code in %s suggests an encoding", (literal) => {
    expect(readText(literal)).toEqual(["caf\x8e", ["warning syntax #1"]]);
    expect(readRecords(`#1=TEXT(${literal});`).problems[0].message).toMatch(/control code.*encoding.*macintosh/);
    expect(readText(literal, "macintosh")).toEqual(["café", []]);
  });

  test("a lone backslash among wide characters is still reported", () => {
    expect(readText("'\x95\\a\\b'", "shift_jis")).toEqual(["表a\\b", ["warning syntax #1"]]);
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
