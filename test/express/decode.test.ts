import { expect, test } from "@jest/globals";
import { decodeSchemaText } from "../../express/decode.js";

const TEXT = "SCHEMA s; (* Tür € *)";
const utf16le = (text: string): Buffer => Buffer.from(text, "utf16le");
const windows1252 = Buffer.from("SCHEMA s; (* T\xfcr \x80 *)", "latin1");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a byte order mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16le(TEXT)],
  ["UTF-16LE with a byte order mark", utf16le(`\uFEFF${TEXT}`)],
  ["UTF-16BE", utf16le(TEXT).swap16()],
  ["UTF-16BE with a byte order mark", utf16le(`\uFEFF${TEXT}`).swap16()],
  ["Windows-1252", windows1252],
  ["Windows-1252 after a UTF-8 byte order mark", Buffer.concat([Buffer.from("\uFEFF"), windows1252])],
])("decodes %s", (_name, bytes) => {
  expect(decodeSchemaText(bytes)).toBe(TEXT);
});

test.each(["", "a", "a\r\nb"])("keeps %j as it is", (text) => {
  expect(decodeSchemaText(Buffer.from(text))).toBe(text);
});
