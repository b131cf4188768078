#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { MultilineError } from "../express/errors.js";
import { packageRoot } from "../generator/package-root.js";
import { convertCommand } from "./commands/convert.js";
import { describeCommand } from "./commands/describe.js";
import { diffCommand } from "./commands/diff.js";
import { fetchCommand } from "./commands/fetch.js";
import { generateCommand } from "./commands/generate.js";
import { impactCommand } from "./commands/impact.js";
import { lintCommand } from "./commands/lint.js";
import { migrateCommand } from "./commands/migrate.js";
import { validateCommand } from "./commands/validate.js";
import { printFailure } from "./failure.js";
import { plainArguments } from "./options.js";
import { EXIT_COULD_NOT_RUN, guardOutputStreams, terminalWidth } from "./terminal.js";

const { version } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")) as { version: string };

guardOutputStreams();
try {
  await yargs(plainArguments(hideBin(process.argv)))
    .scriptName("ifc-bindgen")
    .usage("$0 <command>\n\nGenerates TypeScript bindings from IFC and other EXPRESS schemas.")
    .command(generateCommand)
    .command(lintCommand)
    .command(fetchCommand)
    .command(validateCommand)
    .command(describeCommand)
    .command(diffCommand)
    .command(impactCommand)
    .command(migrateCommand)
    .command(convertCommand)
    .demandCommand(1, "Name a command, such as generate or validate.")
    .recommendCommands()
    .strict()
    .parserConfiguration({ "dot-notation": false })
    .locale("en")
    .version(version)
    .alias("help", "h")
    .epilogue("Exit status: 0 fine, 1 errors found or output stale, 2 could not run.")
    .wrap(Math.min(120, terminalWidth()))
    .exitProcess(false)
    .fail((message: string | null, error: Error) => {
      // yargs has a message for mistakes on the command line, and none for what a command throws.
      if (message === null) throw error;
      // It indents its own further lines. Any other line break is an argument's.
      throw new MultilineError([...message.split(/\n(?= )/), "See ifc-bindgen --help."]);
    })
    .parseAsync();
} catch (error) {
  process.exitCode = EXIT_COULD_NOT_RUN;
  printFailure(error);
}
