import { isAggregate, isTagged, type Instance } from "../templates/model/instance.js";
import { describeType, takes, type ValueType } from "../templates/schema/value-type.js";
import { Draft, isLink, type Reference } from "./drafts.js";
import { exceptionFor } from "./exceptions.js";
import { quoted } from "./problems.js";
import type { Reading } from "./reading.js";
import { completeList } from "./values/lists.js";
import { reject, type Site } from "./values/site.js";

/** Puts instances in the places of the drafts and references among a draft's values. */
export function linkValues(reading: Reading, draft: Draft): void {
  const { kind, values } = draft;
  for (const member of kind?.layout.slots ?? []) {
    const { position } = member;
    const type = kind?.slotTypes[position];
    if (type === undefined || Object.isFrozen(values[position])) continue;
    values[position] = linked({ reading, place: { draft, member } }, type, values[position]);
  }
}

function linked(site: Site, type: ValueType, value: unknown): unknown {
  if (isLink(value)) return follow(site, type, value);
  if (Object.isFrozen(value)) return value;
  if (isTagged(value)) {
    const inner = linked(site, site.reading.binding.catalog.valueType(value.$type), value.value);
    return inner && Object.freeze({ $type: value.$type, value: inner });
  }
  if (type.kind !== "aggregate" || !isAggregate(value)) return value;
  const items = value.map((item) => linked(site, type.element, item));
  return completeList(site, type, items, site.place.draft.line);
}

/** The instance that a link leads to, if it can be a value of the type. */
export function follow(site: Site, type: ValueType, link: Draft | Reference): Instance | undefined {
  const { reading } = site;
  const { draft, member } = site.place;
  const { line } = link;
  const target = link instanceof Draft ? link : reading.draftsByName.get(link.name);
  const instance = target?.instance;
  if (instance !== undefined && takes(type, instance.$kind.layout)) return instance;
  if (instance !== undefined)
    reject(site, line, `expected ${describeType(type)}, found ${instance.$type} #${instance.$id}`);
  else {
    const message = target
      ? `#${target.id} on line ${target.line} is not read, because ${reading.opaque.get(target)?.reason ?? ""}`
      : `no instance has the id ${quoted(link.name ?? "")}`;
    reading.findings.add({ draft, member, kind: "reference", severity: "error", code: "unread", line, message });
  }
  return undefined;
}

/** Reports each required attribute that has neither a value nor an error. */
export function settleMissingValues({ findings, layout }: Reading, draft: Draft): void {
  const { kind, values, line } = draft;
  for (const member of kind?.layout.slots ?? []) {
    const { optional, derivation, position } = member;
    if (optional || derivation || values[position] !== undefined || findings.hasError(draft, member)) continue;
    const type = kind?.slotTypes[position];
    if (type?.kind === "aggregate" && type.min === 0) {
      values[position] = Object.freeze([]);
      findings.warn({ draft, member }, line, "is left out, and is read as an empty list");
    } else {
      const isOmitted = layout === "ifcXML" && exceptionFor(member) === "omitted";
      const lack = isOmitted ? "no instance has this one under an inverse of it" : "the file does not give it";
      findings.error({ draft, member }, line, `is required, and ${lack}`, "missing");
    }
  }
}
