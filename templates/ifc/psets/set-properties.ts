import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { distribute, empties, isNothing, planChanges } from "./changes.js";
import { Drafter } from "./drafts.js";
import { allLinks, layersOf, linksNamed, ownLinks } from "./links.js";
import type { Measures } from "./measures.js";
import { PropertyWriter } from "./properties.js";
import type { SetTemplate } from "./templates.js";
import { Ties } from "./ties.js";
import { typedValues } from "./typed-values.js";

export interface SetChange {
  readonly entity: Instance;
  readonly name: string;
  readonly template: SetTemplate;
  readonly values: unknown;
}

/** Changes each property in the set that reading takes it from: in place, or in a copy where others have that set too. */
export function changeSet(store: Store, measures: Measures, { entity, name, template, values }: SetChange): void {
  const place = `${describeValue(entity)}: ${name}`;
  const links = linksNamed(ownLinks(entity), name, template);
  const own = layersOf(links);
  const visible = layersOf(linksNamed(allLinks(entity), name, template));
  const present = typedValues(visible, template.properties, measures);
  const drafts = new Drafter(store, measures, template.kind).drafts(values, present, template.properties, place);
  const changes = planChanges(drafts, visible, own);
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
