import { existsSync } from "node:fs";
import { formatDiagnostic, hasErrors, type Diagnostic } from "../express/diagnostics.js";
import type { Schema } from "../express/index.js";
import { BindgenError } from "../generator/errors.js";
import { profileOf } from "../generator/ifc/profile.js";
import { releaseNamed, type ReleaseName } from "../generator/ifc/releases.js";
import { readInputs } from "../generator/inputs.js";
import type { Hashes, SchemaDescriptor } from "../templates/descriptors.js";

/** What `diff` and `impact` know of a schema. */
export type LoadedSchema = {
  /** The release in upper case, or the SCHEMA's name. */
  readonly name: string;
  readonly descriptor: SchemaDescriptor;
  readonly hashes: Hashes;
} & ({ readonly release: ReleaseName } | { readonly release: undefined; readonly resolved: Schema });

export interface NoticeOptions {
  /** Told what a user would want to know on the way, such as which SCHEMA of a file is taken. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

const SHIPPED: Record<ReleaseName, () => Promise<[{ schema: SchemaDescriptor }, { hashes: Hashes }]>> = {
  ifc2x3: () => Promise.all([import("../generated/ifc2x3/schema.js"), import("../generated/ifc2x3/hashes.js")]),
  ifc4: () => Promise.all([import("../generated/ifc4/schema.js"), import("../generated/ifc4/hashes.js")]),
  ifc4x3: () => Promise.all([import("../generated/ifc4x3/schema.js"), import("../generated/ifc4x3/hashes.js")]),
};

/** `argument` is a release name, the path of an EXPRESS file, or `path#NAME` for one SCHEMA of several. */
export async function loadSchema(argument: string, options: NoticeOptions = {}): Promise<LoadedSchema> {
  if (!argument) throw new BindgenError("Name two schemas, each a release or an .exp file.");
  const named = releaseNamed(argument);
  if (named !== undefined) return shipped(named);

  const [, path = argument, wanted] = (existsSync(argument) ? null : /^(.+)#(\w+)$/.exec(argument)) ?? [];
  const inputs = await readInputs({ schemas: [path] });
  const release = inputs[0]?.release;
  if (release !== undefined) return shipped(release);

  const { parseExpressSources } = await import("../express/index.js");
  const { schemas, diagnostics } = parseExpressSources(inputs.map(({ source }) => source));
  refuseErrors(path, diagnostics);
  return compiled(path, choose(path, schemas, wanted, options));
}

async function shipped(release: ReleaseName): Promise<LoadedSchema> {
  const [{ schema }, { hashes }] = await SHIPPED[release]();
  return { name: release.toUpperCase(), release, descriptor: schema, hashes };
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
  const [{ Program }, { describeSchema }, { hashesOf }] = await Promise.all([
    import("../generator/program.js"),
    import("../generator/typing/descriptors.js"),
    import("../generator/analysis/hashes.js"),
  ]);
  const program = new Program(resolved, {
    runtime: "",
    importExtension: "js",
    profile: profileOf(resolved, undefined),
  });
  const descriptor = describeSchema(program);
  refuseErrors(path, program.reporter.diagnostics);
  return { name: resolved.name, release: undefined, resolved, descriptor, hashes: hashesOf(program) };
}

function refuseErrors(path: string, diagnostics: readonly Diagnostic[]): void {
  if (!hasErrors(diagnostics)) return;
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(formatDiagnostic);
  throw new BindgenError([`Cannot compare ${path}, because it has errors.`, ...errors].join("\n"));
}
