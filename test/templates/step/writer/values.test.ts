import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { emptyModel, StoredModel } from "../../../../templates/model/model.js";
import { writeModel } from "../../../../templates/step/writer/write.js";
import { attribute, readShop, shop } from "../shop.js";
import { saved, savedRecords } from "./contents.js";

function holding(entity: string, Value: unknown) {
  const model = emptyModel(shop);
  model.create(entity, { Value });
  return model;
}

test.each([
  ["Real", 5, "5."],
  ["Real", -0, "-0."],
  ["Real", 0.1 + 0.2, "0.30000000000000004"],
  ["Real", 1e21, "1.E21"],
  ["Real", -1.5e-7, "-1.5E-7"],
  ["Real", 5e-324, "5.E-324"],
  ["Amount", 3, "3."],
  ["Whole", -12, "-12"],
  ["Whole", 1e21, "1000000000000000000000"],
  ["Text", "');#9=", "''');#9='"],
  ["Text", "C:\\new\n", "'C:\\\\new\\X2\\000A\\X0\\'"],
  ["Text", "üß🏠", "'\\X2\\00FC00DF\\X0\\\\X4\\0001F3E0\\X0\\'"],
  ["Text", "UNKNOWN", "'UNKNOWN'"],
  ["Maybe", "UNKNOWN", ".U."],
  ["Flag", false, ".F."],
  ["Paint", "Red", ".RED."],
  ["Bits", { bytes: new Uint8Array(), bitLength: 0 }, '"0"'],
  ["Bits", { bytes: Uint8Array.of(0b11101100), bitLength: 6 }, '"23B"'],
  ["Pick", { $type: "Nest", value: [{ $type: "Length", value: 2 }] }, "NEST((LENGTH(2.)))"],
  ["Gaps", [1, undefined, 3], "(1,$,3)"],
  ["Grid", [[1], [2, 3]], "((1),(2,3))"],
])("%s %j is written as %s", (entity, value, text) => {
  expect(savedRecords(holding(entity, value))).toBe(`#1=${entity.toUpperCase()}(${text});`);
});

test("a redeclared attribute is *", () => {
  const model = emptyModel(shop);
  model.create("StandardBolt", { Name: "M8" });
  expect(savedRecords(model)).toBe("#1=STANDARDBOLT('M8',*,$);");
});

const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const tricky = fc.constantFrom(
  "'",
  "\\",
  "\\S\\",
  "\\X2\\",
  "\\X0\\",
  "');#9=",
  "/*",
  "*/",
  "\r\n",
  "🏠",
  "\ud83c",
  "a",
);
const binaries = fc.array(fc.integer({ min: 0, max: 1 }), { maxLength: 40 }).map((bits) => {
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  bits.forEach((bit, index) => (bytes[index >> 3] |= bit << (7 - (index & 7))));
  return { bytes, bitLength: bits.length };
});

test.each([
  ["Text", fc.string({ unit: fc.oneof(codeUnit, tricky) })],
  ["Real", fc.double({ noNaN: true, noDefaultInfinity: true })],
  ["Amount", fc.integer().map((number) => number / 1000)],
  ["Whole", fc.maxSafeInteger()],
  ["Bits", binaries],
])("a random %s survives a save as legal ASCII", (entity, values) => {
  const survives = (value: unknown): void => {
    const model = holding(entity, value);
    const again = readShop(writeModel(model), { encoding: "windows-1251" });
    expect([attribute(again, 1), again.size, again.problems]).toEqual([value, 1, []]);
    expect(saved(model)).toMatch(/^[ -~\n]*$/);
  };
  fc.assert(fc.property(values, survives), { seed: 4, numRuns: 400 });
});

test("a store takes given ids and unchecked values, which may come later", () => {
  const model = emptyModel(shop);
  const store = StoredModel.storeOf(model);
  const values: unknown[] = [];
  store.create(shop.kind("Link"), values, 70);
  values[0] = store.create(shop.kind("Bolt"), [], 3);
  model.create("Text", { Value: "" });
  expect(savedRecords(model)).toBe("#70=LINK(#3);\n#3=BOLT($,$,$);\n#71=TEXT('');");
  expect(() => store.create(shop.kind("Bolt"), [], 3)).toThrow("#3 is not a free id");
  store.create(shop.kind("Real"), [NaN]);
  expect(() => writeModel(model)).toThrow("Real #72.Value: NaN cannot be written");
});
