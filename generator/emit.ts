import { hasErrors, inSourceOrder, type Diagnostic } from "../express/diagnostics.js";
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
import { emitNumberLists } from "./emitters/number-lists.js";
import { emitRequirements, requirementTable } from "./emitters/requirements.js";
import { emitRules } from "./emitters/rules.js";
import { emitSchema } from "./emitters/schema.js";
import { emitTypes } from "./emitters/types.js";
import type { Outline } from "./printing/outline.js";
import { Program, type EmitOptions } from "./program.js";
import { requirementsOf, type Requirement } from "./sentences/requirements.js";
import { withOmissions } from "./subset/omitted-attributes.js";
import type { OmittedRule } from "./subset/subset.js";
import { findUncompilable } from "./subset/uncompilable.js";
import { describeSchema } from "./typing/descriptors.js";

export interface BindingOptions extends EmitOptions {
  /** Makes code that cannot be compiled an error. Otherwise it is a warning, and what needs it is left out. */
  readonly requireAllRules?: boolean;
}

export interface EmittedBinding {
  /** By file name. */
  readonly files: ReadonlyMap<string, Outline>;
  /** After an error the files are incomplete, and must not be written. */
  readonly diagnostics: readonly Diagnostic[];
  readonly omittedRules: readonly OmittedRule[];
}

/** The files of one schema's binding. The schema must have resolved without errors. */
export function emitBinding(schema: Schema, options: BindingOptions): EmittedBinding {
  const { program, warnings } = compileProgram(schema, options);
  const descriptors = withOmissions(program, describeSchema(program));
  emitSchema(program, descriptors);
  for (const emit of [emitTypes, emitInits, emitMaps]) emit(program, Catalog.of(descriptors));
  for (const emit of [emitEnums, emitHashes, emitBindingModule, emitModel, emitIndex]) emit(program);
  for (const emit of [emitNumberLists, ...(options.extensions ?? [])]) emit(program, Catalog.of(descriptors));
  const modules = [...program.modules.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    files: new Map(modules.map((module) => [`${module.name}.ts`, module.outline()])),
    diagnostics: inSourceOrder([...warnings, ...program.reporter.diagnostics]),
    omittedRules: program.subset.omittedRules,
  };
}

/** A program with its compiled code. Where some cannot be compiled, it starts again without all that needs that. */
function compileProgram(schema: Schema, options: BindingOptions): { program: Program; warnings: Diagnostic[] } {
  const requirements = requirementsOf(schema, options.profile.phrases);
  const attempt = emitCode(new Program(schema, options), requirements);
  const { diagnostics } = attempt.reporter;
  if (options.requireAllRules === true || !hasErrors(diagnostics)) return { program: attempt, warnings: [] };
  const program = new Program(schema, options);
  program.subset.omit(findUncompilable(attempt));
  const warnings = diagnostics
    .filter(({ severity }) => severity === "error")
    .map((error): Diagnostic => ({
      ...error,
      severity: "warning",
      message: `${error.message}; what needs this is left out`,
    }));
  return { program: emitCode(program, requirements), warnings };
}

function emitCode(program: Program, requirements: readonly Requirement[]): Program {
  for (const emit of [emitConstants, emitFunctions, emitDerived]) emit(program);
  const table = requirementTable(program, requirements);
  for (const emit of [emitRules, emitRequirements]) emit(program, table);
  return program;
}
