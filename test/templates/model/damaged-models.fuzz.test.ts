import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { RECORDS, RUNS, damage, mutate, readOrRefuse } from "../step/damage.js";
import { fileOf } from "../step/shop.js";
import { instancesOf, saved, valuesIn } from "../step/writer/contents.js";

/** Texts that no value holds. An edit that does not name their attribute must leave them in the file. */
const UNREAD = ["9007199254740993", "-1.#IND", "#77", "'surplus'", "'second'", "WHAT("];
const FAULTY = [
  "#10=GRID(((9007199254740993),(5)));",
  "#11=GRID(((1),(-1.#IND)));",
  "#12=CRATE((#15,#77,#16));",
  "#13=TEXT('first');",
  "#13=TEXT('second');",
  "#14=WHAT(#1);",
  "#15=BOLT('m',2.,#16,'surplus');",
  "#16=BOLT('n',$,$);",
  "#17=LINK(#16);",
];
const FILE = fileOf([...RECORDS, ...FAULTY].join("\n"));

const ITEMS = {
  Grid: () => [[5], [6, 7]],
  Crate: (model) => model.all("Bolt"),
  Point: () => [0, 2],
};

/** Each gives the ids of the records that it names, or throws. */
const EDITS = {
  add: (model, entity, pick) => amend("add", model, entity, pick),
  discard: (model, entity, pick) => amend("discard", model, entity, pick),
  rename(model, _, pick) {
    const bolt = pick(model.all("Bolt"));
    bolt.Name = "re'named);";
    return [bolt.$id];
  },
  create: (model) => [model.create("Text", { Value: "new" }).$id],
  remove: (model, entity) => model.remove(entity).map(({ $id }) => $id),
  detach(model, entity) {
    const referrers = new Map(instancesOf(model).map((instance) => [instance, model.referrers(instance)]));
    const removed = model.remove(entity, { detach: true });
    return removed.flatMap((gone) => [gone, ...referrers.get(gone)]).map(({ $id }) => $id);
  },
};

function amend(method, model, _, pick) {
  const owner = pick(Object.keys(ITEMS).flatMap((name) => model.all(name)));
  model[method](owner, "Value", pick(ITEMS[owner.$type](model)));
  return [owner.$id];
}

function valuesBeside(model, ids) {
  return valuesIn(model).filter((line) => !ids.includes(JSON.parse(line).$id));
}

const opaqueIds = (model) => model.opaqueRecords.map(({ id }) => id);

test("after an edit of a damaged model and a save, all that the edit did not name is as it was", () => {
  const outcomes = new Set();
  const property = fc.property(
    fc.array(damage, { maxLength: 3 }),
    fc.constantFrom(...Object.keys(EDITS)),
    fc.nat(),
    (damages, name, choice) => {
      const text = damages.reduce(mutate, FILE);
      const [before, model] = [readOrRefuse(text), readOrRefuse(text)];
      if (!model?.size) return;
      const pick = (items) => items[choice % items.length];
      let named;
      try {
        named = EDITS[name](model, pick(instancesOf(model)), pick);
      } catch {
        outcomes.add("refused");
        expect([saved(model), valuesIn(model)]).toEqual([text, valuesIn(before)]);
        return;
      }
      outcomes.add(name);
      const after = saved(model);
      const reopened = readOrRefuse(after);
      expect(valuesBeside(reopened, named)).toEqual(valuesBeside(before, named));
      expect(valuesIn(reopened)).toEqual(valuesIn(model));
      expect(opaqueIds(reopened)).toEqual(opaqueIds(before));
      expect(before.opaqueRecords.filter((record) => !after.includes(record.text))).toEqual([]);
      if (name === "remove" || name === "detach") return;
      // Damage can move any text into the attribute that is renamed.
      if (name !== "rename" || damages.length === 0)
        expect(UNREAD.filter((part) => text.includes(part) && !after.includes(part))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 10, numRuns: Math.ceil(RUNS / 3), unbiased: true });
  expect(outcomes).toEqual(new Set([...Object.keys(EDITS), "refused"]));
});
