import { hasErrors, lineOf, type Diagnostic } from "../express/diagnostics.js";
import type { Schema } from "../express/index.js";
import { BindgenError } from "./errors.js";
import { profileOf } from "./ifc/profile.js";
import { loadLibraries, propertySetEntities, type Library, type LibraryOptions } from "./ifc/psets/libraries.js";
import type { ReleaseName } from "./ifc/releases.js";
import { readSpecificationText } from "./ifc/specification-text.js";
import { readInputs, type Input, type InputOptions } from "./inputs.js";
import { parseInputs, type SchemaGroup } from "./load.js";
import type { OutputFolder } from "./output/plan.js";
import { Renderer } from "./output/renderer.js";
import {
  copySpecifier,
  isImportExtension,
  RUNTIME_FOLDER,
  runtimeFiles,
  type ImportExtension,
} from "./output/runtime.js";
import { updateOutput, type OutputReport, type UpdateOptions } from "./output/update.js";
import type { EmitOptions } from "./program.js";
import { chosenEntities } from "./subset/chosen.js";
import type { OmittedRule } from "./subset/subset.js";

export interface GenerateOptions extends InputOptions, LibraryOptions, UpdateOptions {
  /** Import the runtime by this specifier, written as it is, instead of copying it to `<out>/runtime/`. */
  readonly runtime?: string | undefined;
  /** What relative imports end in. Default: `js`. */
  readonly importExtension?: ImportExtension | undefined;
  /** Format the output with Prettier. Default: true. */
  readonly format?: boolean | undefined;
  /** Emit only these entities, their subtypes and what their declarations need. */
  readonly only?: readonly string[] | undefined;
  /** A folder of Markdown files, one for each declaration, whose text goes into doc comments. */
  readonly docs?: string | undefined;
}

export interface GenerateResult extends OutputReport {
  /** The folders of this call's bindings. */
  readonly bindings: readonly string[];
  /** If one is an error, the output folder was not looked at, and all other lists are empty. */
  readonly diagnostics: readonly Diagnostic[];
  /** With `only`: the rules that are not in a binding, because they need something that was left out. */
  readonly omittedRules: readonly (OmittedRule & { readonly binding: string })[];
}

interface Target {
  readonly schema: Schema;
  readonly release: ReleaseName | undefined;
}

const NOTHING_DONE = { bindings: [], changed: [], missing: [], surplus: [], written: [], kept: [], omittedRules: [] };

/** Writes a folder of TypeScript for each schema. Faults in a schema are returned; a `BindgenError` is thrown for others. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  refuseBadOptions(options);
  const inputs = await readInputs(options);
  const renderer = new Renderer(inputs.reduce((size, { source }) => size + source.text.length, 0));
  try {
    return await generateFrom(inputs, options, renderer);
  } finally {
    renderer.close();
  }
}

async function generateFrom(
  inputs: readonly Input[],
  options: GenerateOptions,
  renderer: Renderer,
): Promise<GenerateResult> {
  const { importExtension = "js", runtime = copySpecifier(importExtension), format = true } = options;

  const groups = parseInputs(inputs);
  // Nobody can mend an official schema, so its warnings are left to `lint`.
  const diagnostics = groups.flatMap((group) =>
    group.diagnostics.filter(({ severity }) => severity === "error" || group.release === undefined),
  );
  if (hasErrors(diagnostics)) return { ...NOTHING_DONE, diagnostics };
  const targets = targetsByFolder(groups);
  const chosen =
    options.only &&
    chosenEntities(
      [...targets.values()].map(({ schema }) => schema),
      options.only,
    );
  const documentation = options.docs === undefined ? undefined : readSpecificationText(options.docs);
  const libraries = await loadLibraries([...targets.values()], options);
  const omittedRules: GenerateResult["omittedRules"][number][] = [];

  // Loaded late, for those who import the package only to parse.
  const { emitBinding } = await import("./emit.js");
  const { emitPropertySets } = await import("./ifc/psets/emit.js");
  const psetsEmitter = (own: readonly Library[]): EmitOptions["extensions"] => [
    (program, catalog) => {
      emitPropertySets(program, catalog, own, documentation !== undefined);
    },
  ];
  const pending = [...targets].map(([name, { schema, release }]): (() => OutputFolder) => {
    const profile = profileOf(schema, release);
    const psets = libraries.get(schema);
    const emitted = emitBinding(schema, {
      runtime,
      importExtension,
      profile,
      only: chosen?.get(schema)?.concat(psets === undefined ? [] : propertySetEntities(schema)),
      documentation,
      extensions: psets && psetsEmitter(psets),
    });
    omittedRules.push(...emitted.omittedRules.map((omitted) => ({ binding: name, ...omitted })));
    diagnostics.push(...emitted.diagnostics);
    const files = renderer.add(emitted.files, format);
    return () => ({ name, runtime, files: files() });
  });
  if (hasErrors(diagnostics)) return { ...NOTHING_DONE, diagnostics };

  if (options.runtime === undefined) {
    // The templates are formatted already, but without its extension an import may fit on one line.
    const files = renderer.add(runtimeFiles(importExtension), format && importExtension === "none");
    pending.push(() => ({ name: RUNTIME_FOLDER, files: files() }));
  }
  await renderer.finish();
  const folders = pending.map((folder) => folder());
  return { bindings: [...targets.keys()], ...updateOutput(folders, options), diagnostics, omittedRules };
}

function refuseBadOptions({ out, runtime, importExtension }: GenerateOptions): void {
  if (!out) throw new BindgenError("Name the output folder (--out).");
  if (runtime === "") throw new BindgenError("The runtime's specifier (--runtime) is empty.");
  const extension: string = importExtension ?? "js";
  if (!isImportExtension(extension)) {
    throw new BindgenError(`The import extension is "js", "ts" or "none", not "${extension}".`);
  }
}

function targetsByFolder(groups: readonly SchemaGroup[]): Map<string, Target> {
  const targets = new Map<string, Target>();
  for (const { release, schemas } of groups) {
    for (const schema of schemas) {
      const name = release ?? schema.name.toLowerCase();
      const folder = name === RUNTIME_FOLDER ? `${name}$` : name;
      const other = targets.get(folder)?.schema;
      if (other !== undefined) {
        const places = [other, schema].map(({ at }) => `${at.source.file}:${lineOf(at)}`).join(" and ");
        throw new BindgenError(`The schemas at ${places} both need the folder ${folder}. Give each its own --out.`);
      }
      targets.set(folder, { schema, release });
    }
  }
  return targets;
}
