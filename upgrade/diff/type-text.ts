import type { TypeReference } from "../../templates/descriptors.js";

/** A type as EXPRESS writes it, with each name passed through `spell`. */
export function typeText(reference: TypeReference, spell: (name: string) => string = (name) => name): string {
  if (typeof reference === "string") return spell(reference);
  if (reference.kind === "SELECT") return `SELECT (${reference.members.map(spell).sort().join(", ")})`;
  if (!("of" in reference)) return `${reference.kind}(${reference.width})${reference.fixed ? " FIXED" : ""}`;
  const { kind, lower = 0, upper = "?", optional, unique, of } = reference;
  return `${kind} [${lower}:${upper}] OF ${optional ? "OPTIONAL " : ""}${unique ? "UNIQUE " : ""}${typeText(of, spell)}`;
}

export function namesIn(reference: TypeReference): readonly string[] {
  if (typeof reference === "string") return [reference];
  if (reference.kind === "SELECT") return reference.members;
  return "of" in reference ? namesIn(reference.of) : [];
}
