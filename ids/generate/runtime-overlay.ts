import { posix } from "node:path";
import { relativeSpecifiersOf } from "../../generator/output/module-syntax.js";
import { HEADER, namesImported, runtimeFiles } from "../../generator/output/runtime-copy.js";
import { RUNTIME_FOLDER, RUNTIME_INDEX, SUFFIXES } from "../../generator/output/runtime.js";
import { quoted } from "../../generator/printing/text.js";
import type { Imports } from "./imports.js";

/** Every binding imports these, so every copy of the runtime has their modules. */
const CORE_HELPERS = ["bind", "emptyModel"];

/**
 * For a module whose bindings have their copy of the runtime in another output folder: the helpers that this copy may
 * lack. In place of the model's own modules it has re-exports from there, so that each class exists once.
 */
export function runtimeOverlay(moduleText: string, { runtime, otherCopy }: Imports): Map<string, string> {
  if (otherCopy === undefined) return new Map();
  const { path: lender, extension } = otherCopy;
  const names = namesImported([moduleText], (specifier) => specifier === runtime);
  const core = runtimeFiles(CORE_HELPERS, extension);
  const files = new Map(
    [...runtimeFiles(names, extension)].filter(([path]) => path === RUNTIME_INDEX || !core.has(path)),
  );
  for (const [importer, text] of [...files]) {
    for (const specifier of relativeSpecifiersOf(text)) {
      const stem = posix.join(posix.dirname(importer), specifier.replace(/\.[jt]s$/, ""));
      const target = posix.join("../".repeat(stem.split("/").length), lender, stem + SUFFIXES[extension]);
      if (!files.has(`${stem}.ts`)) files.set(`${stem}.ts`, `${HEADER}export * from ${quoted(target)};\n`);
    }
  }
  return new Map([...files].map(([path, text]) => [`${RUNTIME_FOLDER}/${path}`, text]));
}
