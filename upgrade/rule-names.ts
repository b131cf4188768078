import type { Hashes } from "../templates/descriptors.js";

/** The WHERE rules that one declaration has of its own, as `Owner.label`, in the schema's order. */
export function ruleNames({ rules }: Hashes, owner: string): string[] {
  return Object.keys(rules).filter((name) => name.startsWith(`${owner}.`));
}
