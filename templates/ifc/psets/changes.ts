import type { Instance } from "../../model/instance.js";
import { membersAttribute, membersByName, membersNamed, membersOf } from "./attributes.js";
import type { Draft, Drafts } from "./drafts.js";
import { isUnread } from "./unread.js";

export interface Write {
  readonly name: string;
  readonly draft: Draft;
  /** The property that reading gives now. */
  readonly previous: Instance | undefined;
  /** Whether `previous` is the entity's own, and not its type's. */
  readonly isOwn: boolean;
  /** Of a complex property's members. */
  readonly inner?: Changes;
}

/** What is to happen to the members of a set or a complex property. */
export interface Changes {
  readonly writes: readonly Write[];
  readonly removed: ReadonlySet<Instance>;
}

/** Finds the properties that the drafts mean, in the containers that reading looks through and in those that are `own`. */
export function planChanges(drafts: Drafts, visible: readonly Instance[], own: readonly Instance[]): Changes {
  const shown = membersByName(visible);
  const writes: Write[] = [];
  const removed = new Set<Instance>();
  for (const [name, draft] of drafts) {
    const namesakes = membersNamed(own, name);
    if (draft === undefined) {
      // All go, or an earlier one would show instead.
      for (const namesake of namesakes) removed.add(namesake);
      continue;
    }
    const write = { name, draft, previous: shown.get(name), isOwn: namesakes.length > 0 };
    if (draft.members === undefined) {
      writes.push(write);
      continue;
    }
    const { previous, isOwn } = write;
    const complex = previous === undefined ? [] : [previous];
    const inner = planChanges(draft.members.drafts, complex, isOwn ? complex : []);
    if (isNothing(inner)) continue;
    if (previous !== undefined && empties(inner, previous)) removed.add(previous);
    else writes.push({ ...write, inner });
  }
  return { writes, removed };
}

/** Each container's part of the changes. A write goes where reading takes the property from, and a new one to `home`. */
export function distribute(changes: Changes, containers: readonly Instance[], home: Instance): Map<Instance, Changes> {
  const lastFirst = [...containers].reverse();
  const targets = changes.writes.map(({ name }) => lastFirst.find((each) => membersNamed([each], name).length > 0));
  const partOf = (container: Instance): Changes => ({
    writes: changes.writes.filter((_, at) => (targets[at] ?? home) === container),
    removed: new Set(membersOf(container).filter((member) => changes.removed.has(member))),
  });
  return new Map(lastFirst.map((each) => [each, partOf(each)] as const).filter(([, part]) => !isNothing(part)));
}

/** The same changes with another draft for each property that is not complex. */
export function redraft(changes: Changes, draftFor: (write: Write, place: string) => Draft, place: string): Changes {
  const writes = changes.writes.map((write) =>
    write.inner === undefined
      ? { ...write, draft: draftFor(write, `${place}.${write.name}`) }
      : { ...write, inner: redraft(write.inner, draftFor, `${place}.${write.name}`) },
  );
  return { ...changes, writes };
}

export function isNothing({ writes, removed }: Changes): boolean {
  return writes.length === 0 && removed.size === 0;
}

export function empties({ writes, removed }: Changes, container: Instance): boolean {
  if (writes.length > 0 || isUnread(container, membersAttribute(container))) return false;
  return membersOf(container).every((member) => removed.has(member));
}
