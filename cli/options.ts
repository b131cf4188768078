import type { Options } from "yargs";
import { BindgenError } from "../express/errors.js";
import { RELEASE_NAMES } from "../templates/ifc/schema-names.js";

export interface TextOption extends Options {
  readonly type: "string";
  readonly coerce: (value: unknown) => string;
}

/** A flag with one value. Left alone, yargs makes an array of a repeated flag, and `false` of `--no-flag`. */
export function textOption(flag: string, describe: string): TextOption {
  const coerce = (value: unknown): string => {
    if (typeof value !== "string" || value === "") throw new Error(`--${flag} takes one value.`);
    return value;
  };
  return { type: "string", requiresArg: true, describe, coerce };
}

export const schemaPositional = {
  type: "string",
  array: true,
  demandOption: true,
  // Hides the "[default: []]" that yargs would show in the help.
  default: undefined,
  describe: `A release (${RELEASE_NAMES.join(", ")}) or the path of an .exp file`,
} as const;

export const schemaDirOption = textOption("schema-dir", "A folder with the official schemas (default: IFC_SCHEMA_DIR)");

export const asPublishedOption = {
  type: "boolean",
  describe: "Leave the errata of the official schemas uncorrected",
} as const;

export interface ListOption extends Options {
  readonly type: "string";
  readonly coerce: (value: unknown) => string[];
}

/** A flag that takes `A,B` and may be repeated. As an array option of yargs it would swallow the arguments after it. */
export function listOption(flag: string, describe: string): ListOption {
  const coerce = (value: unknown): string[] => {
    const names = [value].flat().flatMap((each) => (typeof each === "string" ? each.split(",") : [""]));
    if (names.some((name) => name.trim() === "")) throw new Error(`--${flag} takes names, separated by commas.`);
    return names.map((name) => name.trim());
  };
  return { type: "string", requiresArg: true, describe: `${describe} (A,B)`, coerce };
}

/** Not split at commas, which a path may have. */
export function pathsOption(name: string, takes: string, describe: string): ListOption {
  const coerce = (value: unknown): string[] =>
    [value].flat().map((each) => {
      if (typeof each !== "string" || each === "") throw new Error(`--${name} takes ${takes}.`);
      return each;
    });
  return { type: "string", requiresArg: true, describe: `${describe}; may be repeated`, coerce };
}

/** yargs would drop `-` and all that follows `--`. After `--` each argument is a path or name, however it starts. */
export function plainArguments(given: readonly string[]): string[] {
  if (given.includes("-")) throw new BindgenError('"-" is no file, and standard input is not read. Name a file.');
  const end = given.indexOf("--");
  if (end < 0) return [...given];
  return [...given.slice(0, end), ...given.slice(end + 1).map((each) => each.replace(/^-/, "./-"))];
}
