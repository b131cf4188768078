import type { CommandModule } from "yargs";
import { RELEASE_NAMES } from "../../templates/ifc/schema-names.js";
import { schemaDirOption } from "../options.js";
import { print, printLinesToStderr } from "../terminal.js";

interface Flags {
  readonly release: string[] | undefined;
  readonly "schema-dir": string | undefined;
}

const WORDING = { cached: "already at", copied: "copied to", downloaded: "downloaded to" };

export const fetchCommand: CommandModule<object, Flags> = {
  command: "fetch [release..]",
  describe: "Put the official schemas into the cache",
  builder: (yargs) =>
    yargs
      .positional("release", {
        type: "string",
        array: true,
        describe: `One of ${RELEASE_NAMES.join(", ")}`,
        defaultDescription: "all",
      })
      .options({ "schema-dir": schemaDirOption }),
  async handler({ release: names = [], schemaDir }) {
    const { fetchSchemas } = await import("../../generator/ifc/fetch.js");
    const releases = names.length === 0 ? undefined : names;
    // The notice about missing property sets has several lines.
    const onNotice = (notice: string): void => {
      printLinesToStderr(notice.split("\n"));
    };
    for (const { release, action, path } of await fetchSchemas({ releases, schemaDir, onNotice })) {
      print(`${release}: ${WORDING[action]} ${path}`);
    }
  },
};
