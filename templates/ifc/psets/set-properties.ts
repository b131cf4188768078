import { describeValue } from "../../model/admit.js";
import { isFields, type Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { distribute, empties, isNothing, planChanges, redraft, type Changes } from "./changes.js";
import { Drafter } from "./drafts.js";
import { allLinksNamed, layersOf, linksNamed } from "./links.js";
import type { Measures } from "./measures.js";
import { PropertyWriter } from "./properties.js";
import { draftFromSI } from "./si-drafts.js";
import type { SetTemplate } from "./templates.js";
import { Ties } from "./ties.js";
import { typedValues } from "./typed-values.js";

export interface SetChange {
  readonly entity: Instance;
  readonly name: string;
  readonly template: SetTemplate;
  readonly values: unknown;
  readonly inSI: boolean;
  /** The properties that lose their unit. */
  readonly retyped?: ReadonlySet<string>;
}

/** Changes each property in the set that reading takes it from: in place, or in a copy where others have that set too. */
export function changeSet(store: Store, measures: Measures, change: SetChange): void {
  const { entity, name, template } = change;
  const place = `${describeValue(entity)}: ${name}`;
  const links = linksNamed(entity, name, template.kind);
  const own = layersOf(links);
  const changes = plan(store, measures, change, own, place);
  if (isNothing(changes)) return;

  const writer = new PropertyWriter(store, measures);
  const ties = new Ties(store, entity);
  const home = links.at(-1)?.set;
  if (home === undefined) {
    ties.checkAttach(place);
    writer.check(undefined, changes, place);
    const members = changes.writes.map((write) => writer.create(write));
    ties.attach(name, template.kind, members);
    return;
  }
  // Every part is checked before the first is carried out.
  const steps = [...distribute(changes, own, home)].map(([holder, part]) => {
    if (empties(part, holder)) {
      ties.checkRelease(holder, place);
      return () => {
        ties.release(holder);
      };
    }
    const isCopied = !ties.isPrivate(holder);
    if (isCopied) ties.checkCopy(holder, place);
    writer.check(isCopied ? undefined : holder, part, place);
    return () => {
      writer.change(isCopied ? ties.copy(holder) : holder, part);
    };
  });
  for (const step of steps) step();
}

function plan(store: Store, measures: Measures, change: SetChange, own: readonly Instance[], place: string): Changes {
  const { entity, name, template, values, inSI, retyped } = change;
  const visible = layersOf(allLinksNamed(entity, name, template.kind));
  // Only what gets a value is read, so that another property's faulty unit is no obstacle.
  const given = Object.entries(template.properties).filter(([key]) => isFields(values) && values[key] !== undefined);
  const present = typedValues(visible, Object.fromEntries(given), measures, inSI);
  const drafts = new Drafter(store, measures, template.kind).drafts(values, present, template.properties, place);
  const changes = redraft(
    planChanges(drafts, visible, own),
    (write) => (retyped?.has(write.name) ? { ...write.draft, dropsUnit: true } : write.draft),
    place,
  );
  return inSI ? redraft(changes, (write, at) => draftFromSI(store, measures, write, at), place) : changes;
}
