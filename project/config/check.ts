import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv, type DefinedError, type SchemaObject, type ValidateFunction } from "ajv";
import { didYouMean } from "../../express/resolve/suggest.js";
import { packageRoot } from "../../generator/package-root.js";
import type { Fault, JsonDocument, JsonPath } from "./document.js";

const SCHEMA_FILE = "ifc-bindgen.config.schema.json";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "a string",
  array: "a list",
  object: "an object",
  boolean: "true or false",
};

/** Keys that a user may well try, and that are not near the right one in spelling. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^(output|out(put)?-?(dir|folder))$/i, "; did you mean out?"],
  [/^(files?|path|sources?|entry|entries|ids)$/i, "; did you mean inputs?"],
  [/^(flags|options|args)$/i, '; write each flag as a key beside "input"'],
  [/^(generate|targets|jobs|outputs|tasks)$/i, "; did you mean inputs?"],
  [/^release$/i, "; did you mean schema?"],
  [/^no-?format$/i, '; write "format": false'],
  [/^(check|watch|config)$/, "; give that flag on the command line"],
];

let validate: ValidateFunction | undefined;

/** Where a configuration departs from the JSON Schema that the package ships. */
export function schemaFaults(document: JsonDocument): Fault[] {
  validate ??= new Ajv({ allErrors: true, allowUnionTypes: true, verbose: true }).compile(
    JSON.parse(readFileSync(join(packageRoot(), SCHEMA_FILE), "utf8")) as SchemaObject,
  );
  if (validate(document.value)) return [];
  const errors = (validate.errors ?? []) as DefinedError[];
  // An `if` only says that its branch failed, and a value of the wrong type fails in its branch as well.
  const causes = errors.filter(
    ({ keyword, instancePath }, index) =>
      keyword !== "if" &&
      !errors.slice(index + 1).some((other) => other.keyword === "type" && other.instancePath === instancePath),
  );
  return causes.map((error) => faultOf(error, document));
}

function faultOf(error: DefinedError, document: JsonDocument): Fault {
  const path = pathOf(error.instancePath);
  if (error.keyword !== "additionalProperties") return document.faultAt(path, `${nameOf(path)} ${demandOf(error)}`);
  const key = error.params.additionalProperty;
  const known = Object.keys((error.parentSchema?.["properties"] ?? {}) as object);
  const hint = HINTS.find(([pattern]) => pattern.test(key))?.[1] ?? didYouMean(key, known);
  return document.faultAt([...path, key], `unknown key ${JSON.stringify(key)}${hint}`);
}

function demandOf(error: DefinedError): string {
  switch (error.keyword) {
    case "type":
      return `must be ${oneOf([error.params.type].flat().map((type) => TYPE_NAMES[type] ?? type))}`;
    case "enum":
      return `must be ${oneOf(error.params.allowedValues.map((value) => JSON.stringify(value)))}`;
    case "minItems":
    case "minLength":
      return "must not be empty";
    default:
      return error.message ?? "is not valid";
  }
}

function oneOf(choices: readonly string[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);
}

/** No known key is a number, or needs a JSON Pointer's escapes. */
function pathOf(pointer: string): JsonPath {
  const [, ...steps] = pointer.split("/");
  return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

function nameOf(path: JsonPath): string {
  const last = path.at(-1);
  if (last === undefined) return "the configuration";
  return typeof last === "string" ? `"${last}"` : `item ${last + 1} of ${nameOf(path.slice(0, -1))}`;
}
