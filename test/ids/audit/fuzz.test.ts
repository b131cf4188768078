import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { auditIds, IdsError, parseIds } from "../../../ids/index.js";

const RUNS = Number(process.env["FUZZ_RUNS"] ?? 600);
const SAMPLE = readFileSync(new URL("../read/school.ids", import.meta.url), "utf8");
const ODD = [
  "",
  " ",
  "__proto__",
  "constructor",
  "(",
  "[^",
  "a{99999}",
  "\\",
  "1e999",
  "-1",
  "NaN",
  "0",
  "&#0;",
  "&",
  "<",
  "𝒳",
];

/** Values, elements without children, and names of elements. Swapping like for like mostly leaves well-formed XML. */
const PIECES = [
  /(?<==")[^"]*|(?<=<simpleValue>)[^<]*/g,
  /<(\w+)>.*<\/\1>|<[^<]*\/>/g,
  /(?<=<xs:)\w+(?= value)/g,
  /[^]/g,
];

const edit = fc.record({ kind: fc.constantFrom(0, 0, 0, 1, 1, 2, 3), at: fc.nat(), from: fc.nat(), odd: fc.boolean() });

function mutate(text: string, { kind, at, from, odd }): string {
  const pieces = [...text.matchAll(PIECES[kind])];
  const { index, 0: old } = pieces[at % pieces.length];
  const replacement = odd ? ODD[from % ODD.length] : pieces[from % pieces.length][0];
  return text.slice(0, index) + replacement + text.slice(index + old.length);
}

test("a mutated IDS gives located diagnostics and never another error", async () => {
  const reached = { refused: 0, faulty: 0, sound: 0 };
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const text = edits.reduce(mutate, SAMPLE);
    let diagnostics;
    try {
      ({ diagnostics } = await auditIds(parseIds(text)));
      reached[diagnostics.some(({ severity }) => severity === "error") ? "faulty" : "sound"]++;
    } catch (error) {
      if (!(error instanceof IdsError)) throw error;
      ({ diagnostics } = error);
      reached.refused++;
    }
    for (const { line, column, sourceLine } of diagnostics) {
      expect(sourceLine).toBe(text.split("\n")[line - 1]);
      expect(column).toBeGreaterThan(0);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: RUNS, endOnFailure: true });
  expect(Math.min(...Object.values(reached))).toBeGreaterThan(RUNS / 20);
}, 3_600_000);
