import { Measures } from "../../../templates/ifc/psets/measures.js";
import type { CompiledRule } from "../../../templates/validate/rule-set.js";
import { lastPart } from "../../diff/change.js";
import { ruleNames } from "../../rule-names.js";
import type { ShippedRelease } from "../releases.js";
import * as ifc4Rules from "./rules/ifc4.js";
import * as ifc4x3Rules from "./rules/ifc4x3.js";

const MODULES: Readonly<Record<string, Readonly<Record<string, unknown>>>> = { ifc4: ifc4Rules, ifc4x3: ifc4x3Rules };

/** The measures as the release's typed sets read them: with their WHERE rules. */
export function measuresOf({ name, binding, hashes }: ShippedRelease): Measures {
  const rulesOf = (type: string): Record<string, CompiledRule> =>
    Object.fromEntries(
      ruleNames(hashes, type).map((rule) => [lastPart(rule), MODULES[name]?.[rule.replace(".", "_")] as CompiledRule]),
    );
  const types = [...binding.catalog.types].flatMap(([type, { kind }]) => (kind === "defined" ? type : []));
  return new Measures(binding, Object.fromEntries(types.map((type) => [type, rulesOf(type)])));
}
