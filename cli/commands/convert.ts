import type { CommandModule } from "yargs";
import { RELEASE_NAMES } from "../../templates/ifc/schema-names.js";
import { textOption } from "../options.js";

export interface ConvertFlags {
  readonly model: string;
  readonly out: string;
  readonly report: string | undefined;
  readonly strict: boolean | undefined;
  readonly schema: string | undefined;
  readonly encoding: string | undefined;
}

export const convertCommand: CommandModule<object, ConvertFlags> = {
  command: "convert <model>",
  describe: "Write an ifcXML model as an .ifc file",
  builder: (yargs) =>
    yargs
      .positional("model", { type: "string", demandOption: true, describe: "An .ifcxml, .ifczip or .ifc file" })
      .options({
        out: { ...textOption("out", "The .ifc file to write"), demandOption: true },
        report: textOption("report", "A JSON file for the full report"),
        strict: { type: "boolean", describe: "Write nothing if anything would be dropped" },
        schema: textOption("schema", `Read the file as this release, whatever it says (${RELEASE_NAMES.join(", ")})`),
        encoding: textOption("encoding", "The encoding of a file that declares none or a wrong one"),
      }),
  async handler(flags) {
    const { convertFile } = await import("../migrate/convert-file.js");
    await convertFile(flags);
  },
};
