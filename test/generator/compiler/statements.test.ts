import { expect, test } from "@jest/globals";
import { createModel } from "../../golden/output/statements/index.js";
import * as f from "../../golden/output/statements/rules.js";

test("IF takes ELSE on UNKNOWN and on ?", () => {
  expect([true, false, "UNKNOWN", undefined].map(f.branch)).toEqual(["then", "else", "else", "else"]);
});

test("CASE takes the first equal label, and OTHERWISE for ?", () => {
  expect(["poor", "fair", "good", undefined].map(f.points)).toEqual([1, 1, 10, -1]);
  expect([-4, 0, 4, undefined].map(f.sign_name)).toEqual(["negative", undefined, "positive", undefined]);
});

test("REPEAT evaluates its bounds once, and does not run with one that is ?", () => {
  expect(f.steps(1, 7, 3)).toEqual([1, 4, 7]);
  expect(f.steps(3, 1, -1)).toEqual([3, 2, 1]);
  expect([f.steps(3, 1, 1), f.steps(1, undefined, 1), f.steps(1, 3, 0)]).toEqual([[], [], []]);
});

test("SKIP still tests UNTIL, and ESCAPE leaves the loop from inside CASE", () => {
  expect(f.odd_until(4)).toEqual([1, 3]);
  expect(f.odd_until(50)).toEqual([1, 3, 5, 7]);
});

test("INSERT builds a list of any type", () => {
  expect(f.backwards(["a", "b", "c"])).toEqual(["c", "b", "a"]);
});

test("assignment copies aggregates", () => {
  expect(f.copies()).toEqual([[1, 7], [9, 2, 3], [2]]);
});

test("an ARRAY starts at its computed lower bound", () => {
  expect(f.squares(-2, 3)).toBe(4 + 9);
  expect(f.squares(5, 6)).toBe(25 + 36);
});

test("assignment through an ALIAS changes a copy of the instance", () => {
  const model = createModel();
  const parcel = model.create("parcel", { sides: [3, 1] });
  expect(f.stretched(parcel).sides).toEqual([6, 1]);
  expect([parcel.sides, model.size]).toEqual([[3, 1], 1]);
});

test("VAR parameters reach the caller, and the caller's argument stays as it was", () => {
  const pair = Object.freeze([5, 2]);
  expect([f.ordered(pair), f.ordered([1, 2])]).toEqual([
    [2, 5],
    [1, 2],
  ]);
  expect(f.swap(1, 2, true)).toEqual([2, 1]);
});

test("nested functions and procedures share the variables around them", () => {
  expect(f.scaled_sum([1, 2, 3], 10)).toBe(11 + 21 + 31);
});

test("a SET drops repeats as it grows", () => {
  expect(f.distinct_count(Array.from({ length: 200_000 }, (_, index) => index % 70_001))).toBe(70_001);
  expect(f.distinct_count([1, undefined])).toBeUndefined();
});

test("recursion is remembered, and ends in ? past its limit", () => {
  expect(f.fibonacci(70)).toBe(190392490709135);
  expect(f.triangle(900)).toBe((900 * 901) / 2);
  expect(f.triangle(-1)).toBeUndefined();
  expect(f.triangle(3)).toBe(6);
});

test("a loop without an end gives ?", () => {
  expect(f.forever()).toBeUndefined();
});
