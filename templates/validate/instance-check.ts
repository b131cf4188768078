import { cutoffCount } from "../express/recursion.js";
import { deferredAt } from "../model/deferred-list.js";
import { valuesOf, type Instance } from "../model/instance.js";
import type { Store } from "../model/store.js";
import type { Member } from "../schema/layout.js";
import type { Causes } from "./causes.js";
import { explain } from "./explain.js";
import type { Issue } from "./issue.js";
import type { Plan, Planner } from "./plan.js";
import { requirementOf, type NamedRule, type RuleSet } from "./rule-set.js";
import { repeatsOf, uniqueValues } from "./unique.js";
import type { ValueSink } from "./value-checks.js";
import { showInstance, showRange, showValue } from "./wording.js";

const MAX_FAULTS_IN_ATTRIBUTE = 10;
export const UNDECIDED = "could not be decided within the limits on recursion and loops";

interface Finding extends Pick<Issue, "kind" | "rule" | "attribute"> {
  readonly severity?: Issue["severity"];
  readonly follows?: number | undefined;
  /** Default: the instance's. */
  readonly line?: number;
}

/** Checks one instance after another, and adds what it finds to `issues`. */
export class InstanceCheck implements ValueSink {
  isIncomplete = false;
  readonly #store: Store;
  readonly #planner: Planner;
  readonly #ruleSet: RuleSet;
  readonly #causes: Causes;
  readonly #issues: Issue[];
  #instance: Instance | undefined;
  #member: Member | undefined;
  #faults = 0;
  /** Where the findings about the current instance start. */
  #first = 0;

  constructor(store: Store, planner: Planner, ruleSet: RuleSet, causes: Causes, issues: Issue[]) {
    this.#store = store;
    this.#planner = planner;
    this.#ruleSet = ruleSet;
    this.#causes = causes;
    this.#issues = issues;
  }

  check(instance: Instance): void {
    const plan = this.#planner.planFor(instance.$kind);
    this.#instance = instance;
    this.#first = this.#issues.length;
    this.#checkValues(instance, plan);
    for (const rule of plan.bounds) {
      const attribute = rule.name.slice(rule.name.indexOf(".") + 1);
      if (rule.holds(instance) !== false) continue;
      const { text, follows } = explain(rule, instance, this.#causes);
      this.#add({ kind: "attribute", attribute, follows }, `: ${attribute} breaks its bounds${text}`);
    }
    for (const { name, inverse, min, max } of plan.inverses) {
      const referrers = this.#store.inverses.referrers(instance, inverse.entity, inverse.attribute);
      if (referrers.length >= min && referrers.length <= max) continue;
      const role = `${inverse.entity}.${inverse.attribute.slice(inverse.attribute.indexOf(".") + 1)}`;
      const found = referrers.length === 0 ? "none does" : `${referrers.length} do: ${showValue(referrers)}`;
      const follows = referrers.length < min ? this.#causes.lostReferrer(instance, inverse.entity) : undefined;
      this.#add(
        { kind: "inverse", rule: name, follows },
        ` breaks ${name}: ${showRange(min, max)} ${role} must refer to it, and ${found}`,
      );
    }
    for (const rule of plan.unique) {
      const first = repeatsOf(this.#store, rule).get(instance);
      if (first === undefined) continue;
      const values = uniqueValues(instance, rule).map(([name, value]) => `${name} = ${showValue(value)}`);
      this.#add(
        { kind: "unique", rule: rule.name },
        ` breaks ${rule.name}: ${showValue(first)} already has ${values.join(", ")}`,
      );
    }
    for (const rule of plan.where) {
      if (!this.#isBroken(rule, instance)) continue;
      const { text, follows } = explain(rule, instance, this.#causes);
      this.#add({ kind: "where", rule: rule.name, follows }, ` breaks ${rule.name}${text}`);
    }
  }

  fault(message: string): void {
    const attribute = this.#member?.name ?? "";
    if (this.#faults++ < MAX_FAULTS_IN_ATTRIBUTE)
      this.#add({ kind: "attribute", attribute }, `: ${attribute}: ${message}`);
  }

  /** A type's rule is reported once on an instance, however many of its values break it. */
  evaluate(rule: NamedRule, value: unknown): void {
    if (!this.#isBroken(rule, value) || this.#hasReported(rule)) return;
    const attribute = this.#member?.name ?? "";
    this.#add(
      { kind: "where", rule: rule.name, attribute },
      ` breaks ${rule.name}: ${attribute} holds ${showValue(value)}`,
    );
  }

  #hasReported({ name }: NamedRule): boolean {
    return this.#issues.slice(this.#first).some(({ kind, rule }) => kind === "where" && rule === name);
  }

  #isBroken(rule: NamedRule, subject: unknown): boolean {
    const cutoffs = cutoffCount();
    const verdict = rule.holds(subject);
    if (cutoffCount() === cutoffs) return verdict === false;
    if (!this.#hasReported(rule))
      this.#add({ kind: "where", severity: "warning", rule: rule.name }, `: ${rule.name} ${UNDECIDED}`);
    return false;
  }

  #checkValues(instance: Instance, { slots }: Plan): void {
    const problems = this.#store.recordProblems(instance);
    for (const { kind, severity, attribute, line, message } of problems)
      this.#add({ kind, severity, line, ...(attribute !== undefined && { attribute }) }, `: ${message}`);
    const values = valuesOf(instance);
    for (const { member, check, checkDeferred } of slots) {
      this.#member = member;
      this.#faults = 0;
      this.isIncomplete =
        problems.length > 0 &&
        problems.some(
          ({ severity, position = member.position }) => severity === "error" && position === member.position,
        );
      const list = checkDeferred && deferredAt(values, member.position);
      if (list !== undefined) {
        checkDeferred?.(list, this);
        continue;
      }
      const value = values[member.position];
      if (value !== undefined) check?.(value, this);
      else if (!member.optional && !this.isIncomplete) this.fault("a value is required");
    }
  }

  #add({ kind, severity = "error", rule, attribute, follows, line }: Finding, text: string): void {
    const instance = this.#instance;
    if (instance === undefined || !this.#planner.wants(kind, rule)) return;
    const requirement = rule === undefined ? undefined : requirementOf(this.#ruleSet, kind, rule);
    this.#issues.push({
      kind,
      severity,
      ...(rule !== undefined && { rule }),
      id: instance.$id,
      line: line ?? this.#store.line(instance.$row) ?? null,
      message: showInstance(instance, this.#ruleSet.checks?.identifiers ?? []) + text,
      entity: instance.$type,
      ...(attribute !== undefined && { attribute }),
      ...(requirement !== undefined && { requirement }),
      ...(follows !== undefined && { follows }),
    });
  }
}
