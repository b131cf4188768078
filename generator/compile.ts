import { hasErrors, lineOf, type Diagnostic } from "../express/diagnostics.js";
import { BindgenError } from "../express/errors.js";
import type { Schema } from "../express/index.js";
import { emitBinding } from "./emit.js";
import { profileOf } from "./ifc/profile.js";
import { emitPropertySets } from "./ifc/psets/emit.js";
import { loadLibraries, propertySetEntities } from "./ifc/psets/libraries.js";
import type { ReleaseName } from "./ifc/releases.js";
import { readSpecificationText } from "./ifc/specification-text.js";
import type { Input } from "./inputs.js";
import { parseInputs, type SchemaGroup } from "./load.js";
import type { GenerateOptions } from "./options.js";
import type { OutputFolder } from "./output/plan.js";
import type { Renderer } from "./output/renderer.js";
import { copySpecifier, RUNTIME_FOLDER, runtimeFiles } from "./output/runtime.js";
import type { EmitOptions } from "./program.js";
import { chosenEntities } from "./subset/chosen.js";
import type { OmittedRule } from "./subset/subset.js";

export interface Compilation {
  /** None after an error. */
  readonly folders: readonly OutputFolder[];
  readonly bindings: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly omittedRules: readonly (OmittedRule & { readonly binding: string })[];
}

interface Target {
  readonly schema: Schema;
  readonly release: ReleaseName | undefined;
}

/** A binding whose files are still with the renderer. */
interface Pending extends Pick<Compilation, "omittedRules"> {
  readonly name: string;
  readonly files: () => OutputFolder["files"];
}

/** From the schemas' text to the text of every file, without a look at the output folder. */
export async function compile(
  inputs: readonly Input[],
  options: GenerateOptions,
  renderer: Renderer,
): Promise<Compilation> {
  const { importExtension = "js", runtime = copySpecifier(importExtension), format = true } = options;
  const diagnostics: Diagnostic[] = [];
  const pending: Pending[] = [];
  for (const batch of batchesOf(inputs, options)) {
    pending.push(...(await emitBatch(batch, options, { runtime, importExtension }, renderer, diagnostics)));
  }
  if (hasErrors(diagnostics)) return { folders: [], bindings: [], omittedRules: [], diagnostics };

  // The templates are formatted already, but without its extension an import may fit on one line.
  const copy =
    options.runtime === undefined && renderer.add(runtimeFiles(importExtension), format && importExtension === "none");
  await renderer.finish();
  const folders: OutputFolder[] = pending.map(({ name, files }) => ({ name, runtime, files: files() }));
  if (copy) folders.push({ name: RUNTIME_FOLDER, files: copy() });
  const omittedRules = pending.flatMap((binding) => binding.omittedRules);
  return { bindings: pending.map(({ name }) => name), folders, diagnostics, omittedRules };
}

/** Releases stand alone, so one can be printed while the next is parsed, unless an option must be checked against all. */
function batchesOf(inputs: readonly Input[], { only, psets = [] }: GenerateOptions): (readonly Input[])[] {
  const standAlone = only === undefined && psets.length === 0 && inputs.every(({ release }) => release !== undefined);
  return standAlone ? inputs.map((input) => [input]) : [inputs];
}

/** Adds what it finds to `diagnostics`. */
async function emitBatch(
  inputs: readonly Input[],
  options: GenerateOptions,
  imports: Pick<EmitOptions, "runtime" | "importExtension">,
  renderer: Renderer,
  diagnostics: Diagnostic[],
): Promise<Pending[]> {
  const groups = parseInputs(inputs);
  // Nobody can fix an official schema, so its warnings are left to `lint`.
  for (const { release, diagnostics: found } of groups) {
    for (const each of found) if (each.severity === "error" || release === undefined) diagnostics.push(each);
  }
  if (hasErrors(diagnostics)) return [];
  const targets = targetsByFolder(groups);
  const schemas = [...targets.values()].map(({ schema }) => schema);
  const chosen = options.only && chosenEntities(schemas, options.only);
  const documentation = options.docs === undefined ? undefined : readSpecificationText(options.docs);
  const libraries = await loadLibraries([...targets.values()], options);
  return [...targets].map(([name, { schema, release }]) => {
    const psets = libraries.get(schema);
    const emitted = emitBinding(schema, {
      ...imports,
      profile: profileOf(schema, release),
      only: chosen?.get(schema)?.concat(psets === undefined ? [] : propertySetEntities(schema)),
      documentation,
      requireAllRules: release !== undefined,
      extensions: psets && [
        (program, catalog) => {
          emitPropertySets(program, catalog, psets, documentation !== undefined);
        },
      ],
    });
    diagnostics.push(...emitted.diagnostics);
    const omittedRules = emitted.omittedRules.map((omitted) => ({ binding: name, ...omitted }));
    return { name, omittedRules, files: renderer.add(emitted.files, options.format ?? true) };
  });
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
