import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import { add, discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { membersAttribute, membersByName, membersOf, nameOf } from "./attributes.js";
import { Drafter, type Drafts } from "./drafts.js";
import { allLinks, layersOf, linksNamed, ownLinks } from "./links.js";
import type { Measures } from "./measures.js";
import { PropertyWriter } from "./properties.js";
import { Sharing } from "./sharing.js";
import type { SetTemplate } from "./templates.js";
import { Ties } from "./ties.js";

export interface SetChange {
  readonly entity: Instance;
  readonly name: string;
  readonly template: SetTemplate;
  readonly values: unknown;
}

/** Changes a set in place where the entity has it to itself, and otherwise gives the entity a copy. */
export function changeSet(store: Store, measures: Measures, { entity, name, template, values }: SetChange): void {
  const place = `${describeValue(entity)}: ${name}`;
  const given = new Drafter(store, measures, template.kind).drafts(values, template.properties, place);
  const links = linksNamed(ownLinks(entity), name, template);
  const own = membersByName(layersOf(links));
  const drafts: Drafts = new Map([...given].filter(([each, draft]) => draft !== undefined || own.has(each)));
  if (drafts.size === 0) return;

  const visible = membersByName(layersOf(linksNamed(allLinks(entity), name, template)));
  const writer = new PropertyWriter(store, measures);
  const ties = new Ties(store, entity);
  const staysInUse = [...drafts.values()].some(Boolean) || drafts.size < own.size;
  const [link] = links;
  if (link !== undefined && links.length === 1 && staysInUse && ties.isPrivate(link)) {
    changeInPlace(store, writer, link.set, drafts, visible);
    return;
  }
  ties.check(links, place);
  for (const [each, draft] of drafts) {
    if (draft === undefined) own.delete(each);
    else own.set(each, writer.create(each, draft, visible.get(each)));
  }
  if (staysInUse) ties.attach(name, template.kind, [...own.values()], links.at(-1)?.set);
  ties.release(links);
}

function changeInPlace(
  store: Store,
  writer: PropertyWriter,
  set: Instance,
  drafts: Drafts,
  visible: ReadonlyMap<string, Instance>,
): void {
  const sharing = Sharing.of(store);
  const outdated = new Set(membersOf(set).filter((member) => drafts.has(nameOf(member))));
  const added: Instance[] = [];
  for (const [name, draft] of drafts) {
    if (draft === undefined) continue;
    const previous = visible.get(name);
    const isReusable = previous?.$type === draft.entity && draft.members === undefined && outdated.has(previous);
    if (isReusable && !sharing.isShared(previous)) {
      writer.overwrite(name, draft, previous);
      outdated.delete(previous);
    } else added.push(writer.create(name, draft, previous));
  }
  const attribute = membersAttribute(set) ?? "";
  add(store, set, attribute, added);
  discard(store, set, attribute, [...outdated]);
  sharing.collect([...outdated]);
}
