import type { CommandModule } from "yargs";
import { BindgenError } from "../../express/errors.js";
import { RELEASE_NAMES, releaseNamed } from "../../generator/ifc/releases.js";
import type { ProjectChecks } from "../../releases/validate-file.js";
import { ReadError } from "../../templates/step/read-error.js";
import { diagnosticLines } from "../diagnostics.js";
import { listOption, textOption } from "../options.js";
import { progressBar } from "../progress.js";
import { EXIT_COULD_NOT_RUN, EXIT_FINDINGS, printError, printLines, printLinesToStderr } from "../terminal.js";
import { formatOption } from "../upgrade-options.js";

const FORMATS = ["text", "json", "html", "junit"] as const;

interface Flags {
  readonly model: string[];
  readonly format: (typeof FORMATS)[number];
  readonly schema: string | undefined;
  readonly encoding: string | undefined;
  readonly all: boolean | undefined;
  readonly rule: string[] | undefined;
  readonly ignore: string[] | undefined;
  readonly ids: string | undefined;
  readonly "ids-only": boolean | undefined;
}

export const validateCommand: CommandModule<object, Flags> = {
  command: "validate <model..>",
  describe: "Check IFC models against their release and all its rules",
  builder: (yargs) =>
    yargs
      .positional("model", {
        type: "string",
        array: true,
        demandOption: true,
        default: undefined,
        describe: "An .ifc, .ifcxml or .ifczip file",
      })
      .options({
        format: {
          ...formatOption(FORMATS),
          describe: "json prints one line for each file, html one page for all, and junit XML for CI",
        },
        schema: textOption(
          "schema",
          `Read the files as this release, whatever their headers say (${RELEASE_NAMES.join(", ")})`,
        ),
        encoding: textOption("encoding", "The code page of files that ignore the standard's, such as windows-1251"),
        all: { type: "boolean", describe: "List every finding, not the first few of each rule" },
        rule: listOption("rule", "Check only these rules, declarations or kinds of finding"),
        ignore: listOption("ignore", "Leave out these rules, declarations or kinds of finding"),
        ids: textOption("ids", "Also check the specifications of this .ids file"),
        "ids-only": { type: "boolean", describe: "Check the specifications of --ids and nothing else" },
      }),
  async handler(flags) {
    const { model: files, format: formatName, schema: named, encoding, all = false, rule: rules, ignore } = flags;
    const schema = named === undefined ? undefined : releaseNamed(named);
    if (named !== undefined && schema === undefined)
      throw new BindgenError(`--schema takes a release (${RELEASE_NAMES.join(", ")}), not "${named}".`);
    const project = await projectChecks(flags);
    const idsOnly = project?.replacesValidation ?? false;
    const { checkFile } = await import("../../releases/validate-file.js");
    const { foreignRuleNotices } = await import("../report/validation/foreign-rules.js");
    const format = (await import("../report/validation.js"))[formatName];
    const notify = foreignRuleNotices();
    let status = 0;
    printLines(format.start?.() ?? []);
    for (const [index, file] of files.entries()) {
      const progress = await progressBar(file);
      try {
        const options = { schema, encoding, rules, ignore, onProgress: progress?.update };
        const { report, foreignRules, warning } = await checkFile(file, options, project).finally(progress?.stop);
        await notify(foreignRules);
        if (warning !== undefined) printLinesToStderr([warning]);
        printLines(format.report(report, { showsAll: all, isLast: index === files.length - 1, idsOnly }));
        if (report.issues.some(({ severity }) => severity === "error")) status ||= EXIT_FINDINGS;
        if (report.specifications?.some(({ passed }) => !passed)) status ||= EXIT_FINDINGS;
      } catch (error) {
        if (!(error instanceof BindgenError)) throw error;
        const { message, cause } = error;
        const line = cause instanceof ReadError ? (cause.line ?? null) : null;
        printError(error);
        printLines(format.refusal?.({ file, line, message }) ?? []);
        status = EXIT_COULD_NOT_RUN;
      }
    }
    printLines(format.end?.() ?? []);
    process.exitCode = status;
  },
};

async function projectChecks({
  ids,
  "ids-only": idsOnly = false,
  rule,
  ignore,
}: Flags): Promise<ProjectChecks | undefined> {
  if (idsOnly && ids === undefined) throw new BindgenError("--ids-only needs --ids FILE.ids.");
  if (idsOnly && (rule ?? ignore) !== undefined)
    throw new BindgenError("--ids-only checks no rule of the schema, so it takes neither --rule nor --ignore.");
  if (ids === undefined) return undefined;
  const { idsChecks } = await import("../../ids/check-file.js");
  return idsChecks(ids, idsOnly, (diagnostics) => {
    printLinesToStderr(diagnosticLines(diagnostics));
  });
}
