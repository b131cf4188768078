import type { CommandModule } from "yargs";
import { RELEASE_NAMES } from "../../templates/ifc/schema-names.js";
import { textOption } from "../options.js";

export interface MigrateFlags {
  readonly model: string;
  readonly to: string;
  readonly out: string;
  readonly report: string | undefined;
  readonly strict: boolean | undefined;
  readonly "update-properties": boolean | undefined;
  readonly mappings: string | undefined;
  readonly encoding: string | undefined;
}

export const migrateCommand: CommandModule<object, MigrateFlags> = {
  command: "migrate <model>",
  describe: "Carry a model to a later release",
  builder: (yargs) =>
    yargs
      .positional("model", { type: "string", demandOption: true, describe: "An .ifc, .ifcxml or .ifczip file" })
      .options({
        to: { ...textOption("to", `The release to reach (${RELEASE_NAMES.slice(1).join(", ")})`), demandOption: true },
        out: { ...textOption("out", "The .ifc file to write"), demandOption: true },
        report: textOption("report", "A JSON file for the full report"),
        strict: { type: "boolean", describe: "Write nothing if anything would be dropped" },
        "update-properties": { type: "boolean", describe: "Give standard property sets the newer names and types" },
        mappings: textOption("mappings", "Your own mappings: a JSON file, or a module whose default export they are"),
        encoding: textOption("encoding", "The code page of a file that ignores the standard, such as windows-1251"),
      })
      .epilogue("The alignments of IFC4X1 and IFC4X2 are not carried."),
  async handler(flags) {
    const { migrateFile } = await import("../migrate/migrate-file.js");
    await migrateFile(flags);
  },
};
