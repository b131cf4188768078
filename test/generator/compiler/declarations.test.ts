import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import * as inheritance from "../../golden/output/inheritance/index.js";
import * as inheritanceRules from "../../golden/output/inheritance/rules.js";
import * as interfaces from "../../golden/output/interfaces/index.js";
import * as interfaceRules from "../../golden/output/interfaces/rules.js";
import * as names from "../../golden/output/names/index.js";
import * as nameRules from "../../golden/output/names/rules.js";
import * as types from "../../golden/output/types/index.js";
import * as typeRules from "../../golden/output/types/rules.js";
import { bindingTypeErrors, checkoutFolder, root, typeErrors } from "../../support/bindings.js";

const output = join(root, "test", "golden", "output");

test("the golden files pass the type checker", () => {
  const folders = readdirSync(output, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.length).toBeGreaterThan(4);
  expect(bindingTypeErrors(...folders.map(({ name }) => join(output, name)))).toEqual([]);
});

test("the types say what these bindings do", () => {
  const folder = checkoutFolder({
    "use.ts": `
      import * as names from "../../test/golden/output/names/index.js";
      import * as tree from "../../test/golden/output/inheritance/index.js";
      const made: names.class$ = names.createModel().create("class", { constructor: "c" });
      export const text: string = made.constructor;
      export const model: names.Model$ = names.createModel();
      const m = tree.createModel();
      const both = m.create("owned_pipe", { id: 1, pipe_size: 1, asset_size: "S" });
      export const views: [tree.pipe, tree.asset, number, string, undefined] = [both, both, both.pipe_size, both.asset_size, both.size];
      // @ts-expect-error an outlet is a pipe
      m.create("pipe", { id: 2, size: 1, outlet: m.create("asset", { id: 3, size: "S" }) });
      // @ts-expect-error a cable derives its id
      m.create("cable", { id: 4, note: { $type: "label", value: "x" } });
      // @ts-expect-error abstract by its subtype constraint
      m.create("site", {});
      // @ts-expect-error a plot has no attributes
      m.create("plot", { id: 1 });`,
  });
  expect(typeErrors([join(folder, "use.ts")])).toEqual([]);
});

