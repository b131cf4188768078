import { expect, test } from "@jest/globals";
import { matcherFor, type ValueConstraint } from "../../../../templates/ifc/ids/values/constraint.js";

test.each<[constraint: ValueConstraint, matching: unknown[], other: unknown[]]>([
  ["Foo", ["Foo"], ["foo", "Foo ", undefined, ["Foo"]]],
  ["42", ["42", 42, 42.00004], ["42.0", 42.00005, true]],
  ["1.2345e3", [1234.5], ["1234.5"]],
  ["42,3", ["42,3"], [42.3, 42]],
  ["0x10", [], [16]],
  ["", [""], [0, false]],
  ["true", [true, "true"], [false, 1]],
  ["0", [false, 0, 0.000001, -0.000001], [true, 0.0000011]],
  ["FALSE", ["FALSE"], [false]],
  [100_000, [99_999.899999, 100_000.100001], [99_999.8999989, 100_000.1000011]],
  ["INF", [], [1e300]],
  [{ enumeration: ["a", 2, true] }, ["a", 2.000001, true], ["b", 3, false]],
  [{ patterns: ["a+", "\\d+"] }, ["aa", "12"], ["a1", 12, true]],
  [{ minInclusive: 0, maxExclusive: "10" }, [0, 9.9999999], [-1e-9, 10, "5"]],
  [{ minExclusive: 0, maxInclusive: 10 }, [1e-9, 10], [0, 10.000000001]],
  [{ minInclusive: "2024-02-29" }, ["2024-02-29", "2025-01-01T10:00:00"], ["2024-02-28", "soon", 2025]],
  [{ maxExclusive: "2024-01-01T12:00:00Z" }, ["2024-01-01T12:30:00+01:00"], ["2024-01-01T11:30:00-01:00"]],
  [{ maxInclusive: "17:00:00" }, ["08:30:00", "17:00:00"], ["17:00:01"]],
  [{ maxInclusive: "P1D" }, ["PT24H", "PT90M", "-P1Y"], ["PT25H", "P1M", "P"]],
  [{ length: 2 }, ["ab", "𝒳é"], ["a", "abc", 12]],
  [{ minLength: 2, maxLength: 3 }, ["ab", "abc"], ["a", "abcd"]],
  [{ totalDigits: 3, fractionDigits: 1 }, [12.5, 100, 0, -0.5], [1.25, 1000, 123.4]],
  [{ enumeration: ["ab", "abc", "x"], patterns: ["a.*"], maxLength: 2 }, ["ab"], ["abc", "x", "aa"]],
  [{}, ["a", 0, false], [undefined, ["a"]]],
])("%j", (constraint, matching, other) => {
  const matches = matcherFor(constraint);
  expect([...matching, ...other].filter((value) => matches(value))).toEqual(matching);
});

test("integers have no tolerance", () => {
  const matches = matcherFor("5000000");
  expect([matches(5_000_001), matches(5_000_001, true), matches(5_000_000, true)]).toEqual([true, false, true]);
});
