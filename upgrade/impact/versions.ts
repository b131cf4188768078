import { sameName } from "../diff/pairs.js";
import type { LoadedSchema } from "../schemas.js";
import { bindingTexts, shippedFolder } from "./binding-texts.js";
import { moduleText, type VersionTest } from "./bindings.js";

/** Between them, they change with every declaration, rule and function. */
const TELLING = ["schema", "hashes"];
const PHRASE_LENGTH = 4;

/**
 * Two versions of a schema mostly have one name, so a binding is judged by whose generated text it is nearer to.
 * Nearness and not equality, because it may be formatted, built, or generated with other flags.
 */
export async function versionTest(from: LoadedSchema, to: LoadedSchema): Promise<VersionTest | undefined> {
  if (!sameName(from.descriptor.name, to.descriptor.name)) return undefined;
  const phrasesOf = async (schema: LoadedSchema): Promise<Set<string>> => {
    const { release } = schema;
    if (release !== undefined) return phrasesIn((module) => moduleText(shippedFolder(release), module));
    const texts = await bindingTexts(schema);
    return phrasesIn((module) => texts.get(`${module}.ts`) ?? "");
  };
  const [before, after] = [await phrasesOf(from), await phrasesOf(to)];
  return (folder) => {
    const found = phrasesIn((module) => moduleText(folder, module));
    const distanceTo = (phrases: Set<string>): number =>
      found.size + phrases.size - 2 * [...found].filter((phrase) => phrases.has(phrase)).length;
    return distanceTo(before) - distanceTo(after);
  };
}

/** Every run of a few words, which layout and quotes leave alone. */
function phrasesIn(textOf: (module: string) => string): Set<string> {
  const words = TELLING.flatMap((module) => textOf(module).match(/-?\w+|\?/g) ?? []);
  return new Set(words.map((_, index) => words.slice(index, index + PHRASE_LENGTH).join(" ")));
}
