import { cutoffCount } from "../express/recursion.js";
import { Instance } from "../model/instance.js";
import { StoredModel } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import type { Store } from "../model/store.js";
import { ValueRelease } from "./release-values.js";
import { Causes } from "./causes.js";
import { withElements } from "./elements.js";
import { explainGlobal } from "./explain.js";
import { InstanceCheck, UNDECIDED } from "./instance-check.js";
import type { Issue, ValidateOptions } from "./issue.js";
import { Planner } from "./plan.js";
import { entryOf, rulesOf, type RuleSet } from "./rule-set.js";
import { selectionOf, type Selection } from "./selection.js";

const MAX_ISSUES = 1_000_000;
const BATCH = 8192;

/** The last choice of rules is kept planned, for callers who validate one entity after another. */
const planners = /* @__PURE__ */ new WeakMap<RuleSet, { readonly choice: string; readonly planner: Planner }>();

function plannerFor(ruleSet: RuleSet, options: ValidateOptions): Planner {
  const choice = JSON.stringify([options.rules, options.ignore]);
  const kept = planners.get(ruleSet);
  const planner = kept?.choice === choice ? kept.planner : new Planner(ruleSet, selectionOf(ruleSet, options));
  planners.set(ruleSet, { choice, planner });
  return planner;
}

/** The findings about a model or one of its entities: the file's own, each instance's in file order, then the global. */
export function validateWith(ruleSet: RuleSet, subject: unknown, options: ValidateOptions = {}): Issue[] {
  const { maxIssues = MAX_ISSUES, onProgress } = options;
  if (!(maxIssues >= 1)) throw new RangeError(`maxIssues must be at least 1, not ${maxIssues}`);
  const store = storeOf(subject, ruleSet);
  const planner = plannerFor(ruleSet, options);
  const issues =
    subject instanceof Instance
      ? []
      : store
          .fileProblems()
          .filter(({ kind }) => planner.wants(kind))
          .map(fileIssue);
  const fileIssueCount = issues.length;
  const causes = new Causes();
  const instances = new InstanceCheck(store, planner, ruleSet, causes, issues);
  if (subject instanceof Instance) instances.check(subject);
  else {
    const total = store.rows.count;
    const isGlobalOnly = options.rules?.every((name) => name === "global") === true;
    const release = new ValueRelease(store, BATCH);
    for (let start = 0; !isGlobalOnly && start < total && issues.length <= maxIssues; start += BATCH) {
      onProgress?.(start, total);
      release.batch(start, () => {
        for (let row = start; row < Math.min(start + BATCH, total) && issues.length <= maxIssues; row++) {
          const instance = store.at(row);
          if (instance !== undefined) instances.check(instance);
        }
      });
    }
    if (issues.length <= maxIssues) issues.push(...globalIssues(ruleSet, subject, planner.wants, causes));
    onProgress?.(total, total);
  }
  // The file's own findings are about text that is no instance, even where they have the id of one.
  const kept = [
    ...issues.slice(0, Math.min(fileIssueCount, maxIssues)),
    ...withElements(issues.slice(fileIssueCount, maxIssues), store, ruleSet.checks?.elements),
  ];
  if (issues.length <= maxIssues) return kept;
  const message = `Validation stopped after ${maxIssues} findings; there are more. Fix or ignore some, or raise the limit.`;
  return [...kept, { kind: "syntax", severity: "error", id: null, line: null, message }];
}

function storeOf(subject: unknown, { binding }: RuleSet): Store {
  const store = subject instanceof Instance ? subject.$store : StoredModel.storeOf(subject);
  if (store === undefined || (subject instanceof Instance && store.at(subject.$row) !== subject)) {
    throw new TypeError("Only an entity that is in a model can be validated");
  }
  if (store.binding === binding) return store;
  const [theirs, ours] = [store.binding, binding].map(({ catalog }) => catalog.schema.name);
  throw new TypeError(
    `This model is of the ${theirs ?? ""} bindings; import validate from their rules, not from those of ${ours ?? ""}`,
  );
}

function fileIssue({ kind, severity, id, line, message, ...rest }: Problem): Issue {
  const subject = id === null ? "" : `${rest.entity === undefined ? "" : `${rest.entity} `}#${id}: `;
  return { kind, severity, id, line, message: subject + message, ...rest };
}

function globalIssues({ global, requirements }: RuleSet, model: unknown, wants: Selection, causes: Causes): Issue[] {
  const rules = Object.keys(global).flatMap((owner) => rulesOf(global, owner));
  return rules.flatMap((rule): Issue[] => {
    if (!wants("global", rule.name)) return [];
    const cutoffs = cutoffCount();
    const verdict = rule.holds(model);
    const isDecided = cutoffCount() === cutoffs;
    if (isDecided && verdict !== false) return [];
    const explanation = isDecided ? explainGlobal(rule, model, causes) : undefined;
    const message = explanation ? `The model breaks ${rule.name}${explanation.text}` : `${rule.name} ${UNDECIDED}`;
    const requirement = entryOf(requirements?.global, rule.name);
    return [
      {
        kind: "global",
        severity: isDecided ? "error" : "warning",
        rule: rule.name,
        id: null,
        line: null,
        message,
        ...(requirement !== undefined && { requirement }),
        ...(explanation?.follows !== undefined && { follows: explanation.follows }),
      },
    ];
  });
}
