import type { CommandModule } from "yargs";
import { toJson } from "../json.js";
import { textOption } from "../options.js";
import { print, printLines, printToStderr } from "../terminal.js";
import { formatOption, schemaPair } from "../upgrade-options.js";

const FORMATS = ["text", "markdown", "json"] as const;

interface Flags {
  readonly from: string;
  readonly to: string;
  readonly format: (typeof FORMATS)[number];
  readonly entity: string | undefined;
}

export const diffCommand: CommandModule<object, Flags> = {
  command: "diff <from> <to>",
  describe: "List what changed between two schemas",
  builder: (yargs) =>
    schemaPair(yargs)
      .options({
        format: formatOption(FORMATS),
        entity: textOption("entity", "Only this entity or type, with the changes that it inherits"),
      })
      .example("$0 diff ifc2x3 ifc4 --entity IfcFanType", "What changed for one entity")
      .example("$0 diff old/plant.exp plant.exp --format markdown", "A change log for a schema of your own"),
  async handler({ from, to, format, entity }) {
    const { diff } = await import("../../upgrade/diff/index.js");
    const { diffAsMarkdown, diffAsText, withDistinctNames } = await import("../report/diff.js");
    const result = await diff(from, to, { entity, onNotice: printToStderr });
    const render = format === "text" ? diffAsText : diffAsMarkdown;
    if (format === "json") print(toJson(result));
    else printLines(render(withDistinctNames(result, { from, to }), { inherited: entity !== undefined }));
  },
};
