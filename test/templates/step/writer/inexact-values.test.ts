import { describe, expect, test } from "@jest/globals";
import { copyEntity } from "../../../../templates/model/copy.js";
import { emptyModel } from "../../../../templates/model/model.js";
import { HEADER_RECORDS, fileOf, readRecords, readShop, shop, summary } from "../shop.js";
import { saved, savedRecords } from "./contents.js";

const UTF_8 = { encoding: "utf-8" };

describe.each([
  ["a large integer", "#1=WHOLE(9007199254740993);"],
  ["a negative one in a NUMBER", "#1=AMOUNT(-123456789012345678901234567890);"],
  ["two that read as one number", "#1=GRID(((9007199254740992,1),(9007199254740993,9007199254740992)));"],
  ["one that is written as a real", "#1=WHOLE(9007199254740993.);", "#1=WHOLE(9007199254740993);"],
  ["one in the place of a real", "#1=PICK(LENGTH(9007199254740993));", "#1=PICK(LENGTH(9007199254740993.));"],
  ["a real too small for a double", "#1=POINT((0.,1.5E-400));"],
  ["undecodable bytes", "#1=PICK(NEST((LABEL('a\xff'),LABEL('a\xfe'))));"],
  ["an undecodable escape", "#1=TEXT('\\X\\FF');"],
  ["a replacement character that is meant", "#1=TEXT('\xef\xbf\xbd');", "#1=TEXT('\\X2\\FFFD\\X0\\');"],
])("%s", (_, record, printed = record) => {
  test("is kept by normalize", () => {
    expect(savedRecords(readRecords(record, UTF_8), { normalize: true })).toBe(printed);
  });

  test("is kept by a copy, and by a copy of that", () => {
    const [first, second] = [emptyModel(shop), emptyModel(shop)];
    copyEntity(copyEntity(readRecords(record, UTF_8).get(1), first), second);
    expect([savedRecords(first), savedRecords(second)]).toEqual([printed, printed]);
  });

  test("is kept when its attribute is assigned the same value", () => {
    const model = readRecords(record, UTF_8);
    const { Value } = model.get(1);
    model.get(1).Value = Value;
    expect(savedRecords(model)).toBe(printed);
  });
});

test("an aggregate keeps such values while it gains and loses others", () => {
  const model = readRecords("#1=GRID(((9007199254740993),(2)));");
  model.add(model.get(1), "Value", [3]);
  model.discard(model.get(1), "Value", [2]);
  expect(savedRecords(model)).toBe("#1=GRID(((9007199254740993),(3)));");
});

test("another value takes their place", () => {
  const model = readRecords("#1=WHOLE(9007199254740993);#2=BOLT('\xff',$,$);", UTF_8);
  model.get(1).Value = 2 ** 60;
  model.get(2).Name = "b";
  expect(savedRecords(model)).toBe("#1=WHOLE(1152921504606846976);#2=BOLT('b',$,$);");
});

test("they are kept beside an attribute that cannot be read", () => {
  const model = readRecords("#1=bolt('\xff',1,#9);", UTF_8);
  expect(savedRecords(model, { normalize: true })).toBe("#1=bolt('\xff',1.,#9);");
});

test("the header keeps its undecodable bytes", () => {
  const header = HEADER_RECORDS.map((record) => record.replace("Ann", "A\xffn"));
  const model = readShop(Buffer.from(fileOf("", header), "latin1"), UTF_8);
  expect(saved(model, { normalize: true })).toContain("('A\xffn')");
  model.header = { author: [...model.header.author, "Bob"] };
  expect(saved(model)).toContain("('A\xffn','Bob')");
});

test("a real that is read as 0 gets a warning, and a long zero gets none", () => {
  expect(summary(readRecords("#1=REAL(1.E-400);#2=REAL(0.000000E+12);"))).toEqual(["warning syntax #1"]);
});
