import { expect, test } from "@jest/globals";
import { readRecords } from "../step/shop.js";
import { savedRecords } from "../step/writer/contents.js";

const BOLT = "#1=BOLT('a',$,$);";
const ids = (entities) => entities.map(({ $id }) => $id);

test.each([
  ["an optional reference is cleared", "#2=BOLT('b',$,#1);", [1], "#2=BOLT('b',$,$);"],
  ["an aggregate loses the entity", "#2=BOLT('b',$,$);#3=CRATE((#1,#2,#1));", [1], "#2=BOLT('b',$,$);#3=CRATE((#2));"],
  ["what requires it goes too", "#2=LINK(#1);#3=CRATE((#1));#4=TEXT('#1');", [1, 2, 3], "#4=TEXT('#1');"],
  [
    "tagged lists are searched",
    "#2=PICK(NEST((#1,NEST((#1)),LENGTH(1.))));",
    [1],
    "#2=PICK(NEST((NEST(()),LENGTH(1.))));",
  ],
  ["an unread item keeps its aggregate", "#2=CRATE((#1,#3));#3=WHAT();", [1], "#2=CRATE((#3));#3=WHAT();"],
])("with detach, %s", (_, records, removed, rest) => {
  const model = readRecords(BOLT + records);
  expect(ids(model.remove(model.get(1), { detach: true }))).toEqual(removed);
  expect([savedRecords(model), model.get(1)]).toEqual([rest, undefined]);
});

test.each([
  ["#3=WHAT(#1);", "the opaque record #3 on line 8"],
  ["#3=TEXT(#1);", "an unread part of Text #3 on line 8"],
  ["#3=BOLT('c',$,#1,#1);", "an unread part of Bolt #3 on line 8"],
  ["\n#3 LINK(#1);", "unread text on line 9"],
  ["#3=PICK(NEST((#1,#99)));", "Pick #3.Value: it was read in part"],
])("%s stops a removal, which changes nothing", (record, message) => {
  const records = `${BOLT}#2=LINK(#1);${record}`;
  const model = readRecords(records);
  expect(() => model.remove(model.get(1), { detach: true })).toThrow(message);
  expect([savedRecords(model), model.get(2).Value]).toEqual([records, model.get(1)]);
});

test("an unread reference counts until its own attribute is assigned", () => {
  const model = readRecords(`${BOLT}#2=BOLT('b',#1,$);`);
  const [bolt, faulty] = model.all("Bolt");
  faulty.Name = "c";
  expect(ids(model.referrers(bolt))).toEqual([2]);
  faulty.Size = 1;
  expect(ids(model.remove(bolt))).toEqual([1]);
});

test("an entity that only refers to itself can go; it stays readable, and its id is not used again", () => {
  const model = readRecords("#1=BOLT('a',$,#1); /* #1 */");
  const bolt = model.get(1);
  expect([ids(model.referrers(bolt)), ids(model.remove(bolt))]).toEqual([[1], [1]]);
  expect([bolt.Name, model.size, model.create("Text", { Value: "" }).$id, model.problems]).toEqual(["a", 0, 2, []]);
});

test("a refusal names ten referrers and counts the rest", () => {
  const model = readRecords(BOLT + Array.from({ length: 12 }, (_, index) => `#${index + 2}=LINK(#1);`).join(""));
  expect(() => model.remove(model.get(1))).toThrow(/by Link #2, .* Link #11 and 2 more\. .*detach/);
});

test("a loop that removes with detach may meet what went along already", () => {
  const model = readRecords(`${BOLT}#2=LINK(#1);`);
  const [bolt, link] = [model.get(1), model.get(2)];
  expect([bolt, link].map((entity) => ids(model.remove(entity, { detach: true })))).toEqual([[1, 2], []]);
  expect(() => (bolt.$id = 7)).toThrow(TypeError);
});
