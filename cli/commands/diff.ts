import type { CommandModule } from "yargs";
import { toJson } from "../json.js";
import { listOption, textOption } from "../options.js";
import { EXIT_FINDINGS, print, printLines, printToStderr } from "../terminal.js";
import { formatOption, schemaPair } from "../upgrade-options.js";

const FORMATS = ["text", "markdown", "json"] as const;
const BREAKS = ["read", "write", "models"] as const;

interface Flags {
  readonly from: string;
  readonly to: string;
  readonly format: (typeof FORMATS)[number];
  readonly entity: string | undefined;
  readonly "fail-on": readonly string[] | undefined;
}

export const diffCommand: CommandModule<object, Flags> = {
  command: "diff <from> <to>",
  describe: "List what changed between two schemas",
  builder: (yargs) =>
    schemaPair(yargs)
      .options({
        format: formatOption(FORMATS),
        entity: textOption("entity", "Only this entity, type or property set, with the changes that it inherits"),
        "fail-on": { ...listOption("fail-on", "Exit with 1 if a change breaks one of these"), choices: BREAKS },
      })
      .example("$0 diff ifc2x3 ifc4 --entity IfcFanType", "What changed for one entity")
      .example("$0 diff old/plant.exp plant.exp --format markdown", "A change log for a schema of your own"),
  async handler({ from, to, format, entity, "fail-on": failOn = [] }) {
    const { diff } = await import("../../upgrade/diff/index.js");
    const { diffAsMarkdown, diffAsText, withDistinctNames } = await import("../report/diff.js");
    const result = await diff(from, to, { entity, onNotice: printToStderr });
    const render = format === "text" ? diffAsText : diffAsMarkdown;
    if (format === "json") print(toJson(result));
    else printLines(render(withDistinctNames(result, { from, to }), { inherited: entity !== undefined }));
    const feared = BREAKS.filter((what) => failOn.includes(what));
    const changes = [...result.changes, ...(result.propertySets ?? [])];
    if (changes.some(({ breaks }) => feared.some((what) => breaks[what]))) process.exitCode = EXIT_FINDINGS;
  },
};
