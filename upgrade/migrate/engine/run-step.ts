import { BindgenError, reasonOf } from "../../../express/errors.js";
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
import type { Tables } from "./tables.js";
import { Workspace } from "./workspace.js";

/** Carries a model to the next release. */
export function runStep(store: Store, tables: Tables, identities: NewIdentities, journal: Journal): Store {
  const workspace = new Workspace(store, tables, identities);
  const { drafts } = workspace;
  forEachDraft([...drafts], workspace, applyRows);
  forEachDraft(drafts, workspace, endWithoutCounterpart);
  const inexactValues = new InexactValues(workspace);
  forEachDraft(drafts, workspace, (draft) => {
    if (draft.ending === undefined) settle(draft, workspace);
    else if (draft.ending.how === "merged") dropLeftovers(draft, workspace);
  });
  cascadeDrops(workspace);
  const result = buildModel(workspace);
  inexactValues.carryTo(result);
  logStep(workspace, journal);
  return result;
}

/** Reaches the drafts that are added on the way too. These stages run users' mappings, so an error says where. */
function forEachDraft(
  drafts: readonly WorkingDraft[],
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
