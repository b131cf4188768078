import { expect, test } from "@jest/globals";
import { formatDiagnostic } from "../../../express/diagnostics.js";
import { bindingTypeErrors, checkoutFolder, emit } from "../../support/bindings.js";
import { randomSchema } from "./random/schema.js";

/** A schema is hundreds of expressions, so it counts as a hundred runs. `FUZZ_SEED` is the first schema's seed. */
const SCHEMAS = Math.ceil(Number(process.env["FUZZ_RUNS"] ?? 2000) / 100);
const FIRST_SEED = Number(process.env["FUZZ_SEED"] ?? 1);
const BATCH = 20;

const seeds = Array.from({ length: SCHEMAS }, (_, index) => FIRST_SEED + index);
const batches = seeds.filter((_, index) => index % BATCH === 0);

/** One program checks a whole batch. An error names the file, and so the seed. */
function typeErrorsOf(bindings: Map<number, Record<string, string>>): string[] {
  const seedOf = new Map([...bindings].map(([seed, files]) => [checkoutFolder(files), seed]));
  return bindingTypeErrors(...seedOf.keys()).map((error) =>
    [...seedOf].reduce((text, [folder, seed]) => text.replace(folder, `seed ${seed}`), error),
  );
}

test.each(batches)(
  "the bindings of the random schemas from seed %i pass the type checker",
  (first) => {
    const bindings = new Map();
    for (const seed of seeds.filter((each) => each >= first && each < first + BATCH)) {
      const { text } = randomSchema(seed);
      const { files, diagnostics } = emit(text);
      const refusals = diagnostics.filter(({ severity, message }) => severity === "error" || /left out/.test(message));
      expect(refusals.map((each) => `seed ${seed}: ${formatDiagnostic(each)}`)).toEqual([]);
      bindings.set(seed, files);
    }
    expect(typeErrorsOf(bindings)).toEqual([]);
  },
  120_000,
);

test("a type error in a binding is found, and named by its seed", () => {
  const { files } = emit(randomSchema(7).text);
  const contradiction = 'export const both = (c: "a" | "b") => c === "a" && c === "b";';
  const broken = { ...files, "functions.ts": `${files["functions.ts"]}\n${contradiction}` };
  expect(typeErrorsOf(new Map([[7, broken]]))).toEqual([expect.stringMatching(/^seed 7.functions\.ts: .*no overlap/)]);
}, 120_000);