describe("types", () => {
  test("an extensible type has its extensions' values, and an extension its base's", () => {
    expect(Object.values(types.finish)).toEqual(["matt", "gloss", "brushed"]);
    expect(Object.values(types.metal_finish)).toEqual(["matt", "gloss", "brushed"]);
    expect(types.isA({ $type: "gap", value: 1 }, "content")).toBe(true);
  });

  test("a type's rules take the plain value, and one without a label its position", () => {
    expect([typeRules.gap_open(0), typeRules.gap_open(1), typeRules.gap_2(10)]).toEqual([false, true, false]);
    expect(
      [
        [1, 2],
        [2, 1],
        [undefined, 1],
      ].map(typeRules.pair_rising),
    ).toEqual([true, false, "UNKNOWN"]);
  });

  test("rules see through a select's tag", () => {
    const panel = types.createModel().create("panel", { name: "a", shows: { $type: "gap", value: 6 } });
    expect([typeRules.panel_narrow_gap(panel), typeRules.panel_not_own_name(panel)]).toEqual([false, true]);
    panel.shows = { $type: "label", value: "a" };
    expect([typeRules.panel_narrow_gap(panel), typeRules.panel_not_own_name(panel)]).toEqual([true, false]);
  });

  test("isA counts the types that a tag is defined as", () => {
    const gap = { $type: "gap", value: 1 };
    expect(["gap", "distance", "label", "panel"].map((name) => types.isA(gap, name))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([undefined, null, 1, "gap", { $type: "panel" }].some((value) => types.isA(value, "panel"))).toBe(false);
  });

  test("an inverse sees through tags and nested lists, and counts a referrer once", () => {
    const model = types.createModel();
    const inner = model.create("panel", { name: "inner" });
    const list = (...value) => ({ $type: "contents", value });
    const outer = model.create("panel", { name: "outer", shows: list(inner, list(inner)) });
    expect(inner.shown_on).toEqual([outer]);
  });
});

describe("inheritance", () => {
  const { createModel, attributesOf, schema } = inheritance;

  test("a diamond has each attribute once, and namesakes get their owner's name", () => {
    const slots = attributesOf(schema, "owned_pipe").filter(({ position }) => position !== undefined);
    expect(slots.map(({ name }) => name)).toEqual(["id", "outlet", "note", "pipe_size", "asset_size"]);
  });

  test("each supertype's rule reads its own namesake", () => {
    const both = createModel().create("owned_pipe", { id: 1, pipe_size: 150, asset_size: "S" });
    const { pipe_has_size, asset_known_size, owned_pipe_large } = inheritanceRules;
    expect([pipe_has_size(both), asset_known_size(both), owned_pipe_large(both)]).toEqual([true, true, false]);
    expect(both.size).toBeUndefined();
  });

  test("a RENAMED attribute answers to both names", () => {
    const model = createModel();
    const end = model.create("pipe", { id: 1, size: 1 });
    const start = model.create("pipe", { id: 2, size: 1, outlet: end });
    expect([start.next, end.previous, start.depth]).toEqual([end, start, 2]);
    expect(() => (start.next = model.create("asset", { id: 3, size: "S" }))).toThrow(
      "pipe #2.outlet: expected pipe, got asset #3",
    );
  });

  test("a select narrowed to one member keeps its tag, and a derived redeclaration computes", () => {
    const cable = createModel().create("cable", { note: { $type: "label", value: "four" } });
    expect([cable.note, cable.id]).toEqual([{ $type: "label", value: "four" }, 4]);
  });

  test("a single inverse needs exactly one referrer", () => {
    const model = createModel();
    const end = model.create("pipe", { id: 1, size: 1 });
    const [first, second] = [2, 3].map((id) => model.create("pipe", { id, size: 1, outlet: end }));
    expect(end.previous).toBeUndefined();
    first.outlet = undefined;
    expect(end.previous).toBe(second);
  });

  test("USEDIN takes a role at run time, or none for all", () => {
    const model = createModel();
    const end = model.create("pipe", { id: 1, size: 1 });
    model.create("asset", { id: 2, size: "S", next: end, note: end });
    const counts = ["inheritance.item.next", "INHERITANCE.PIPE.OUTLET", "INHERITANCE.ITEM.NOPE", ""].map((role) =>
      inheritanceRules.users(end, role),
    );
    expect(counts).toEqual([1, 0, 0, 2]);
    expect(inheritanceRules.roles(end)).toEqual(["INHERITANCE.ITEM.NEXT", "INHERITANCE.ITEM.NOTE"]);
  });

  test("= compares cycles and long chains by value", () => {
    const model = createModel();
    const ring = (length: number, size: number) => {
      const pipes = Array.from({ length }, (_, id) => model.create("pipe", { id, size: id === length - 1 ? size : 1 }));
      pipes.forEach((pipe, index) => (pipe.outlet = pipes[(index + 1) % length]));
      return pipes[0];
    };
    expect(inheritanceRules.alike(ring(30_000, 1), ring(30_000, 1))).toBe(true);
    expect(inheritanceRules.alike(ring(3, 1), ring(3, 2))).toBe(false);
    expect(typeof ring(2, 1).depth).toBe("number");
  });

  test("a global rule takes the model, subtypes included", () => {
    const model = createModel();
    model.create("pipe", { id: 1, size: 600 });
    expect([inheritanceRules.few_pipes_slim(model), inheritanceRules.few_pipes_2(model)]).toEqual([true, true]);
    model.create("owned_pipe", { id: 2, pipe_size: 400, asset_size: "L" });
    expect(inheritanceRules.few_pipes_slim(model)).toBe(false);
  });
});

describe("names", () => {
  test("attributes named like Object's members are attributes", () => {
    const model = names.createModel();
    const array = model.create("Array", {});
    const made = model.create("class", { constructor: "four", valueOf: "toString", hasOwnProperty: array });
    expect([made.$type, made.constructor, made.toString, made.valueOf, made.length]).toEqual([
      "class",
      "four",
      undefined,
      "toString",
      4,
    ]);
    expect(array.prototype[0]).toBe(made);
    expect(model.create("constructor", {}).$type).toBe("constructor");
    expect(() => model.all("toString")).toThrow('names has no entity "toString"');
  });

  test("a function keeps its name before a helper, and gives way to an entry point", () => {
    expect(nameRules.add(2, 4)).toBe(2 + 3 + 4 + 2);
    expect([nameRules.isA$(1), nameRules.class_new(), names.read$.yes, names.enum$.class]).toEqual([
      true,
      7,
      "yes",
      "class",
    ]);
    expect(nameRules.narrow(names.createModel().create("class", { constructor: "c" }))).toBe("c");
  });

  test("strings stay text", () => {
    const text = '*/ `${globalThis.leak = 1}` \\u0041 " </script>\nsecond line';
    expect(nameRules.text()).toBe(text);
    const model = names.createModel();
    const verdicts = (constructor: string) =>
      [nameRules.class_new$, nameRules.class_quoted].map((rule) => rule(model.create("class", { constructor })));
    expect([verdicts("*/ `${1}`"), verdicts(text)]).toEqual([
      [false, true],
      [true, false],
    ]);
    expect("leak" in globalThis).toBe(false);
  });
});

describe("several schemas", () => {
  test("what is taken in goes by its alias, and TYPEOF knows both names", () => {
    const model = interfaces.createModel();
    const beam = model.create("beam", { extent: 13_000, mark: 1, name: "B1" });
    expect(model.all("component")).toEqual([beam]);
    expect([interfaceRules.beam_short(beam), interfaceRules.beam_known(beam)]).toEqual([false, true]);
  });

  test("types of one name stay apart", () => {
    expect([interfaces.schema.types.label.type, interfaces.schema.types.label$.type]).toEqual(["INTEGER", "STRING"]);
  });

  test("a global rule comes along only with its entities", () => {
    expect(Object.keys(interfaceRules).filter((name) => name.startsWith("some_"))).toEqual(["some_part_present"]);
  });
});
