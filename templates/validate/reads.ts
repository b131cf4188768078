import { forEachReference, type Instance } from "../model/instance.js";
import type { Causes } from "./causes.js";
import type { Culprits } from "./culprits.js";
import type { Read } from "./rule-trace.js";
import { showList, showValue } from "./wording.js";

const MAX_LENGTH = 200;
const MAX_VALUES = 3;
const MAX_IDS = 3;

/** For each attribute that was read, its value on each instance. */
type Attributes = Map<string, Map<Instance, unknown>>;

/** Lists what a broken rule read, the culprits first. What does not fit in a line or two is counted. */
export function showReads(
  subject: unknown,
  reads: readonly Read[],
  decisive: readonly Read[],
  culprits: Culprits | undefined,
  causes: Causes,
): string {
  const relevant = decisive.filter(
    ({ instance, value }) =>
      (instance === subject || instance.$store !== undefined) && !(culprits && value === culprits.among),
  );
  // A reference through which the rule went on to read something else says least, so it comes last.
  const visited = new Set(reads.map(({ instance }) => instance));
  const isStep = ({ instance, value }: Read): boolean => {
    let leadsOn = false;
    forEachReference(value, (target) => (leadsOn ||= target !== instance && visited.has(target)));
    return leadsOn;
  };
  const steps = new Set(
    distinct(relevant)
      .filter(isStep)
      .map(({ source }) => source.name),
  );
  const own = attributesOf(relevant.filter(({ instance }) => instance === subject));
  const others = attributesOf(relevant.filter(({ instance }) => instance !== subject));
  const parts = [
    ...[...own].map(([name, values]) => ({ name, text: showOwn(name, values, causes) })),
    ...[...others].map(([name, values]) => ({ name, text: showAcross(name, values, causes) })),
  ].sort((a, b) => Number(steps.has(a.name)) - Number(steps.has(b.name)));
  const shown = [...(culprits ? [showCulprits(culprits, reads)] : []), ...parts.map(({ text }) => text)];
  return shown.length === 0 ? "" : `: ${fitted(shown)}`;
}

/** A loop may read one long list many times. */
function distinct(reads: readonly Read[]): Read[] {
  return [...new Map(reads.map((read) => [read.value, read])).values()];
}

function attributesOf(reads: readonly Read[]): Attributes {
  const attributes: Attributes = new Map();
  for (const { instance, source, value } of reads) {
    const values = attributes.get(source.name) ?? new Map<Instance, unknown>();
    attributes.set(source.name, values.set(instance, value));
  }
  return attributes;
}

/** "IfcCartesianPoint #5 (1 of 41 in Points)" */
function showCulprits({ among, members }: Culprits, reads: readonly Read[]): string {
  const name = reads.find(({ value }) => value === among)?.source.name;
  const share = `${members.length} of ${among.length}${name === undefined ? "" : ` in ${name}`}`;
  return `${showList(members, MAX_IDS, (member) => showValue(member))} (${share})`;
}

function showRead(instance: Instance, name: string, value: unknown, causes: Causes): string {
  return value === undefined && causes.isUnreadable(instance, name) ? "a faulty value" : showValue(value);
}

function showOwn(name: string, values: ReadonlyMap<Instance, unknown>, causes: Causes): string {
  return `${name} = ${[...values].map(([instance, value]) => showRead(instance, name, value, causes)).join()}`;
}

/** One attribute on other instances, by value. Where some values repeat among many, those are the ones shown. */
function showAcross(name: string, values: ReadonlyMap<Instance, unknown>, causes: Causes): string {
  const holders = new Map<string, Instance[]>();
  for (const [instance, value] of values) {
    const text = showRead(instance, name, value, causes);
    if (holders.get(text)?.push(instance) === undefined) holders.set(text, [instance]);
  }
  const groups = [...holders].sort(([, a], [, b]) => b.length - a.length);
  const repeated = groups.filter(([, instances]) => instances.length > 1).length;
  const count = groups.length <= MAX_VALUES ? groups.length : Math.min(MAX_VALUES, repeated || 1);
  const listed = fitting(
    groups
      .slice(0, count)
      .map(([text, instances]) => `${text} on ${showList(instances, MAX_IDS, ({ $id }) => `#${$id}`)}`),
  );
  const rest = groups.length - listed.length;
  return `${name} = ${[...listed, ...(rest > 0 ? [`${rest} other value${rest === 1 ? "" : "s"}`] : [])].join(", ")}`;
}

function fitted(parts: readonly string[]): string {
  const shown = fitting(parts);
  const rest = parts.length - shown.length;
  return [...shown, ...(rest > 0 ? [`and ${rest} more attribute${rest === 1 ? "" : "s"}`] : [])].join("; ");
}

/** As many of the parts as there is room for, and at least one. */
function fitting(parts: readonly string[]): readonly string[] {
  let length = 0;
  return parts.filter((part, index) => (length += part.length + 2) <= MAX_LENGTH || index === 0);
}
