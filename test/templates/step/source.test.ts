import { inspect } from "node:util";
import { describe, expect, test } from "@jest/globals";
import { StoredModel } from "../../../templates/model/model.js";
import { forEachMention } from "../../../templates/step/mentions.js";
import { StepSource } from "../../../templates/step/source.js";
import { attribute, contents, fileOf, readRecords, readShop, summary, type Loose, type ShopModel } from "./shop.js";

const RECORDS = [
  "#3=BOLT($,5,#9);",
  "#1 = WIDGET(#3,'#4'/* #5 */,(#6,#6)) ;",
  "#3=TEXT('ü');",
  "#2=BOLT('it's',$,#3)",
  "#7=TEXT('ok');",
];
const faulty = fileOf(RECORDS.join("\n/* between */ "));

function sourceOf(model: ShopModel): StepSource {
  const { source } = StoredModel.storeOf(model);
  if (!(source instanceof StepSource)) throw new Error("The model was not read from a file");
  return source;
}

describe("problems", () => {
  test("are in file order, with their place", () => {
    const model = readShop(faulty);
    expect(model.problems.map(({ line }) => line)).toEqual([8, 8, 8, 9, 10, 11, 11]);
    expect(model.problems[0]).toStrictEqual({
      ...{ kind: "attribute", severity: "error", id: 3, line: 8, entity: "Bolt", attribute: "Name" },
      message: "Name: is required, found $",
    });
  });

  test("do not depend on what was read or edited before", () => {
    const model = readShop(faulty);
    contents(model);
    (model.get(3) as Loose)["Name"] = "fixed";
    for (let count = 0; count < 100; count++) model.create("Bolt", { Name: "new" });
    expect(model.problems).toEqual(readShop(faulty).problems);
    expect(attribute(model, 3, "Name")).toBe("fixed");
  });

  test("are split between the file and its instances, for the validator", () => {
    const model = readShop(faulty);
    const { $id } = model.create("Text", { Value: "" });
    const store = StoredModel.storeOf(model);
    const describeRow = (id: number): unknown => {
      const instance = store.get(id);
      return instance && [store.line(instance.$row), store.recordProblems(instance).map(({ position }) => position)];
    };
    expect(summary({ problems: store.fileProblems() })).toEqual(["error syntax #1", "error syntax #3"]);
    expect([3, 2, 7, $id].map(describeRow)).toEqual([
      [8, [0, 1, 2]],
      [11, [0, undefined]],
      [12, []],
      [undefined, []],
    ]);
  });
});

describe("the source", () => {
  test.each(["utf8", "utf16le"] as const)("keeps the %s bytes and each record's range", (encoding) => {
    const given = Buffer.from(`\ufeff${faulty}`, encoding);
    const { file, index } = sourceOf(readShop(given));
    const text = (start?: number, end?: number): string =>
      Buffer.from(file.input.bytes.subarray(start, end)).toString();
    expect(given.equals(file.input.original)).toBe(true);
    expect(Array.from({ length: index.count }, (_, row) => text(index.starts[row], index.ends[row]))).toEqual(RECORDS);
    expect(text(index.dataSections.at(-1).end)).toBe("ENDSEC;\nEND-ISO-10303-21;\n");
  });

  test("lists the ids that a record mentions", () => {
    const mentions = RECORDS.map((record) => {
      const ids: number[] = [];
      forEachMention(Buffer.from(record), 0, Buffer.byteLength(record), (id) => ids.push(id));
      return ids;
    });
    expect(mentions).toEqual([[9], [3, 6, 6], [], [3], []]);
  });
});

describe("showing", () => {
  const model = readRecords(`#1=BOLT('a',$,#1);#2=PICK(NEST((#1,LENGTH(2.))));#3=BITS("1F");#4=AWKWARD('c','s',#4);`);

  test("an entity as JSON gives references as ids", () => {
    expect([1, 2, 3, 4].map((id) => JSON.stringify(model.get(id)))).toEqual([
      '{"$id":1,"$type":"Bolt","Name":"a","Mate":"#1"}',
      '{"$id":2,"$type":"Pick","Value":{"$type":"Nest","value":["#1",{"$type":"Length","value":2}]}}',
      '{"$id":3,"$type":"Bits","Value":{"hex":"e0","bitLength":3}}',
      '{"$id":4,"$type":"Awkward","$attributes":{"constructor":"c","toString":"s","toJSON":"#4"}}',
    ]);
    expect(attribute(model, 4, "toJSON")).toBe(model.get(4));
  });

  test("an entity on the console is short", () => {
    expect(inspect(model.get(1))).toBe("Bolt #1 { Name: 'a', Mate: Bolt #1 }");
    expect(inspect(model.get(4))).toBe("Awkward #4 { constructor: 'c', toString: 's', toJSON: Awkward #4 }");
    expect(inspect([model.get(1)], { depth: 0 })).toBe("[ Bolt #1 ]");
  });

  test("a model gives its schema and size", () => {
    expect(inspect(model)).toBe("Model { schema: 'Shop', size: 4, name: 'shop.stp' }");
    expect(JSON.parse(JSON.stringify(model))).toEqual({ schema: "Shop", size: 4, header: model.header });
  });
});
