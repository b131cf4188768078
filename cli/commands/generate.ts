import type { CommandModule, InferredOptionTypes } from "yargs";
import { BindgenError } from "../../express/errors.js";
import { isIdsFile } from "../../ids/inputs.js";
import type { ConfigOptions } from "../../project/build.js";
import type { GenerateOptions } from "../../project/generate.js";
import { RELEASE_NAMES } from "../../templates/ifc/schema-names.js";
import { printFailure } from "../failure.js";
import { guardInterruption, interruption } from "../interruption.js";
import { asPublishedOption, listOption, pathsOption, schemaDirOption, textOption } from "../options.js";
import { reportFolders } from "../report/generate.js";
import { EXIT_FINDINGS, print, printToStderr } from "../terminal.js";

/** The flags that belong to the inputs, and so are keys of a configuration too. */
const INPUT_FLAGS = {
  out: textOption("out", "The folder to write to"),
  schema: textOption("schema", "The release for which .ids files are compiled"),
  bindings: textOption("bindings", "The specifier by which the modules of .ids files import that release"),
  runtime: textOption("runtime", "Import the runtime by this specifier instead of copying it"),
  "import-extension": {
    choices: ["js", "ts", "none"] as const,
    defaultDescription: '"js"',
    requiresArg: true,
    describe: "What relative imports end in",
  },
  format: { type: "boolean", defaultDescription: "true", describe: "Format with Prettier; --no-format is faster" },
  only: listOption("only", "Emit only these entities, their subtypes and what their declarations need"),
  psets: pathsOption(
    "psets",
    "standard or the path of an .ifc file",
    "Typed property sets: standard, or a template library's .ifc file",
  ),
  docs: pathsOption("docs", "a folder", "Put the specification's text from this folder into doc comments"),
  labels: listOption("labels", "Also write labels.ts, with names in these languages"),
  xsd: { type: "boolean", describe: "Also write schema.xsd, the XML Schema of ifcXML" },
  "xml-namespace": textOption("xml-namespace", "The namespace of schema.xsd (default: the release's own)"),
  "as-published": asPublishedOption,
} as const;

const RUN_FLAGS = {
  "schema-dir": schemaDirOption,
  config: textOption("config", "The configuration to read (default: ifc-bindgen.config.json)"),
  check: { type: "boolean", describe: "Write nothing; list what is stale, and exit with 1 if anything is" },
  watch: { type: "boolean", describe: "Generate again whenever an input or the configuration changes" },
} as const;

type Flags = InferredOptionTypes<typeof INPUT_FLAGS & typeof RUN_FLAGS> & { readonly input: string[] | undefined };
type Arguments = Parameters<CommandModule<object, Flags>["handler"]>[0];

export const generateCommand: CommandModule<object, Flags> = {
  command: "generate [input..]",
  describe: "Write TypeScript for schemas and IDS files",
  builder: (yargs) =>
    yargs
      .positional("input", {
        type: "string",
        array: true,
        defaultDescription: "those of the configuration",
        describe: `A release (${RELEASE_NAMES.join(", ")}), or the path of an .exp or .ids file`,
      })
      .options(INPUT_FLAGS)
      .options(RUN_FLAGS)
      .example("$0 generate ifc4 --out src/ifc", "Bindings for IFC4")
      .example("$0 generate plant.exp --out src/plant --check", "Fail if the bindings are stale")
      .example("$0 generate --watch", "Keep all that ifc-bindgen.config.json lists up to date"),
  async handler(flags) {
    const { input = [], check, schemaDir } = flags;
    const named = input.length === 0 ? configOptions(flags) : inputOptions(input, flags);
    const options = { ...named, check, schemaDir, onNotice: printToStderr };
    await (flags.watch === true ? generateUntilInterrupted(options) : generateOnce(options));
  },
};

function inputOptions(schemas: string[], flags: Arguments): GenerateOptions {
  const { out, schema, bindings, runtime, importExtension, format } = flags;
  const { only, psets, docs, labels, xsd, xmlNamespace, asPublished } = flags;
  if (flags.config !== undefined) throw new BindgenError("Name either inputs or --config, not both.");
  if (out === undefined) throw new BindgenError("Missing required argument: out. Name the output folder (--out).");
  const ofSchemas = { only, psets, docs, labels, xsd, xmlNamespace, asPublished };
  if (schemas.every(isIdsFile)) refuseUnused(ofSchemas, "schemas");
  if (!schemas.some(isIdsFile)) refuseUnused({ schema, bindings }, ".ids files");
  return { schemas, out, schema, bindings, runtime, importExtension, format, ...ofSchemas };
}

function refuseUnused(options: Readonly<Record<string, unknown>>, inputs: string): void {
  const given = Object.keys(options).find((name) => options[name] !== undefined);
  const flag = given?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (flag !== undefined) throw new BindgenError(`--${flag} is for ${inputs}, and there is none among the inputs.`);
}

function configOptions(flags: Arguments): ConfigOptions {
  const misplaced = Object.keys(INPUT_FLAGS).find((flag) => flags[flag] !== undefined);
  if (misplaced === undefined) return { config: flags.config };
  throw new BindgenError(`--${misplaced} needs an input. Name one, or put the flag into the configuration.`);
}

async function generateOnce(options: GenerateOptions | ConfigOptions): Promise<void> {
  const release = guardInterruption();
  const { generateAll } = await import("../../project/generate.js");
  const { generateFromConfig } = await import("../../project/build.js");
  const results = await ("schemas" in options ? generateAll([options]) : generateFromConfig(options)).finally(release);
  if (!reportFolders(results, options)) process.exitCode = EXIT_FINDINGS;
}

async function generateUntilInterrupted(options: GenerateOptions | ConfigOptions): Promise<void> {
  const interrupted = interruption();
  const { watch } = await import("../../project/watch.js");
  const watching = await watch({
    ...options,
    onResults: (results) => reportFolders(results, options),
    onError: printFailure,
  });
  print("Watching for changes. Ctrl-C stops.");
  await interrupted;
  await watching.close();
}
