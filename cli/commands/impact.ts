import type { CommandModule } from "yargs";
import { toJson } from "../json.js";
import { textOption } from "../options.js";
import { EXIT_FINDINGS, print, printLines, printToStderr } from "../terminal.js";
import { formatOption, schemaPair } from "../upgrade-options.js";

const FORMATS = ["text", "json"] as const;

interface Flags {
  readonly from: string;
  readonly to: string;
  readonly project: string;
  readonly format: (typeof FORMATS)[number];
  readonly fix: boolean | undefined;
}

export const impactCommand: CommandModule<object, Flags> = {
  command: "impact <from> <to>",
  describe: "List the places in your code that a change of schema touches",
  builder: (yargs) =>
    schemaPair(yargs)
      .options({
        project: { ...textOption("project", "The project's tsconfig.json, or its folder"), demandOption: true },
        format: formatOption(FORMATS),
        fix: { type: "boolean", describe: "Switch the imports and apply the certain renames" },
      })
      .example("$0 impact ifc2x3 ifc4 --project tsconfig.json", "What an upgrade to IFC4 would break"),
  async handler({ from, to, project, format, fix }) {
    const { impact } = await import("../../upgrade/impact/index.js");
    const { withDistinctNames } = await import("../report/diff.js");
    const { impactAsText } = await import("../report/impact.js");
    const result = await impact(from, to, { project, fix, onNotice: printToStderr });
    if (format === "json") print(toJson(result));
    else printLines(impactAsText(withDistinctNames(result, { from, to })));
    if (result.findings.some(({ severity, fixed }) => severity === "error" && !fixed)) process.exitCode = EXIT_FINDINGS;
  },
};
