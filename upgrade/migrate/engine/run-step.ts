import { BindgenError, reasonOf } from "../../../express/errors.js";
import type { Instance } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import { applyRows } from "./apply-rows.js";
import { buildModel } from "./build-model.js";
import { cascadeDrops } from "./cascade.js";
import type { WorkingDraft } from "./draft.js";
import { InexactValues } from "./inexact-values.js";
import type { Journal } from "./journal.js";
import { logStep } from "./log-step.js";
import type { NewIdentities } from "./new-identities.js";
import { dropLeftovers, endWithoutCounterpart, settle } from "./settle.js";
import type { Survey } from "./survey.js";
import type { Tables } from "./tables.js";
import { Workspace } from "./workspace.js";

/** Carries a model to the next release. The original lives on, so it lets go of what the rows had it decode and index. */
export function runStep(
  store: Store,
  tables: Tables,
  survey: Survey,
  identities: NewIdentities,
  journal: Journal,
): Store {
  const decoded: Instance[] = (store.decoded = []);
  try {
    return carry(new Workspace(store, tables, survey, identities), journal);
  } finally {
    store.decoded = undefined;
    for (const instance of decoded) if (!store.edited.has(instance)) instance.$values = undefined;
    store.inverses.clear();
  }
}

function carry(workspace: Workspace, journal: Journal): Store {
  workspace.reopenEdited();
  forEachDraft(workspace.olderDrafts(), workspace, applyRows);
  workspace.reopenEdited();
  forEachDraft(workspace.drafts(), workspace, endWithoutCounterpart);
  for (const draft of workspace.olderDrafts()) {
    if (draft.ending !== undefined || draft.entity !== draft.source.$type) workspace.reopenReferrers(draft);
  }
  const inexactValues = new InexactValues(workspace);
  forEachDraft(workspace.drafts(), workspace, (draft) => {
    if (draft.ending?.how === "merged") dropLeftovers(draft, workspace);
    else if (draft.ending === undefined && !workspace.isUnchanged(draft)) settle(draft, workspace);
  });
  cascadeDrops(workspace);
  const result = buildModel(workspace);
  inexactValues.carryTo(result);
  logStep(workspace, journal);
  return result;
}

/** Reaches the drafts that are added on the way too. These stages run users' mappings, so an error says where. */
function forEachDraft(
  drafts: Iterable<WorkingDraft>,
  workspace: Workspace,
  visit: (draft: WorkingDraft, workspace: Workspace) => void,
): void {
  for (const draft of drafts) {
    try {
      visit(draft, workspace);
    } catch (error) {
      if (error instanceof BindgenError) throw error;
      const subject = `${draft.toString()} to ${workspace.to.title}`;
      throw new BindgenError(`The mapping of ${subject} failed: ${reasonOf(error)}.`, { cause: error });
    }
  }
}
