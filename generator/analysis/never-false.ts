import type { Reporter } from "../../express/diagnostics.js";
import type { Schema } from "../../express/index.js";
import { Outcomes } from "./outcomes.js";

/** Warns of each WHERE rule that no model can break. It finds only some, and is never wrong about one. */
export function reportRulesNeverFalse(schema: Schema, reporter: Reporter): void {
  const outcomes = new Outcomes(schema);
  for (const owner of [...schema.types, ...schema.entities, ...schema.rules]) {
    for (const { label, at, expression } of owner.rules) {
      const reasons = outcomes.whyNever(expression, false);
      if (reasons === undefined) continue;
      const because = [...new Set(reasons)].join(", and ");
      reporter.warning(at, `${owner.name}.${label} can never be FALSE, so it checks nothing: ${because}`);
    }
  }
}
