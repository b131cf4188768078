import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import { add, discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { membersAttribute, membersByName, membersOf, nameOf } from "./attributes.js";
import { Drafter, type Draft, type Drafts } from "./drafts.js";
import { allLinks, layersOf, linksNamed, ownLinks } from "./links.js";
import type { Measures } from "./measures.js";
import { PropertyWriter } from "./properties.js";
import { Sharing } from "./sharing.js";
import type { SetTemplate } from "./templates.js";
import { Ties } from "./ties.js";

type Members = ReadonlyMap<string, Instance>;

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
  const visible = membersByName(layersOf(linksNamed(allLinks(entity), name, template)));
  const drafts = changesAmong(given, own, visible);
  if (drafts.size === 0) return;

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

/** Leaves out the removal of what is not the entity's own, and removes a complex property with its last member. */
function changesAmong(given: Drafts, own: Members, visible: Members): Drafts {
  const changes = new Map<string, Draft | undefined>();
  for (const [name, draft] of given) {
    if (draft?.members === undefined) {
      if (draft !== undefined || own.has(name)) changes.set(name, draft);
      continue;
    }
    const present = membersIn(visible.get(name));
    const drafts = changesAmong(draft.members.drafts, membersIn(own.get(name)), present);
    const staysInUse = [...drafts.values()].some(Boolean) || drafts.size < present.size;
    if (drafts.size > 0)
      changes.set(name, staysInUse ? { ...draft, members: { ...draft.members, drafts } } : undefined);
  }
  return changes;
}

function membersIn(complex: Instance | undefined): Members {
  return membersByName(complex === undefined ? [] : [complex]);
}

/** `container` is a set or a complex property. */
function changeInPlace(
  store: Store,
  writer: PropertyWriter,
  container: Instance,
  drafts: Drafts,
  visible: Members,
): void {
  const sharing = Sharing.of(store);
  const outdated = new Set(membersOf(container).filter((member) => drafts.has(nameOf(member))));
  const added: Instance[] = [];
  for (const [name, draft] of drafts) {
    if (draft === undefined) continue;
    const previous = visible.get(name);
    const isReusable = previous?.$type === draft.entity && outdated.has(previous);
    if (isReusable && !sharing.isShared(previous)) {
      if (draft.members === undefined) writer.overwrite(name, draft, previous);
      else changeInPlace(store, writer, previous, draft.members.drafts, membersIn(previous));
      outdated.delete(previous);
    } else added.push(writer.create(name, draft, previous));
  }
  const attribute = membersAttribute(container) ?? "";
  add(store, container, attribute, added);
  discard(store, container, attribute, [...outdated]);
  sharing.collect([...outdated]);
}
