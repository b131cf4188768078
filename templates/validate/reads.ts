import type { Instance } from "../model/instance.js";
import { StoredModel } from "../model/model.js";
import { withTracer } from "../model/trace.js";
import type { NamedRule } from "./rule-set.js";
import { showValue } from "./wording.js";

const MAX_VALUES = 4;
const MAX_IDS = 3;

/** Runs a broken rule again, and lists the attributes that it read. */
export function showReads({ holds }: NamedRule, subject: unknown): string {
  const own = new Map<string, string>();
  const others = new Map<string, Map<Instance, string>>();
  withTracer(
    (instance, { name }, value) => {
      const text = value === undefined && isFaulty(instance, name) ? "a faulty value" : showValue(value);
      if (instance === subject) own.set(name, text);
      else if (instance.$store !== undefined)
        others.set(name, (others.get(name) ?? new Map<Instance, string>()).set(instance, text));
    },
    () => holds(subject),
  );
  const shown = [
    ...[...own].map(([name, text]) => `${name} = ${text}`),
    ...[...others].map(([name, values]) => showAcross(name, values)),
  ];
  return shown.length === 0 ? "" : `: ${shown.join("; ")}`;
}

/** The file has a value there, which could not be read. */
function isFaulty(instance: Instance, name: string): boolean {
  const problems = instance.$store?.recordProblems(instance) ?? [];
  return problems.some(({ attribute, code }) => attribute === name && code === "unread");
}

/** One attribute on other instances, by value. Of few values each shows; of many, those that repeat come first. */
function showAcross(name: string, values: ReadonlyMap<Instance, string>): string {
  const holders = new Map<string, number[]>();
  for (const [{ $id }, text] of values) {
    if (holders.get(text)?.push($id) === undefined) holders.set(text, [$id]);
  }
  const groups = [...holders].sort(([, a], [, b]) => b.length - a.length);
  const repeated = groups.filter(([, ids]) => ids.length > 1).length;
  const count = groups.length <= MAX_VALUES ? groups.length : Math.min(MAX_VALUES, repeated || 1);
  const listed = groups.slice(0, count).map(([text, ids]) => {
    const rest = ids.length > MAX_IDS ? ` and ${ids.length - MAX_IDS} more` : "";
    return `${text} on #${ids.slice(0, MAX_IDS).join(", #")}${rest}`;
  });
  return `${name} = ${[...listed, ...(count < groups.length ? [`${groups.length - count} other values`] : [])].join(", ")}`;
}

/** A global rule also reads whole populations, all of which it gets from the model's `all`. */
export function showGlobalReads(rule: NamedRule, model: unknown): string {
  const populations: string[] = [];
  const all = (name: string): readonly unknown[] => {
    const instances = StoredModel.storeOf(model).all(name);
    populations.push(`${instances.length} ${name} ${showValue(instances)}`);
    return instances;
  };
  const reads = showReads(rule, { all });
  return `${populations.length === 0 ? "" : ` with ${populations.join(" and ")}`}${reads}`;
}
