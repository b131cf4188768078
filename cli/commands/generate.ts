import { join } from "node:path";
import type { CommandModule } from "yargs";
import { hasErrors } from "../../express/diagnostics.js";
import type { GenerateResult } from "../../generator/generate.js";
import type { ImportExtension } from "../../generator/output/runtime.js";
import { diagnosticLines } from "../diagnostics.js";
import { guardInterruption } from "../interruption.js";
import {
  asPublishedOption,
  docsOption,
  listOption,
  schemaDirOption,
  schemaPositional,
  textOption,
} from "../options.js";
import { counted, EXIT_FINDINGS, print, printLines, printLinesToStderr, printToStderr } from "../terminal.js";

interface Flags {
  readonly schema: string[];
  readonly out: string;
  readonly check: boolean | undefined;
  readonly runtime: string | undefined;
  readonly "import-extension": ImportExtension;
  readonly format: boolean;
  readonly only: string[] | undefined;
  readonly psets: string[] | undefined;
  readonly docs: string[] | undefined;
  readonly labels: string[] | undefined;
  readonly xsd: boolean | undefined;
  readonly "xml-namespace": string | undefined;
  readonly "as-published": boolean | undefined;
  readonly "schema-dir": string | undefined;
}

export const generateCommand: CommandModule<object, Flags> = {
  command: "generate <schema..>",
  describe: "Write TypeScript bindings for schemas",
  builder: (yargs) =>
    yargs
      .positional("schema", schemaPositional)
      .options({
        out: { ...textOption("out", "The folder to write to"), demandOption: true },
        check: { type: "boolean", describe: "Write nothing; list what is stale, and exit with 1 if anything is" },
        runtime: textOption("runtime", "Import the runtime by this specifier instead of copying it"),
        "import-extension": {
          choices: ["js", "ts", "none"] as const,
          default: "js" as const,
          requiresArg: true,
          describe: "What relative imports end in",
        },
        format: { type: "boolean", default: true, describe: "Format with Prettier; --no-format is faster" },
        only: listOption("only", "Emit only these entities, their subtypes and what their declarations need"),
        psets: {
          type: "string",
          requiresArg: true,
          describe: "Typed property sets: standard, or a template library's .ifc file; may be repeated",
          coerce: libraryArguments,
        },
        docs: docsOption("Put the specification's text from this folder into doc comments"),
        labels: listOption("labels", "Also write labels.ts, with names in these languages"),
        xsd: { type: "boolean", describe: "Also write schema.xsd, the XML Schema of ifcXML" },
        "xml-namespace": textOption("xml-namespace", "The namespace of schema.xsd (default: the release's own)"),
        "as-published": asPublishedOption,
        "schema-dir": schemaDirOption,
      })
      .example("$0 generate ifc4 --out src/ifc", "Bindings for IFC4")
      .example("$0 generate plant.exp --out src/plant --check", "Fail if the bindings are stale"),
  async handler({ schema: schemas, ...flags }) {
    const { out, check, runtime, importExtension, format, only, psets, docs, asPublished, schemaDir } = flags;
    const release = guardInterruption();
    const { generate } = await import("../../generator/generate.js");
    const options = {
      schemas,
      out,
      check,
      runtime,
      importExtension,
      format,
      only,
      psets,
      docs,
      labels: flags.labels,
      xsd: flags.xsd,
      xmlNamespace: flags.xmlNamespace,
      asPublished,
      schemaDir,
    };
    const result = await generate({ ...options, onNotice: printToStderr }).finally(release);
    if (result.diagnostics.length > 0) printLinesToStderr(diagnosticLines(result.diagnostics));
    if (hasErrors(result.diagnostics)) process.exitCode = EXIT_FINDINGS;
    else if (check === true) reportCheck(out, result);
    else reportWrite(out, result);
  },
};

/** Not split at commas, which a path may have. */
function libraryArguments(value: unknown): string[] {
  return [value].flat().map((each) => {
    if (typeof each !== "string" || each === "") throw new Error("--psets takes standard or the path of an .ifc file.");
    return each;
  });
}

function reportCheck(out: string, result: GenerateResult): void {
  const stale = (["changed", "missing", "surplus"] as const).flatMap((state) =>
    result[state].map((path) => `${state}: ${join(out, path)}`),
  );
  if (stale.length === 0) {
    print(`${out} is up to date.`);
    return;
  }
  printLines([...stale, `${out} is stale. Run the same command without --check.`]);
  process.exitCode = EXIT_FINDINGS;
}

function reportWrite(out: string, { bindings, written, surplus, kept, omittedRules }: GenerateResult): void {
  for (const omitted of omittedRules) print(omissionLine(omitted));
  const deleted = surplus.length === 0 ? "" : `, ${surplus.length} deleted`;
  const changes =
    written.length + surplus.length === 0 ? "up to date" : `${counted(written.length, "file")} written${deleted}`;
  print(`Generated ${bindings.join(", ")} in ${out}: ${changes}.`);
  if (kept.length > 0) print(`Kept from earlier runs: ${kept.join(", ")}.`);
}

const OMITTED_PARTS = { rule: "the rule", derived: "the derived attribute", bounds: "the bounds check of" };
const MAX_NEEDS_SHOWN = 3;

function omissionLine({ binding, rule, needs, kind }: GenerateResult["omittedRules"][number]): string {
  const more = needs.length > MAX_NEEDS_SHOWN ? ` and ${needs.length - MAX_NEEDS_SHOWN} more` : "";
  const reason =
    needs.length === 0 ? "cannot be compiled" : `needs ${needs.slice(0, MAX_NEEDS_SHOWN).join(", ")}${more}`;
  return `${binding}: left out ${OMITTED_PARTS[kind ?? "rule"]} ${rule}, which ${reason}`;
}
