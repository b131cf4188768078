import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { read, ReadError, validate, write, type Model } from "../../releases/any.js";
import { RELEASES } from "../releases/houses.js";
import { damage, mutate, RUNS } from "../templates/step/damage.js";
import { DeclaredTypes } from "../templates/step/declared-type.js";
import { instancesOf, valuesIn } from "../templates/step/writer/contents.js";

const SAMPLE = readFileSync(new URL("pump.ifcxml", import.meta.url), "utf8");
const NAMES = [...new Set(SAMPLE.match(/(?<=<)[A-Z][\w-]*/g)), "IfcLineIndex-wrapper", "Seq-IfcReal-wrapper", "Dim"];
const ATTRIBUTES = [
  'ref="i1"',
  'href="i42"',
  'id="i1"',
  'xsi:nil="true"',
  'Name=""',
  ...NAMES.map((name) => `xsi:type="${name}"`),
];
const name = fc.constantFrom(...NAMES);

/** Edits that leave the XML well-formed, as a rule, and so reach the reader behind the parser. */
const edit = fc.oneof(
  fc.tuple(name, name).map(
    ([from, to]) =>
      (text: string) =>
        text.replace(new RegExp(`(?<=</?)${from}(?=[ />])`, "g"), to),
  ),
  fc.tuple(name, fc.constantFrom(...ATTRIBUTES)).map(
    ([tag, attribute]) =>
      (text: string) =>
        text.replace(`<${tag}>`, `<${tag} ${attribute}>`),
  ),
  name.map((tag) => (text: string) => text.replace(new RegExp(`</?${tag}( [^>]*)?>`, "g"), "")),
  name.map((tag) => (text: string) => text.replace(new RegExp(`<${tag}[ >][^]*</${tag}>`), "$&$&")),
  damage.map((each) => (text: string) => mutate(text, each)),
);

async function readOrRefuse(text: string, schema: Model["release"]): Promise<Model | undefined> {
  try {
    return await read(text, { schema });
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

test("a mutated file is refused, or gives typed values that are validated and saved as they are", async () => {
  let models = 0;
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(edits, fc.constantFrom(...RELEASES), async (edits, release) => {
    const model = await readOrRefuse(
      edits.reduce((text, apply) => apply(text), SAMPLE),
      release,
    );
    if (model === undefined) return;
    models++;
    const types = new DeclaredTypes(model.schema);
    const errors = model.problems.filter(({ severity }) => severity === "error");
    const lies = instancesOf(model).flatMap((entity) =>
      types.lies(
        entity,
        ({ kind, name }) =>
          kind !== "explicit" || errors.some((each) => each.id === entity.$id && each.attribute === name),
      ),
    );
    expect(lies).toEqual([]);
    expect((await validate(model)).length).toBeGreaterThanOrEqual(model.problems.length);
    expect(valuesIn(await read(write(model)))).toEqual(valuesIn(model));
  });
  const numRuns = Math.ceil(RUNS / 6);
  await fc.assert(property, { seed: 28, numRuns });
  expect(models).toBeGreaterThan(numRuns / 2);
}, 600_000);
