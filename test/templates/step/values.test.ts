import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { attribute, readRecords, summary } from "./shop.js";

function readValue(record: string): [unknown, string[]] {
  const model = readRecords(`#1=${record};\n#2=BOLT('m8',$,$);\n#3=TEXT('x');`);
  return [attribute(model, 1), summary(model)];
}

const bits = (bitLength: number, ...bytes: number[]): object => ({ bytes: Uint8Array.from(bytes), bitLength });

describe("values", () => {
  test.each<[string, unknown]>([
    ["REAL(+1.)", 1],
    ["REAL(-0.)", -0],
    ["REAL(1.5E-003)", 0.0015],
    ["WHOLE(-007)", -7],
    ["AMOUNT(25)", 25],
    ["AMOUNT(2.5)", 2.5],
    ["FLAG(.F.)", false],
    ["MAYBE(.U.)", "UNKNOWN"],
    ["PAINT(.RED.)", "Red"],
    ['BITS("0")', bits(0)],
    ['BITS("31")', bits(1, 0x80)],
    ['BITS("23B")', bits(6, 0xec)],
    ['BITS("092A")', bits(12, 0x92, 0xa0)],
    ['BITS("15555")', bits(15, 0xaa, 0xaa)],
    ["PICK(LENGTH(2.))", { $type: "Length", value: 2 }],
    ["PICK(NEST((COLOUR(.GREEN.))))", { $type: "Nest", value: [{ $type: "Colour", value: "GREEN" }] }],
    ["GRID(((1,2),(3)))", [[1, 2], [3]]],
    ["GAPS((1,$,3))", [1, undefined, 3]],
    ["CRATE(())", []],
    ["NAMED('longer than its width')", "longer than its width"],
  ])("%s reads without a problem", (record, value) => {
    expect(readValue(record)).toEqual([value, []]);
  });

  test.each([
    ["REAL(5)", 5],
    ["WHOLE(4.)", 4],
    ["REAL(1e-3)", 0.001],
    ["REAL(1.e3)", 1000],
    ["REAL(1E3)", 1000],
    ["REAL(.5)", 0.5],
    ["REAL(-.5E1)", -5],
    ["WHOLE(9007199254740993)", 9007199254740992],
    ["POINT((1,2,3))", [1, 2, 3]],
  ])("%s reads with one warning", (record, value) => {
    expect(readValue(record)).toEqual([value, ["warning syntax #1"]]);
  });

  test.each([
    ["WHOLE(4.5)", 4.5],
    ["NAMED(LABEL('x'))", "x"],
  ])("%s fits its TypeScript type, so it reads, with an error", (record, value) => {
    expect(readValue(record)).toEqual([value, ["error attribute #1"]]);
  });

  test.each([
    ...["1.#INF", "-1.#IND", "nan", "-inf", "1.E999", "1.2.3", "1.E", "-", ".", "0x10", "'1'"].map((n) => `REAL(${n})`),
    ...["$", "*", "(1.)", "#2", ".T."].map((value) => `REAL(${value})`),
    ...["FLAG(.U.)", "FLAG(.TRUE.)", "PAINT(.BLUE.)", "PAINT('RED')", "PAINT(RED)", "TEXT(5)", 'TEXT("0")'],
    ...['BITS("4F")', 'BITS("1")', 'BITS("0G")', 'BITS("")', 'BITS("0F)'],
    ...["PICK(UNCHOSEN(1))", "PICK(NOTHING(1))", "PICK(LENGTH('1'))", "PICK(LENGTH($))", "PICK(#3)"],
    ...["PICK(LENGTH())", "PICK(LENGTH(1.,2.))", "PICK(LENGTH)", "PICK(COLOUR(.BLUE.))", "LINK(#3)", "LINK(#)"],
    ...["POINT((1.))", "POINT((1.,2.,3.,4.))", "POINT((1.,nan,3.))", "POINT((1.,$,3.))", "POINT((1.,2.,))"],
    ...["POINT(1.)", "GRID(((1),2))", "GRID(((1),('x')))", "GAPS((1,2))"],
  ])("%s is undefined, with an error on that attribute", (record) => {
    expect(readValue(record)).toEqual([undefined, ["error attribute #1"]]);
    expect(readRecords(`#1=${record};#2=BOLT('m8',$,$);#3=TEXT('x');`).problems[0]?.attribute).toBe("Value");
  });

  test("an aggregate of entities keeps its good members", () => {
    const model = readRecords("#1=CRATE((#9,#2,#3,$,#4));#2=BOLT('a',$,$);#3=TEXT('x');#4=BOLT('b',$,#2);");
    expect(attribute(model, 1)).toHaveLength(2);
    expect(JSON.stringify(attribute(model, 1))).toMatch(/"a".*"b"/);
    expect(model.problems.map(({ kind, message }) => `${kind} ${message}`)).toEqual([
      "reference Value: #9 is not in the file",
      "attribute Value: expected Item, found Text #3",
      "attribute Value: expected a reference to Item, found $",
    ]);
    expect(attribute(model, 4, "Mate")).toBe(model.get(2));
  });

  test("a long list of faults makes a short list of problems", () => {
    const { problems } = readRecords(`#1=CRATE((${"#9,".repeat(5000)}#9));`);
    expect(problems).toHaveLength(11);
    expect(problems.at(-1)?.message).toMatch(/more faults/);
  });

  test("arrays and tagged values are frozen at every depth", () => {
    const isFrozen = (value: unknown): boolean =>
      typeof value !== "object" || (Object.isFrozen(value) && Object.values(value ?? {}).every(isFrozen));
    expect(isFrozen(readValue("PICK(NEST((NEST(()),LABEL('x'))))")[0] ?? {})).toBe(true);
  });

  test.each([
    ["brackets", `GRID(${"(".repeat(1e5)}${")".repeat(1e5)})`, /found a list/],
    ["a select that holds itself", `PICK(${"NEST((".repeat(1e5)}${"))".repeat(1e5)})`, /nested more than/],
  ])("deep nesting of %s is a diagnostic", (_, record, message) => {
    const model = readRecords(`#1=${record};#2=TEXT('next');`);
    expect(model.problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
    expect(attribute(model, 2)).toBe("next");
  });

  test("numbers decode exactly as Number() does", () => {
    const written = fc.oneof(
      fc.stringMatching(/^[+-]?\d{1,20}\.\d{0,20}(E[+-]?\d{1,2})?$/),
      fc.stringMatching(/^-?\d{1,3}\.\d{12,16}$/),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential().toUpperCase()),
    );
    const texts = fc.sample(written, { seed: 21, numRuns: 20_000 });
    const model = readRecords(texts.map((text, index) => `#${index + 1}=REAL(${text});`).join("\n"));
    expect(texts.filter((text, index) => !Object.is(attribute(model, index + 1), Number(text)))).toEqual([]);
  });
});
