import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { emptyModel, StoredModel } from "../../../../templates/model/model.js";
import { writeModel, writeModelChunks } from "../../../../templates/step/writer/write.js";
import { attribute, fileOf, HEADER_RECORDS, readRecords, readShop, shop, summary } from "../shop.js";
import { saved, savedRecords, valuesIn } from "./contents.js";

describe("an edited record", () => {
  test.each([
    ["#1 = bolt ( 'a' /* why */ , 1.50 , $ ) ;", "#1 = bolt ( 'a' /* why */ , 2. , $ ) ;"],
    ["#1=BOLT(nan,1.#INF,#99,'surplus');", "#1=BOLT(nan,2.,#99,'surplus');"],
    ["#1=BOLT('a',,$);", "#1=BOLT('a',2.,$);"],
    ["#1=BOLT(.A.);", "#1=BOLT(.A.,2.,$);"],
    ["#1=(BOLT(1.,#99)ITEM('a'));", "#1=(BOLT(2.,#99)ITEM('a'));"],
    ["#1=BOLT('Bob's',1.,#99);", "#1=BOLT('Bob''s',2.,#99); /* was: #1=BOLT('Bob's',1.,#99); */"],
    ["#1=BOLT('a',/*c*/1.,#99)", "#1=BOLT('a',2.,#99); /* was: #1=BOLT('a',/*c* /1.,#99) */"],
  ])("%s becomes %s", (before, after) => {
    const model = readRecords(`${before}\n/* note */ #2=WHAT(1);`);
    model.get(1).Size = 2;
    expect(savedRecords(model)).toBe(`${after}\n/* note */ #2=WHAT(1);`);
  });

  test("keeps the unread items of an aggregate until it is assigned", () => {
    const model = readRecords("#1=CRATE((#2,#99,#3,#4));#2=BOLT('',$,$);#3=BOLT('',$,$);#4=WHAT();");
    const crate = model.get(1);
    const problems = () => StoredModel.storeOf(model).recordProblems(crate).length;
    model.discard(crate, "Value", model.get(2));
    model.remove(model.get(3), { detach: true });
    model.add(crate, "Value", model.get(2));
    expect([savedRecords(model), problems()]).toEqual(["#1=CRATE((#2,#99,#4));#2=BOLT('',$,$);#4=WHAT();", 2]);
    crate.Value = [model.get(2)];
    expect([savedRecords(model), problems()]).toEqual(["#1=CRATE((#2));#2=BOLT('',$,$);#4=WHAT();", 0]);
  });

  test("reads back as it was set, however it was damaged", () => {
    const record = "#1=BOLT('a b',1.5,#2);";
    const damage = fc.tuple(
      fc.integer({ min: 8, max: record.length }),
      fc.nat(3),
      fc.constantFrom(..."'(),;=/*$ x", ""),
    );
    const readsBack = (damages: [number, number, string][], name: string): void => {
      const text = damages.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), record);
      const model = readRecords(`#2=BOLT('b',$,$);\n${text}`);
      const value = name === "Name" ? "');#9=TEXT('" : model.get(2);
      model.get(1)[name] = value;
      const again = readShop(writeModel(model));
      expect([attribute(again, 1, name), again.size]).toEqual([name === "Name" ? value : again.get(2), 2]);
    };
    const property = fc.property(fc.array(damage, { maxLength: 3 }), fc.constantFrom("Name", "Mate"), readsBack);
    fc.assert(property, { seed: 4, numRuns: 1000, examples: [[[[8, 4, ",a '"]], "Name"]] });
  });
});

test.each([");#9=TEXT(", "');#9=TEXT('", " ,", "/*"])("%j stays text after a string that was never closed", (Value) => {
  const model = readRecords("#1=TEXT('open);");
  model.create("Text", { Value });
  const again = readShop(writeModel(model));
  expect([attribute(again, 2), again.size]).toEqual([Value, 2]);
});

