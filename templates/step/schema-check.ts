import type { Binding, SchemaFit } from "../model/binding.js";
import type { OpenedFile } from "./opened-file.js";
import { ReadError } from "./read-error.js";

/** The names in FILE_SCHEMA, in upper case, without object identifiers, and safe to print. */
export function declaredSchemas({ header }: OpenedFile): string[] {
  return header.schemaIdentifiers
    .map((identifier) => (identifier.split("{", 1)[0] ?? "").trim().slice(0, 200))
    .map((name) => name.toUpperCase().replace(/[^ -~]/g, "?"))
    .filter((name) => name !== "");
}

/** Refuses a file of another schema than the binding's, and warns about one that is only near it. */
export function checkSchema(file: OpenedFile, binding: Binding, ignoreSchema: boolean): void {
  const { schemaOffset: offset, faults } = file;
  const own = binding.catalog.schema.name;
  const declared = declaredSchemas(file);
  const about = { kind: "header", id: null, offset, entity: "FILE_SCHEMA" } as const;
  if (declared.includes(own.toUpperCase())) return;
  if (declared.length === 0) {
    faults.push({
      ...about,
      severity: "error",
      code: "missing",
      message: `the file names no schema and is read as ${own}`,
    });
    return;
  }
  const fits = declared.map(
    (name): SchemaFit => binding.conventions.schemaFit?.(name, own.toUpperCase()) ?? { fit: "other" },
  );
  if (fits.some(({ fit }) => fit === "same")) return;
  const names = declared.join(" and ");
  if (ignoreSchema || fits.some(({ fit }) => fit === "near")) {
    faults.push({
      ...about,
      severity: "warning",
      code: "irregular",
      message: `the file's schema is ${names}; it is read as ${own}`,
    });
    return;
  }
  const advice =
    fits.find((fit) => fit.advice !== undefined)?.advice ??
    "Generate bindings from that schema, or pass { ignoreSchema: true } to read the file with these.";
  throw new ReadError(
    `The file's schema is ${names}, but these bindings are for ${own}. ${advice}`,
    file.lines.at(offset),
  );
}
