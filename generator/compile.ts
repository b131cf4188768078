import { hasErrors, lineOf, type Diagnostic } from "../express/diagnostics.js";
import { BindgenError } from "../express/errors.js";
import type { Schema } from "../express/index.js";
import { emitBinding, type EmittedBinding } from "./emit.js";
import { emitElements } from "./ifc/elements/emit.js";
import { profileOf } from "./ifc/profile.js";
import { emitPropertySets } from "./ifc/psets/emit.js";
import { loadLibraries, propertySetEntities } from "./ifc/psets/libraries.js";
import type { ReleaseName } from "./ifc/releases.js";
import { readSpecificationText } from "./ifc/specification-text.js";
import type { Input } from "./inputs.js";
import { parseInputs, type SchemaGroup } from "./load.js";
import type { GenerateOptions } from "./options.js";
import type { OutputFolder } from "./output/plan.js";
import { renderFiles } from "./output/render.js";
import { copySpecifier, RUNTIME_FOLDER } from "./output/runtime.js";
import type { EmitOptions } from "./program.js";
import { chosenEntities } from "./subset/chosen.js";
import type { OmittedRule } from "./subset/subset.js";

export interface Compilation {
  /** One for each binding, and none after an error. */
  readonly folders: readonly OutputFolder[];
  readonly bindings: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly omittedRules: readonly (OmittedRule & { readonly binding: string })[];
}

interface Target {
  readonly schema: Schema;
  readonly release: ReleaseName | undefined;
}

/** From the schemas' text to the text of each binding's files, without a look at the output folder. */
export async function compile(inputs: readonly Input[], options: GenerateOptions): Promise<Compilation> {
  const { importExtension = "js", runtime = copySpecifier(importExtension), format = true } = options;
  const diagnostics: Diagnostic[] = [];
  const emitted = await emitBindings(inputs, options, { runtime, importExtension }, diagnostics);
  if (hasErrors(diagnostics)) return { folders: [], bindings: [], omittedRules: [], diagnostics };

  const folders: OutputFolder[] = [];
  for (const { name, files } of emitted) folders.push({ name, runtime, files: await renderFiles(files, format) });
  const omittedRules = emitted.flatMap(({ name, omittedRules }) =>
    omittedRules.map((omitted) => ({ binding: name, ...omitted })),
  );
  return { bindings: folders.map(({ name }) => name), folders, diagnostics, omittedRules };
}

/** Adds what it finds to `diagnostics`. */
async function emitBindings(
  inputs: readonly Input[],
  options: GenerateOptions,
  imports: Pick<EmitOptions, "runtime" | "importExtension">,
  diagnostics: Diagnostic[],
): Promise<(EmittedBinding & { readonly name: string })[]> {
  const groups = parseInputs(inputs);
  // Nobody can fix an official schema, so its warnings are left to `lint`.
  for (const { release, diagnostics: found } of groups) {
    for (const each of found) if (each.severity === "error" || release === undefined) diagnostics.push(each);
  }
  if (hasErrors(diagnostics)) return [];
  const targets = targetsByFolder(groups);
  const schemas = [...targets.values()].map(({ schema }) => schema);
  const chosen = options.only && chosenEntities(schemas, options.only);
  const documentation = options.docs === undefined ? undefined : readSpecificationText([options.docs].flat());
  const libraries = await loadLibraries([...targets.values()], options);
  return [...targets].map(([name, { schema, release }]) => {
    const psets = libraries.get(schema);
    const extensions = release === undefined ? [] : [emitElements];
    if (psets !== undefined) {
      extensions.push((program, catalog) => {
        emitPropertySets(program, catalog, psets, documentation !== undefined);
      });
    }
    const emitted = emitBinding(schema, {
      ...imports,
      profile: profileOf(schema, release),
      only: chosen?.get(schema)?.concat(psets === undefined ? [] : propertySetEntities(schema)),
      documentation,
      requireAllRules: release !== undefined,
      extensions,
    });
    diagnostics.push(...emitted.diagnostics);
    return { name, ...emitted };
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
