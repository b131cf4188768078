import { BindgenError } from "../../express/errors.js";
import { Comparison } from "../diff/comparison.js";
import { loadPair, type NoticeOptions } from "../schemas.js";
import type { Finding, ImportSwitch } from "./finding.js";

export interface ImpactOptions extends NoticeOptions {
  /** The path of a tsconfig.json, or of its folder. The projects that it references are looked at too. */
  readonly project: string;
  /** Switch the imports and apply the certain renames, on disk. */
  readonly fix?: boolean | undefined;
}

export interface ImpactResult {
  /** The release in upper case, or the SCHEMA's name. */
  readonly from: string;
  readonly to: string;
  /** 0 where the project imports the bindings of neither schema. */
  readonly filesExamined: number;
  /** By file, line and column. */
  readonly findings: readonly Finding[];
  readonly imports: readonly ImportSwitch[];
}

/**
 * The places in a TypeScript project, written for the bindings of `from`, that the step to `to` touches. In one
 * that imports those of `to` already, the places that are left.
 *
 * @throws {BindgenError} for a schema or project that cannot be loaded, and for a file that `fix` cannot write.
 */
export async function impact(from: string, to: string, options: ImpactOptions): Promise<ImpactResult> {
  // A caller in JavaScript may leave the options out.
  if (!(options as ImpactOptions | undefined)?.project)
    throw new BindgenError("Name the project's tsconfig.json (--project).");
  const comparison = new Comparison(...(await loadPair(from, to, options)), { bySpelling: true });
  // Loaded late: ts-morph would slow down everyone who imports this entry point only to compare or migrate.
  const { survey } = await import("./survey.js");
  return { from: comparison.from.name, to: comparison.to.name, ...(await survey(comparison, options)) };
}
