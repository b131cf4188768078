import { forEachReference, valuesOf } from "../../../templates/model/instance.js";
import type { WorkingDraft } from "./draft.js";
import { show } from "./fields.js";
import type { Journal, Note } from "./journal.js";
import type { Workspace } from "./workspace.js";

/** Writes what became of each instance of the older model, each followed by the instances created for it. */
export function logStep(workspace: Workspace, journal: Journal): void {
  const used = usedInlinings(workspace);
  for (const draft of workspace.olderDrafts()) {
    const outcome = outcomeOf(draft, used, workspace);
    if (outcome !== undefined) journal.add(draft.id, outcome);
    if (outcome?.action === "dropped") continue;
    for (const note of draft.notes ?? []) journal.add(draft.id, note);
    for (const part of draft.created ?? []) logCreated(part, journal);
  }
}

function outcomeOf(draft: WorkingDraft, used: ReadonlySet<WorkingDraft>, { to }: Workspace): Note | undefined {
  const { ending, entity, source } = draft;
  if (ending === undefined) {
    return entity === source.$type ? undefined : { action: "converted", reason: `became ${entity} in ${to.title}` };
  }
  const { how, reason, replacement } = ending;
  if (how !== "inlined") return { action: how === "merged" ? "converted" : "dropped", reason };
  if (used.has(draft)) return { action: "converted", reason: `${reason}: unwrapped to ${show(replacement)}` };
  // An unused wrapper of instances takes nothing with it, since they are carried by themselves.
  const isWrapper = [replacement].flat().every((item) => typeof item === "object" && "$id" in item);
  const action = isWrapper ? "converted" : "dropped";
  return { action, reason: `${reason}, and nothing that is carried refers to this one: ${show(replacement)}` };
}

function logCreated(draft: WorkingDraft, journal: Journal): void {
  const { id, ending, source, notes = [] } = draft;
  const name = draft.toString();
  if (ending !== undefined) {
    journal.add(source.$id, { action: "dropped", reason: `the new ${name} was given up, because ${ending.reason}` });
    return;
  }
  journal.introduce(id, source.$id);
  journal.add(id, { action: "filled", reason: `added ${name}` });
  for (const note of notes) journal.add(id, note);
}

/** The inlined instances whose contents are in the result, as a whole or as a part of another. */
function usedInlinings(workspace: Workspace): Set<WorkingDraft> {
  const used = new Set<WorkingDraft>();
  for (const [target, holders] of workspace.inlinedInto) {
    if (holders.some(({ ending }) => ending === undefined)) used.add(target);
  }
  for (const { source } of used) {
    forEachReference(valuesOf(source), (instance) => {
      const part = workspace.draftOf(instance);
      if (part.ending?.how === "inlined") used.add(part);
    });
  }
  return used;
}
