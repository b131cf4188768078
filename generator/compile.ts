import { hasErrors, lineOf, type Diagnostic } from "../express/diagnostics.js";
import type { Schema } from "../express/index.js";
import { emitBinding } from "./emit.js";
import { BindgenError } from "./errors.js";
import { profileOf } from "./ifc/profile.js";
import { emitPropertySets } from "./ifc/psets/emit.js";
import { loadLibraries, propertySetEntities, type Library } from "./ifc/psets/libraries.js";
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

const NOTHING = { folders: [], bindings: [], omittedRules: [] };

/** From the schemas' text to the text of every file, without a look at the output folder. */
export async function compile(
  inputs: readonly Input[],
  options: GenerateOptions,
  renderer: Renderer,
): Promise<Compilation> {
  const { importExtension = "js", runtime = copySpecifier(importExtension), format = true } = options;

  const groups = parseInputs(inputs);
  // Nobody can mend an official schema, so its warnings are left to `lint`.
  const diagnostics = groups.flatMap((group) =>
    group.diagnostics.filter(({ severity }) => severity === "error" || group.release === undefined),
  );
  if (hasErrors(diagnostics)) return { ...NOTHING, diagnostics };
  const targets = targetsByFolder(groups);
  const chosen =
    options.only &&
    chosenEntities(
      [...targets.values()].map(({ schema }) => schema),
      options.only,
    );
  const documentation = options.docs === undefined ? undefined : readSpecificationText(options.docs);
  const libraries = await loadLibraries([...targets.values()], options);
  const omittedRules: Compilation["omittedRules"][number][] = [];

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
  if (hasErrors(diagnostics)) return { ...NOTHING, diagnostics };

  if (options.runtime === undefined) {
    // The templates are formatted already, but without its extension an import may fit on one line.
    const files = renderer.add(runtimeFiles(importExtension), format && importExtension === "none");
    pending.push(() => ({ name: RUNTIME_FOLDER, files: files() }));
  }
  await renderer.finish();
  const folders = pending.map((folder) => folder());
  return { bindings: [...targets.keys()], folders, diagnostics, omittedRules };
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
