import { readdirSync, readFileSync } from "node:fs";
import { profileOf } from "../../generator/ifc/profile.js";
import type { ReleaseName } from "../../generator/ifc/releases.js";
import { packageRoot } from "../../generator/package-root.js";
import type { LoadedSchema } from "../schemas.js";
import { moduleFile } from "./bindings.js";
import { withSlashes } from "./projects.js";

/** A checkout has the shipped bindings as source, and the installed package as declarations. */
function shippedRoot(): string {
  const root = withSlashes(packageRoot());
  return moduleFile(`${root}/generated/ifc4`, "index") === undefined ? `${root}/dist` : root;
}

function shippedFolder(release: ReleaseName): string {
  return `${shippedRoot()}/generated/${release}`;
}

/** The file that the texts of `bindingTexts` mean by their one import from outside. */
export function runtimeFile(): string | undefined {
  return moduleFile(`${shippedRoot()}/templates`, "index");
}

/** A binding's TypeScript by file name, for a project that has not generated it yet. */
export async function bindingTexts(schema: LoadedSchema): Promise<ReadonlyMap<string, string>> {
  if (schema.release === undefined) {
    const { emitBinding } = await import("../../generator/emit.js");
    const profile = profileOf(schema.resolved, undefined);
    const { printOutline } = await import("../../generator/printing/print.js");
    const { files } = emitBinding(schema.resolved, { runtime: "runtime", importExtension: "js", profile });
    return new Map([...files].map(([name, outline]) => [name, printOutline(outline)]));
  }
  const folder = shippedFolder(schema.release);
  const names = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  return new Map(names.map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]));
}
