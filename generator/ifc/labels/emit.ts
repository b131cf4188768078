import { plainName } from "../../naming/plain-name.js";
import { literal } from "../../printing/literal.js";
import { quoted, unionOf } from "../../printing/text.js";
import type { Program } from "../../program.js";
import { ENGLISH, nameIn, type Names } from "./languages.js";
import type { Labelled } from "./sources.js";

const LOOKUPS = `
/** A set's label, for a name that comes from a model. A set that has none keeps its name. */
export function propertySetLabel(set: string, language: Language): string {
  return entry<string>(propertySetLabels[language], set) ?? set;
}

/** A property's label, for names that come from a model. A property that has none keeps its name. */
export function propertyLabel(set: string, property: string, language: Language): string {
  return entry(entry<Table<string>>(propertyLabels[language], set) ?? {}, property) ?? property;
}

type Table<Value> = Readonly<Record<string, Value>>;

function entry<Value>(table: Table<Value>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}`;

/** labels.ts, an entry point that imports nothing. Every table is complete, with English where a name is missing. */
export function emitLabels(program: Program, { entities, sets }: Labelled, languages: readonly string[]): void {
  const module = program.module("labels");
  const addTable = (name: string, doc: string, table: (language: string) => object): void => {
    const tables = Object.fromEntries(languages.map((language) => [language, table(language)]));
    module.addConstant(name, `${literal(tables, { keepsLetters: true })} as const`, { docs: [doc] });
  };
  module.add(`\nexport type Language = ${unionOf(languages.map(quoted))};`);
  module.addConstant("languages", literal(languages), { type: "readonly Language[]" });
  addTable("entityLabels", "By language and entity.", (language) => labelsOf(entities, language));
  addTable("propertySetLabels", "By language and property or quantity set.", (language) =>
    labelsOf(new Map([...sets].map(([set, { names }]) => [set, names])), language),
  );
  addTable("propertyLabels", "By language, set, and property or quantity.", (language) =>
    Object.fromEntries([...sets].map(([set, { properties }]) => [set, labelsOf(properties, language)])),
  );
  module.add(LOOKUPS);
  if (languages.some((language) => language !== ENGLISH) && [...entities.values()].every(({ size }) => size === 0)) {
    program.reporter.warning(program.schema.at, "--docs has no names for its entities, so their labels are English");
  }
}

function labelsOf(things: ReadonlyMap<string, Names>, language: string): Record<string, string> {
  return Object.fromEntries(
    [...things].map(([name, names]) => [name, nameIn(names, language) ?? nameIn(names, ENGLISH) ?? inWords(name)]),
  );
}

/** A name with other characters than an identifier's is left as it is. */
function inWords(name: string): string {
  return /^\w+$/.test(name) ? plainName(name.replace(/^(Pset|Qto)_(?=.)/, "")) : name;
}
