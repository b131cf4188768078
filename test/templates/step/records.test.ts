import { describe, expect, test } from "@jest/globals";
import { attribute, contents, fileOf, readRecords, readShop, summary } from "./shop.js";

const LATER = "#2=BOLT('b',2.,#1);\n/* #7=TEXT('gone'); */\n#3=TEXT('it''s');";

describe("a faulty record", () => {
  test.each<[string, unknown[], string[]]>([
    ["BOLT('a',*,#2);", ["a", undefined, 2], ["attribute"]],
    ["BOLT($,1.,#2);", [undefined, 1, 2], ["attribute"]],
    ["BOLT('a',1.);", ["a", 1, undefined], ["attribute"]],
    ["BOLT();", [undefined, undefined, undefined], ["attribute"]],
    ["BOLT('a',1.,#2,(5,'x'));", ["a", 1, 2], ["attribute"]],
    ["BOLT('a','big',#2);", ["a", undefined, 2], ["attribute"]],
    ["BOLT('a',,#2);", ["a", undefined, 2], ["attribute"]],
    ["BOLT('a',1.#INF,#2);", ["a", undefined, 2], ["attribute"]],
    ["BOLT('a',1.,#99);", ["a", 1, undefined], ["reference"]],
    ["STANDARDBOLT('a',*,#2);", ["a", 8, 2], []],
    ["STANDARDBOLT('a',$,#2);", ["a", 8, 2], ["attribute"]],
    ["STANDARDBOLT('a',1.,#2);", ["a", 8, 2], ["attribute"]],
    ["BOLT('a',1.,#2)", ["a", 1, 2], ["syntax"]],
    ["BOLT('a',1.,#2;", ["a", 1, 2], ["syntax"]],
    ["BOLT('a',1.,#2));", ["a", 1, 2], ["syntax"]],
    ["BOLT('a',1.;#x);", ["a", 1, undefined], ["syntax"]],
    ["BOLT('a',1. 5.,#2);", ["a", undefined, 2], ["syntax"]],
    ["BOLT('a',1. #2);", ["a", undefined, undefined], ["syntax", "attribute"]],
    ["BOLT('Bob's',1.,#2);", ["Bob's", 1, 2], ["syntax"]],
    ["BOLT('the 'big' one',1.,#2);", ["the 'big' one", 1, 2], ["syntax"]],
    ["BOLT('a,1.,#2);", [undefined, undefined, undefined], ["attribute", "syntax"]],
    ["BOLT('a,1.,'b');", [undefined, undefined, undefined], ["syntax", "attribute"]],
    ["BOLT(a',1.,#2);", [undefined, 1, 2], ["attribute"]],
    ["BOLT('a',1.',#2);", ["a", undefined, 2], ["attribute"]],
    ["BOLT('a',(1.,#2);", ["a", undefined, undefined], ["attribute", "syntax"]],
  ])("#1=%s gives what it has and harms no later one", (record, values, kinds) => {
    const model = readRecords(`#1=${record}\n${LATER}`);
    const mate = attribute(model, 1, "Mate") === model.get(2) ? 2 : attribute(model, 1, "Mate");
    expect([attribute(model, 1, "Name"), attribute(model, 1, "Size"), mate]).toEqual(values);
    expect(summary(model)).toEqual(kinds.map((kind) => `error ${kind} #1`));
    expect([model.size, attribute(model, 2, "Size"), attribute(model, 3)]).toEqual([3, 2, "it's"]);
  });

  test.each(["#1=TEXT('a')", "#1=TEXT('a);", "#1=TEXT('a'", "#1=TEXT(/* a);"])(
    "%s leaves the ENDSEC after it",
    (record) => {
      const model = readRecords(record);
      expect(new Set(model.problems.map(({ id }) => id))).toEqual(new Set([1]));
    },
  );

  test("a missing ; does not bring a record in a comment to life", () => {
    const model = readRecords("#1=TEXT('a')\n/* #2=TEXT('gone'); */\n#3=TEXT('b');");
    expect([model.size, summary(model)]).toEqual([2, ["error syntax #1"]]);
  });

  test("two records with a stray apostrophe each do not make one string", () => {
    const model = readRecords("#1=REAL(5');#2=TEXT('x');#3=REAL(6');#4=TEXT('y);#5=TEXT(', z');");
    expect([model.size, attribute(model, 2), attribute(model, 5)]).toEqual([5, "x", ", z"]);
  });

  test.each(["oops", "#5 TEXT('x');", "#=TEXT('x');", ";", "it's", "/* open"])(
    "%s between records is reported",
    (stray) => {
      const model = readRecords(`#1=TEXT('a');\n${stray}\n#2=TEXT('b');`);
      expect(model.problems).toEqual([
        expect.objectContaining({ kind: "syntax", severity: "error", id: null, line: 9 }),
      ]);
      expect([model.size, attribute(model, 2)]).toEqual([2, "b"]);
    },
  );
});

