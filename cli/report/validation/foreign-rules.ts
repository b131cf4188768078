import type { ForeignRule } from "../../../releases/rule-choice.js";
import { printToStderr } from "../../terminal.js";

/** Tells of names in `--rule` and `--ignore` that a file's release lacks: once, however many files are of that release. */
export function foreignRuleNotices(): (rules: readonly ForeignRule[]) => Promise<void> {
  const told = new Set<string>();
  return async (rules) => {
    for (const rule of rules) {
      if (told.has(rule.message)) continue;
      told.add(rule.message);
      const { renamedRule } = await import("../../../upgrade/renamed-rule.js");
      const name = await renamedRule(rule);
      printToStderr(rule.message);
      if (name !== undefined) printToStderr(`  In ${rule.release.toUpperCase()}, ${rule.name} is called ${name}.`);
    }
  };
}
