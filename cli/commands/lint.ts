import type { CommandModule } from "yargs";
import { hasErrors } from "../../express/diagnostics.js";
import { diagnosticLines } from "../diagnostics.js";
import { asPublishedOption, schemaDirOption, schemaPositional } from "../options.js";
import { EXIT_FINDINGS, printLines, printToStderr } from "../terminal.js";

interface Flags {
  readonly schema: string[];
  readonly "as-published": boolean | undefined;
  readonly "schema-dir": string | undefined;
}

export const lintCommand: CommandModule<object, Flags> = {
  command: "lint <schema..>",
  describe: "Report the errors and warnings in schemas",
  builder: (yargs) =>
    yargs
      .positional("schema", schemaPositional)
      .options({ "as-published": asPublishedOption, "schema-dir": schemaDirOption }),
  async handler({ schema, asPublished, schemaDir }) {
    const { lint } = await import("../../generator/lint.js");
    const { diagnostics } = await lint({ schemas: schema, asPublished, schemaDir, onNotice: printToStderr });
    printLines(diagnostics.length === 0 ? ["No problems found."] : diagnosticLines(diagnostics));
    if (hasErrors(diagnostics)) process.exitCode = EXIT_FINDINGS;
  },
};
