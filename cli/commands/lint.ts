import type { CommandModule } from "yargs";
import { hasErrors } from "../../express/diagnostics.js";
import { diagnosticLines } from "../diagnostics.js";
import { asPublishedOption, schemaDirOption, schemaPositional, textOption } from "../options.js";
import { EXIT_FINDINGS, printLines, printToStderr } from "../terminal.js";

interface Flags {
  readonly input: string[];
  readonly schema: string | undefined;
  readonly "as-published": boolean | undefined;
  readonly "schema-dir": string | undefined;
}

export const lintCommand: CommandModule<object, Flags> = {
  command: "lint <input..>",
  describe: "Report the errors and warnings in schemas and IDS files",
  builder: (yargs) =>
    yargs
      .positional("input", { ...schemaPositional, describe: `${schemaPositional.describe}, or of an .ids file` })
      .options({
        schema: textOption("schema", "The release to audit IDS files against (default: those they list)"),
        "as-published": asPublishedOption,
        "schema-dir": schemaDirOption,
      }),
  async handler({ input, schema, asPublished, schemaDir }) {
    const { lint } = await import("../../project/lint.js");
    const { diagnostics } = await lint({ schemas: input, schema, asPublished, schemaDir, onNotice: printToStderr });
    printLines(diagnostics.length === 0 ? ["No problems found."] : diagnosticLines(diagnostics));
    if (hasErrors(diagnostics)) process.exitCode = EXIT_FINDINGS;
  },
};
