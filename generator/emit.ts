import type { Diagnostic } from "../express/diagnostics.js";
import type { Schema } from "../express/index.js";
import { Catalog } from "../templates/schema/catalog.js";
import { emitBindingModule } from "./emitters/binding.js";
import { emitDerived } from "./emitters/derived.js";
import { emitEnums } from "./emitters/enums.js";
import { emitConstants, emitFunctions } from "./emitters/functions.js";
import { emitHashes } from "./emitters/hashes.js";
import { emitIndex } from "./emitters/index.js";
import { emitInits } from "./emitters/inits.js";
import { emitMaps } from "./emitters/maps.js";
import { emitModel } from "./emitters/model.js";
import { emitRules } from "./emitters/rules.js";
import { emitSchema } from "./emitters/schema.js";
import { emitTypes } from "./emitters/types.js";
import type { Outline } from "./printing/outline.js";
import { Program, type EmitOptions } from "./program.js";
import type { OmittedRule } from "./subset/subset.js";
import { describeSchema } from "./typing/descriptors.js";

export interface EmittedBinding {
  /** By file name. */
  readonly files: ReadonlyMap<string, Outline>;
  /** After an error the files are incomplete, and must not be written. */
  readonly diagnostics: readonly Diagnostic[];
  readonly omittedRules: readonly OmittedRule[];
}

/** The files of one schema's binding. The schema must have resolved without errors. */
export function emitBinding(schema: Schema, options: EmitOptions): EmittedBinding {
  const program = new Program(schema, options);
  const descriptors = describeSchema(program);
  emitSchema(program, descriptors);
  for (const emit of [emitTypes, emitInits, emitMaps]) emit(program, Catalog.of(descriptors));
  for (const emit of [emitEnums, emitConstants, emitFunctions, emitDerived, emitRules, emitHashes]) emit(program);
  for (const emit of [emitBindingModule, emitModel, emitIndex]) emit(program);
  for (const emit of options.extensions ?? []) emit(program, Catalog.of(descriptors));
  const modules = [...program.modules.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    files: new Map(modules.map((module) => [`${module.name}.ts`, module.outline()])),
    diagnostics: program.reporter.diagnostics,
    omittedRules: program.subset.omittedRules,
  };
}