describe("a file keeps its form", () => {
  const before = fileOf("#1=TEXT('Tür');\n  #2=TEXT('gone');\n#3=TEXT('old');/* é */");
  const after = fileOf("#1=TEXT('Tür');\n#3=TEXT('\\X2\\00E4\\X0\\');/* é */\n#4=REAL(1.);");
  const withHouse = (text: string): string => text.replace("Tür", "Tür🏠€");

  test.each<[string, (text: string) => Buffer]>([
    ["Windows-1252", (text) => Buffer.from(text, "latin1")],
    ["UTF-8 with a byte order mark", (text) => Buffer.from(`\ufeff${withHouse(text)}`)],
    ["UTF-16LE", (text) => Buffer.from(`\ufeff${withHouse(text)}`, "utf16le")],
    ["UTF-16BE with a lone surrogate", (text) => Buffer.from(text.replace("ü", "\ud800"), "utf16le").swap16()],
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ])("in %s", (_, encode) => {
    const model = readShop(encode(before));
    expect(Buffer.from(writeModel(model))).toEqual(encode(before));
    model.remove(model.get(2));
    model.get(3).Value = "ä";
    model.create("Real", { Value: 1 });
    expect(Buffer.from(writeModel(model))).toEqual(encode(after));
    expect(valuesIn(readShop(writeModel(model, { normalize: true })))).toEqual(valuesIn(model));
  });

  test("wherever it is cut off, and still takes new records", () => {
    const whole = fileOf("#1=BOLT('a',1.,$);\n/* note */\n#2=BOLT('b',2.,#1);");
    for (let length = "ISO-10303-21;".length; length < whole.indexOf("END-ISO"); length++) {
      const text = whole.slice(0, length);
      const model = readShop(text, { ignoreSchema: true });
      expect(saved(model)).toBe(text);
      model.create("Text", { Value: "new" });
      const again = readShop(writeModel(model), { ignoreSchema: true });
      expect([text, valuesIn(again)]).toEqual([text, valuesIn(model)]);
      expect(again.problems.some(({ message }) => message.includes("cut off"))).toBe(true);
    }
  });
});

test("normalize prints anew what was read, and keeps what was not", () => {
  const model = readRecords(
    "#1 = real( 5 );\n#2=(BOLT(.5,$)\nITEM('\\X\\E4'));\n#3=bolt('a',+1.0,#99); /* c */\n#4=what( 1 );",
  );
  expect(savedRecords(model, { normalize: true })).toBe(
    "#1=REAL(5.);\n#2=BOLT('\\X2\\00E4\\X0\\',0.5,$);\n#3=bolt('a',1.,#99); /* c */\n#4=what( 1 );",
  );
});

describe("the header", () => {
  test("of a new model is complete, and takes the caller's fields", () => {
    const model = emptyModel(shop, { header: { name: "ü.stp", author: ["Ann", "Bo"], organization: [] } });
    const again = readShop(writeModel(model));
    expect([again.header, again.problems]).toEqual([model.header, []]);
    expect(again.header).toMatchObject({ name: "ü.stp", author: ["Ann", "Bo"], schemaIdentifiers: ["SHOP"] });
  });

  test("of a file changes only in the fields that differ", () => {
    const text = fileOf("").replace("('Ann')", "( 'Ann' )").replace("'boss'", "7");
    const model = readShop(text);
    model.header = { ...model.header, author: ["Ann"], name: "new" };
    expect(saved(model)).toBe(text.replace("shop.stp", "new"));
    expect(StoredModel.storeOf(model).fileProblems()).toHaveLength(1);
    model.header = { authorization: "me" };
    expect([summary(readShop(writeModel(model))), StoredModel.storeOf(model).fileProblems()]).toEqual([[], []]);
  });

  test("gets a record that it lacks, in its place", () => {
    const model = readShop(fileOf("", [HEADER_RECORDS[0], HEADER_RECORDS[2]]));
    model.header = { name: "new" };
    expect(saved(model)).toBe(fileOf("", HEADER_RECORDS.with(1, "FILE_NAME('new','',(''),(''),'','','');")));
  });

  test.each([
    [{ author: "Ann" }, 'header.author: expected strings, got "Ann"'],
    [{ name: 1 }, "header.name: expected a string, got 1"],
    [{ title: "" }, 'The header has no field "title"'],
  ])("refuses %j", (header, message) => {
    expect(() => emptyModel(shop, { header })).toThrow(message);
  });
});

test("chunks of what is no model are refused at the call", () => {
  expect(() => writeModelChunks({})).toThrow("Expected a model");
});

test("chunks are small, are the caller's own, and stop at an edit", () => {
  const model = readRecords(`#1=TEXT('${"a".repeat(3_000_000)}');\n#2=TEXT('');`);
  model.get(2).Value = "b".repeat(100_000);
  const whole = Buffer.from(writeModel(model));
  const chunks = [...writeModelChunks(model)];
  expect([Buffer.concat(chunks).equals(whole), Math.max(...chunks.map(({ length }) => length))]).toEqual([
    true,
    2 ** 20,
  ]);
  for (const chunk of chunks) chunk.fill(0);
  expect(whole.equals(writeModel(model))).toBe(true);
  const pending = writeModelChunks(model);
  pending.next();
  model.get(2).Value = "";
  expect(() => pending.next()).toThrow("edited while it was being written");
});
