import type { CommandModule } from "yargs";
import { toJson } from "../json.js";
import { pathsOption, schemaPositional, textOption } from "../options.js";
import { print, printLines, printToStderr } from "../terminal.js";
import { formatOption } from "../upgrade-options.js";

const FORMATS = ["text", "json", "svg", "xsd"] as const;

interface Flags {
  readonly name: string;
  readonly schema: string;
  readonly format: (typeof FORMATS)[number];
  readonly docs: string[] | undefined;
}

export const describeCommand: CommandModule<object, Flags> = {
  command: "describe <name>",
  describe: "Show an entity, type, rule or property set, or draw an entity or type in EXPRESS-G",
  builder: (yargs) =>
    yargs
      .positional("name", {
        type: "string",
        demandOption: true,
        describe: "An entity, type, rule or property set, in any letter case",
      })
      .options({
        schema: { ...textOption("schema", schemaPositional.describe), demandOption: true },
        format: formatOption(FORMATS),
        docs: pathsOption(
          "docs",
          "a folder",
          "Add the description, names and concepts from this folder of the specification",
        ),
      })
      .example("$0 describe IfcDamperType --schema ifc4x3", "Attributes, rules, property sets and changes")
      .example("$0 describe IfcShapeModel.WR11 --schema ifc4", "What a rule demands")
      .example("$0 describe Pset_WallCommon --schema ifc4", "The properties of a set")
      .example("$0 describe IfcDamper --schema ifc4 --format svg > damper.svg", "An EXPRESS-G diagram")
      .example("$0 describe IfcFanType --schema ifc4 --format xsd", "Its declarations for ifcXML"),
  async handler({ name, schema, format, docs }) {
    const { describeAny, describeXsd, diagram } = await import("../../describe/index.js");
    const { descriptionAsText } = await import("../report/describe.js");
    const options = { schema, docs, onNotice: printToStderr };
    if (format === "svg") printLines((await diagram(name, options)).split("\n"));
    else if (format === "xsd") printLines((await describeXsd(name, options)).split("\n"));
    else if (format === "json") print(toJson(await describeAny(name, options)));
    else printLines(descriptionAsText(await describeAny(name, options)));
  },
};
