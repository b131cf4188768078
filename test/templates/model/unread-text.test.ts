import { describe, expect, test } from "@jest/globals";
import { readRecords } from "../step/shop.js";
import { savedRecords, valuesIn } from "../step/writer/contents.js";

const BOLTS = "#2=BOLT('a',$,$);#3=BOLT('b',$,$);";

describe.each([
  ["a list of numbers with a bad one", "#1=GRID(((1),(-1.#IND),(3)));", () => [1]],
  ["a tuple of the wrong size", "#1=POINT((1.,2.,3.,4.));", () => 1],
  ["a single value in the place of a list", "#1=CRATE(#2);", (model) => model.get(2)],
  ["a list that lacks a comma", "#1=CRATE((#2,#3 #3));", (model) => model.get(2)],
  ["a list that is not closed", "#1=CRATE((#2,#3;", (model) => model.get(2)],
])("%s", (_, record, itemOf) => {
  test.each(["add", "discard"])("refuses %s, and stays", (edit) => {
    const model = readRecords(record + BOLTS);
    expect(() => model[edit](model.get(1), "Value", itemOf(model))).toThrow(
      /#1\.Value on line 8 could not be read.*assign the whole attribute/,
    );
    expect(savedRecords(model)).toBe(record + BOLTS);
  });
});

test.each(["$", "*", ""])("an aggregate that the file gives as '%s' takes items", (mark) => {
  const model = readRecords(`#1=GRID(${mark});`);
  model.add(model.get(1), "Value", [1]);
  expect(savedRecords(model)).toBe("#1=GRID(((1)));");
});

test("an aggregate that could not be read takes items once it is assigned", () => {
  const model = readRecords("#1=GRID(((1),(x)));");
  model.get(1).Value = [[1]];
  model.add(model.get(1), "Value", [2]);
  expect(savedRecords(model)).toBe("#1=GRID(((1),(2)));");
});

test("detach does not rebuild a list that lacks a comma", () => {
  const records = `#1=CRATE((#2,#3,'x' 'y'));${BOLTS}`;
  const model = readRecords(records);
  expect(() => model.remove(model.get(2), { detach: true })).toThrow("Crate #1.Value: it was read in part");
  expect(savedRecords(model)).toBe(records);
});

test.each([
  ["itself", "#1=BOLT('first',$,$);\n#1=BOLT('second',$,$);", "it shares"],
  ["what would go with it", "#1=BOLT('a',$,$);#2=LINK(#1);\n#2=TEXT('');", "Link #2 would go with it, but shares"],
])("a removal is refused where a later record has the id of %s", (_, records, message) => {
  const model = readRecords(records);
  expect(() => model.remove(model.get(1), { detach: true })).toThrow(`${message} its id with the record on line 9`);
  expect(savedRecords(model)).toBe(records);
});

test("the old text of a fixed record does not close an earlier comment", () => {
  const model = readRecords("#1=TEXT(/*'a');\n#2=TEXT('b');\n#3=BOLT(c',1.,$);\n#4=TEXT('d');");
  model.get(3).Name = "c";
  const records = savedRecords(model);
  expect(records).toContain(String.raw`#3=BOLT('c',1.,$); was '\X\233\X\3DBOLT\X\28c\X\27,1.,$\X\29\X\3B';`);
  expect(valuesIn(readRecords(records))).toEqual(valuesIn(model));
});

test("values that damage has moved do not come alive when their record is fixed", () => {
  const model = readRecords("#1=BOLT('a',1. 2.,#2,$);#2=BOLT('b',$,$);");
  model.get(1).Name = "c";
  expect(savedRecords(model)).toBe("#1=BOLT('c',$,$,$); /* was: #1=BOLT('a',1. 2.,#2,$); */#2=BOLT('b',$,$);");
});
