import { readdirSync, readFileSync } from "node:fs";
import { profileOf } from "../../generator/ifc/profile.js";
import { packageRoot } from "../../generator/package-root.js";
import type { LoadedSchema } from "../schemas.js";
import { withSlashes } from "./projects.js";

/** The file that the texts of `bindingTexts` mean by their one import from outside. */
export function runtimeFile(): string {
  return `${withSlashes(packageRoot())}/templates/index.ts`;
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
  const folder = `${packageRoot()}/generated/${schema.release}`;
  const names = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  return new Map(names.map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]));
}