describe("a record that is no instance", () => {
  test.each([
    ["#1=WIDGET('a',#2);", /Shop has no entity WIDGET/],
    ["#1=!MINE(1);", /no entity !MINE/],
    ["#1=ITEM('a');", /Item is abstract/],
    ["#1=(ITEM('a')TEXT('b'));", /no entity that is exactly ITEM\+TEXT/],
    ["#1=(BOLT($,$));", /exactly BOLT/],
    ["#1=BOLT;", /no entity with attributes/],
    ["#1=;", /no entity with attributes/],
  ])("%s is kept, and no value lies about its type", (record, reason) => {
    const model = readRecords(`${record}\n#2=BOLT('b',$,#1);`);
    expect([model.size, model.get(1), model.all("Item").length]).toEqual([1, undefined, 1]);
    expect(attribute(model, 2, "Mate")).toBeUndefined();
    expect(summary(model)).toEqual(["error syntax #1", "error reference #2"]);
    for (const { message } of model.problems) expect(message).toMatch(reason);
    expect(model.opaqueRecords).toEqual([expect.objectContaining({ id: 1, line: 8, text: record })]);
  });

  test("the first of two ids wins", () => {
    const model = readRecords("#1=TEXT('first');\n#01=TEXT('second');");
    expect([model.size, attribute(model, 1), model.all("Text").length]).toEqual([1, "first", 1]);
    expect(model.problems).toEqual([expect.objectContaining({ id: 1, line: 9, entity: "Text", severity: "error" })]);
    expect(model.problems[0]?.message).toMatch(/already defined on line 8/);
  });

  test("a complex instance is read where one entity has exactly its parts", () => {
    const model = readRecords("#1=(BOLT(*,#2) ITEM('a') STANDARDBOLT());#2=(BOLT(3.,$)ITEM('b'));");
    expect(contents(model)).toEqual([
      { $id: 1, $type: "StandardBolt", Name: "a", Mate: "#2" },
      { $id: 2, $type: "Bolt", Name: "b", Size: 3 },
    ]);
    expect(model.problems).toEqual([]);
  });
});

describe("ids", () => {
  test("may be large", () => {
    const model = readRecords("#92147483647=BOLT('a',$,#9007199254740991);#9007199254740991=BOLT('b',$,$);");
    expect(attribute(model, 92147483647, "Mate")).toBe(model.all("Bolt")[1]);
    expect(model.create("Text", { Value: "" }).$id).toBe(92147483648);
  });

  test("past what a number holds are not taken for one another", () => {
    const model = readRecords("#9007199254740993=BOLT('a',$,$);#1=LINK(#9007199254740992);");
    expect([model.size, attribute(model, 1)]).toEqual([1, undefined]);
    expect(model.problems[0]?.message).toMatch(/id is above/);
  });

  test.each(["#50=WIDGET();", "#2=LINK(#50);", "#2=WIDGET((#50));", "#2=BOLT('it's',$,#50);", "#50 TEXT('x');"])(
    "of new instances stay clear of %s",
    (record) => {
      expect(readRecords(`#1=TEXT('#70');${record}`).create("Text", { Value: "" }).$id).toBe(51);
    },
  );
});

describe("a file that is cut off", () => {
  const whole = fileOf("#1=BOLT('first',1.5,#12);\n#12=BOLT('it''s',22.5,#123);\n/* c */#123=STANDARDBOLT('c',*,$);");

  test("says so wherever the cut is, and gives no value that the whole file has not", () => {
    const full = readShop(whole);
    for (let length = "ISO-10303-21".length; length < whole.lastIndexOf(";"); length++) {
      const model = readShop(whole.slice(0, length), { ignoreSchema: true });
      expect(model.problems.filter(({ message }) => message.includes("cut off"))).toHaveLength(1);
      for (const bolt of model.all("Bolt")) {
        expect(JSON.parse(JSON.stringify(full.get(bolt.$id)))).toMatchObject(JSON.parse(JSON.stringify(bolt)) as never);
      }
    }
  });

  test("gives what is there", () => {
    const model = readShop(whole.slice(0, whole.indexOf("#123") + 2));
    expect(contents(model)).toEqual([
      { $id: 1, $type: "Bolt", Name: "first", Size: 1.5, Mate: "#12" },
      { $id: 12, $type: "Bolt", Name: "it's", Size: 22.5 },
    ]);
  });
});
