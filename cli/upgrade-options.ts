import type { Argv } from "yargs";
import { schemaPositional, textOption } from "./options.js";

/** The `<from> <to>` of `diff` and `impact`. */
export function schemaPair(yargs: Argv): Argv<{ from: string; to: string }> {
  const schema = { type: "string", demandOption: true, describe: schemaPositional.describe } as const;
  return yargs.positional("from", schema).positional("to", schema);
}

interface FormatOption<Format> {
  readonly choices: readonly Format[];
  readonly default: Format;
  readonly coerce: (value: unknown) => Format;
}

/** `--format`, whose default is the first of the choices. */
export function formatOption<Format extends string>(choices: readonly [Format, ...Format[]]): FormatOption<Format> {
  const option = textOption("format", "The form of the output");
  // yargs checks the choices itself, after `coerce`.
  return { ...option, choices, default: choices[0], coerce: (value) => option.coerce(value) as Format };
}
