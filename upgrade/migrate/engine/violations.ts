import type { Issue } from "../../../templates/index.js";
import { typedModel } from "../../../templates/model/model.js";
import type { Store } from "../../../templates/model/store.js";
import type { ShippedRelease } from "../releases.js";
import type { Journal } from "./journal.js";
import type { Progress } from "./progress.js";

interface Side {
  readonly release: ShippedRelease;
  readonly store: Store;
}

const EVERY_ISSUE = { maxIssues: Infinity };
/** To check one instance for these takes an index of many, so the original is spared those that the result passes. */
const MODEL_WIDE_KINDS = ["unique", "inverse"];

/** Logs the result's errors that the original did not have. Only the instances in question are checked there. */
export function logViolations(before: Side, after: Side, journal: Journal, progress: Progress): void {
  let subject: number | null | undefined;
  let known = new Set<string>();
  const onProgress = (done: number, total: number): void => {
    progress(done < total ? done / total : 1);
  };
  const issues = after.release.validate(typedModel(after.store), { ...EVERY_ISSUE, ignore: ["header"], onProgress });
  const ignore = MODEL_WIDE_KINDS.filter((kind) => issues.every((issue) => issue.kind !== kind));
  for (const issue of issues) {
    const { id, severity, kind, rule, attribute, message } = issue;
    if (severity !== "error") continue;
    if (id !== subject) known = new Set(errorsOf(before, id, ignore).flatMap((old) => identitiesOf(old, before)));
    subject = id;
    if (identitiesOf(issue, after).some((identity) => known.has(identity))) continue;
    if (kind === "attribute" && known.has("record")) continue;
    journal.add(id, { action: "violates", attribute, rule, reason: message });
  }
}

function errorsOf({ release, store }: Side, id: number | null, ignore: readonly string[]): Issue[] {
  const subject = id === null ? typedModel(store) : store.get(id);
  const issues = subject && release.validate(subject, id === null ? { rules: ["global"] } : { ...EVERY_ISSUE, ignore });
  return issues?.filter(({ severity }) => severity === "error") ?? [];
}

/** Two findings on an instance are the same if they share one of these, so that a new name makes no new finding. */
function identitiesOf({ kind, rule, entity, attribute }: Issue, { release }: Side): string[] {
  const { catalog } = release.binding;
  const members = entity === undefined ? undefined : catalog.layout(entity).byName;
  if (rule === undefined) {
    if (attribute === undefined) return ["record"];
    return [`attribute ${attribute}`, `position ${members?.get(attribute)?.position ?? attribute}`];
  }
  const label = rule.slice(rule.indexOf(".") + 1);
  if (kind === "inverse") {
    const inverse = members?.get(label)?.inverse;
    return [`inverse ${label}`, `referrers ${inverse?.entity ?? rule} ${inverse?.attribute.split(".")[1] ?? ""}`];
  }
  // A label such as WR1 says nothing, but one in words is the same rule wherever it moved.
  const name = /^[WU]R\d+$/.test(label) ? rule : label;
  return [name, `hash ${release.hashes.rules[rule] ?? rule}`];
}
