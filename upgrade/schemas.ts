import { existsSync } from "node:fs";
import { formatDiagnostic, hasErrors, type Diagnostic, type Source } from "../express/diagnostics.js";
import { BindgenError, MultilineError } from "../express/errors.js";
import type { Schema } from "../express/index.js";
import { profileOf } from "../generator/ifc/profile.js";
import { RELEASE_NAMES, releaseNamed, type ReleaseName } from "../generator/ifc/releases.js";
import { readInputs } from "../generator/inputs.js";
import { loadBinding, loadHashes, loadRequirements } from "../releases/loaders.js";
import type { Hashes, SchemaDescriptor } from "../templates/descriptors.js";
import type { Requirements } from "../templates/validate/rule-set.js";
import { withErrataOf } from "./diff/errata.js";

/** What `diff`, `impact` and `describe` know of a schema. */
export type LoadedSchema = {
  /** The release in upper case, or the SCHEMA's name. */
  readonly name: string;
  readonly descriptor: SchemaDescriptor;
  readonly hashes: Hashes;
  /** On demand, since only `describe` needs the rules' sentences. */
  readonly loadRequirements: () => Promise<Requirements>;
} & ({ readonly release: ReleaseName } | { readonly release: undefined; readonly resolved: Schema });

export interface NoticeOptions {
  /** Told what a user would want to know on the way, such as which SCHEMA of a file is taken. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

type Input =
  { readonly release: ReleaseName } | { readonly release?: undefined; source: Source; wanted?: string | undefined };

/** `argument` is a release name, the path of an EXPRESS file, or `path#NAME` for one SCHEMA of several. */
export async function loadSchema(argument: string, options: NoticeOptions = {}): Promise<LoadedSchema> {
  return load(await inputOf(argument), options);
}

/** Two schemas that are to be compared. */
export async function loadPair(
  from: string,
  to: string,
  options: NoticeOptions,
): Promise<[LoadedSchema, LoadedSchema]> {
  const [a, b] = [await inputOf(from), await inputOf(to)];
  return [await load(a, options, b.release), await load(b, options, a.release)];
}

async function inputOf(argument: string): Promise<Input> {
  const named = argument ? releaseNamed(argument) : undefined;
  if (named !== undefined) return { release: named };
  const [, path = argument, wanted] = (existsSync(argument) ? null : /^(.+)#(\w+)$/.exec(argument)) ?? [];
  const [input] = path ? await readInputs({ schemas: [path] }) : [];
  if (input === undefined) throw new BindgenError(`Name a schema: ${RELEASE_NAMES.join(", ")} or an .exp file.`);
  return input.release === undefined ? { source: input.source, wanted } : { release: input.release };
}

async function load(input: Input, options: NoticeOptions, counterpart?: ReleaseName): Promise<LoadedSchema> {
  if (input.release !== undefined) return shipped(input.release);
  const { file, text } = input.source;
  const { parseExpressSources } = await import("../express/index.js");
  const { schemas, diagnostics } = parseExpressSources([
    { file, text: counterpart ? withErrataOf(counterpart, text) : text },
  ]);
  refuseErrors(file, diagnostics);
  return compiled(file, choose(file, schemas, input.wanted, options));
}

async function shipped(release: ReleaseName): Promise<LoadedSchema> {
  const [{ binding }, { hashes }] = await Promise.all([loadBinding[release](), loadHashes[release]()]);
  return {
    name: release.toUpperCase(),
    release,
    descriptor: binding.catalog.schema,
    hashes,
    loadRequirements: async () => (await loadRequirements[release]()).requirements,
  };
}

function choose(path: string, schemas: readonly Schema[], wanted: string | undefined, options: NoticeOptions): Schema {
  const names = schemas.map(({ name }) => name).join(", ");
  const schema = schemas.findLast(({ name }) => wanted === undefined || name.toUpperCase() === wanted.toUpperCase());
  if (schema === undefined) {
    throw new BindgenError(`${path} has no SCHEMA${wanted === undefined ? "" : ` ${wanted}, only ${names}`}.`);
  }
  if (wanted === undefined && schemas.length > 1) {
    options.onNotice?.(`${path} has the schemas ${names}. Taking ${schema.name}; write ${path}#NAME for another.`);
  }
  return schema;
}

async function compiled(path: string, resolved: Schema): Promise<LoadedSchema> {
  const { Program } = await import("../generator/program.js");
  const { describeSchema } = await import("../generator/typing/descriptors.js");
  const { hashesOf } = await import("../generator/analysis/hashes.js");
  const program = new Program(resolved, {
    runtime: "",
    importExtension: "js",
    profile: profileOf(resolved, undefined),
  });
  const descriptor = describeSchema(program);
  refuseErrors(path, program.reporter.diagnostics);
  return {
    name: resolved.name,
    release: undefined,
    resolved,
    descriptor,
    hashes: hashesOf(program),
    async loadRequirements() {
      const { requirementTable } = await import("../generator/emitters/requirements.js");
      const { requirementsOf } = await import("../generator/sentences/requirements.js");
      return requirementTable(program, requirementsOf(resolved));
    },
  };
}

function refuseErrors(path: string, diagnostics: readonly Diagnostic[]): void {
  if (!hasErrors(diagnostics)) return;
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(formatDiagnostic);
  throw new MultilineError([
    `Cannot use ${path}, because it has errors.`,
    ...errors.flatMap((text) => text.split("\n")),
  ]);
}
