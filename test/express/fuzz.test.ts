import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { emit, root } from "../support/bindings.js";

const RUNS = Number(process.env["FUZZ_RUNS"] ?? 600);
const folder = join(root, "test", "golden");
const SAMPLES = readdirSync(folder)
  .filter((name) => name.endsWith(".exp"))
  .map((name) => readFileSync(join(folder, name), "utf8").match(/\s+|\w+|'[^'\n]*'|:=:|:=|<[*=>]|>=|\|\||[^]/g));
const ODD = ["", "(*", "*)", "--", "'", '"', "%", "?", "\0", "ü", "1e999", "-1", "[]", "SELF", "GENERIC", "OPTIONAL"];

const edit = fc.record({
  at: fc.nat(),
  from: fc.nat(),
  kind: fc.constantFrom("alike", "alike", "alike", "alike", "other", "insert", "odd"),
});
const classOf = (token: string) => (/^[A-Z_]{2,}$/.test(token) ? "keyword" : /^[\w']/.test(token) ? "name" : "sign");

/** Most edits put a token in the place of one like it, so that many mutants get past the parser to the compiler. */
function mutate(tokens: string[], { at, from, kind }): string[] {
  const places = tokens.flatMap((token, index) => (token.trim() === "" ? [] : [index]));
  const place = places[at % places.length];
  const pool = places.map((index) => tokens[index]);
  const choices =
    kind === "odd" ? ODD : pool.filter((each) => kind !== "alike" || classOf(each) === classOf(tokens[place]));
  return tokens.toSpliced(place, kind === "insert" ? 0 : 1, choices[from % choices.length], " ");
}

test("a mutated schema gives a located error, or code that parses", () => {
  let compiled = 0;
  const property = fc.property(
    fc.constantFrom(...SAMPLES),
    fc.array(edit, { minLength: 1, maxLength: 2 }),
    (sample, edits) => {
      const text = edits.reduce(mutate, sample).join("");
      try {
        const { files, diagnostics } = emit(text);
        for (const { line, column } of diagnostics) expect(Math.min(line, column)).toBeGreaterThan(0);
        if (diagnostics.some(({ severity }) => severity === "error")) return;
        expect(Object.keys(files)).toContain("rules.ts");
        for (const code of Object.values(files)) transformSync(code, { loader: "ts" });
        compiled++;
      } catch (error) {
        const changed = text.split("\n").filter((line) => !sample.join("").includes(line));
        throw new Error(`On the lines ${JSON.stringify(changed)}`, { cause: error });
      }
    },
  );
  fc.assert(property, { seed: 11, numRuns: RUNS, endOnFailure: true });
  expect(compiled).toBeGreaterThan(RUNS / 50);
}, 3_600_000);
