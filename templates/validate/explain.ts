import { StoredModel } from "../model/model.js";
import type { Causes } from "./causes.js";
import { culpritsOf } from "./culprits.js";
import { showReads } from "./reads.js";
import type { NamedRule } from "./rule-set.js";
import { traceRun } from "./rule-trace.js";
import { showValue } from "./wording.js";

export interface Explanation {
  /** What follows the rule's name in the message. */
  readonly text: string;
  readonly follows: number | undefined;
}

/** Runs a broken rule again, to say what it is broken by. */
export function explain({ holds }: NamedRule, subject: unknown, causes: Causes): Explanation {
  const run = (): unknown => holds(subject);
  const trace = traceRun(run);
  const culprits = culpritsOf(run, trace);
  // A fault in a member that does not offend is no reason for the verdict. A lost member is one only where the rule may
  // have wanted one match, and found none.
  const isNoneFit = culprits?.members.length === culprits?.among.length;
  const offenders = new Set(culprits?.members);
  const decisive = trace.reads.filter(({ during, value }) => {
    if (culprits === undefined) return true;
    return (
      (isNoneFit || value !== culprits.among) && (during?.query !== culprits.query || offenders.has(during.member))
    );
  });
  return { text: showReads(subject, trace.reads, decisive, culprits, causes), follows: causes.behind(decisive) };
}

/** A global rule also reads whole populations, all of which it gets from the model's `all`. */
export function explainGlobal(rule: NamedRule, model: unknown, causes: Causes): Explanation {
  const populations = new Map<string, readonly unknown[]>();
  const all = (name: string): readonly unknown[] => {
    const instances = populations.get(name) ?? StoredModel.storeOf(model).all(name);
    populations.set(name, instances);
    return instances;
  };
  const { text, follows } = explain(rule, { all }, causes);
  const shown = [...populations].map(([name, instances]) => `${instances.length} ${name} ${showValue(instances)}`);
  return { text: `${shown.length === 0 ? "" : ` with ${shown.join(" and ")}`}${text}`, follows };
}
