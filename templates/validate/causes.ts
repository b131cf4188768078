import { derivedAfresh } from "../model/derived.js";
import { valuesOf, type Instance } from "../model/instance.js";
import type { RecordProblem } from "../model/problem.js";
import { referrerIndexOf, type UnreadReferrer } from "../model/referrer-index.js";
import type { Member } from "../schema/layout.js";
import { traceRun, type Read } from "./rule-trace.js";

/** How far to look through derived attributes that read other derived attributes. */
const MAX_DERIVATION_DEPTH = 20;

/** Finds the record whose unreadable or missing value a verdict rests on. It serves one run of `validate`. */
export class Causes {
  /** For each instance, the records that mention it in text that was not read. */
  readonly #unreadReferrers = new Map<Instance, readonly UnreadReferrer[]>();
  /** The store decodes a faulty record each time it is asked, and the rules of many instances may read one long record. */
  readonly #problems = new Map<Instance, readonly RecordProblem[]>();

  /** The id of the first faulty record among those that a rule read, itself or through derived attributes. */
  behind(reads: readonly Read[]): number | undefined {
    const expanded = new Map<Member, Set<Instance>>();
    for (let depth = 0; reads.length > 0 && depth <= MAX_DERIVATION_DEPTH; depth++) {
      for (const read of reads) {
        const cause = this.#causeOf(read);
        if (cause !== undefined) return cause;
      }
      reads = reads.flatMap(({ instance, source: { name } }) => {
        const member = instance.$kind.layout.byName.get(name);
        if (member?.derivation === undefined || expanded.get(member)?.has(instance)) return [];
        expanded.set(member, (expanded.get(member) ?? new Set<Instance>()).add(instance));
        return traceRun(() => derivedAfresh(instance, member)).reads;
      });
    }
    return undefined;
  }

  /** The id of a record that would be a referrer of this entity, had it been read whole. */
  lostReferrer(target: Instance, entity: string): number | undefined {
    const store = target.$store;
    if (store?.source === undefined) return undefined;
    const unread = this.#unreadReferrers.get(target) ?? referrerIndexOf(store).unread(target);
    this.#unreadReferrers.set(target, unread);
    return unread.find(({ id, instance }) => instance?.$kind.typeNames.has(entity) ?? id !== undefined)?.id;
  }

  /** Whether the file has a value for the attribute that could not be read, in whole or in part. */
  isUnreadable(instance: Instance, name: string): boolean {
    const { position, derivation } = instance.$kind.layout.byName.get(name) ?? { position: -1 };
    if (position < 0 || derivation !== undefined) return false;
    return this.#problemsOf(instance).some((error) => error.position === position && error.code === "unread");
  }

  #causeOf({ instance, source: { name, inverse } }: Read): number | undefined {
    if (inverse !== undefined) return this.lostReferrer(instance, inverse.entity);
    return this.isUnreadable(instance, name) || this.#isMissing(instance, name) ? instance.$id : undefined;
  }

  /** Whether a stored attribute lacks a value that it must have, or that a broken record may have been meant to give. */
  #isMissing(instance: Instance, name: string): boolean {
    const member = instance.$kind.layout.byName.get(name);
    if (instance.$store === undefined || member === undefined || member.position < 0 || member.derivation) return false;
    if (valuesOf(instance)[member.position] !== undefined) return false;
    if (!member.optional) return true;
    return this.#problemsOf(instance).some(({ position, severity }) => position === undefined && severity === "error");
  }

  #problemsOf(instance: Instance): readonly RecordProblem[] {
    const problems = this.#problems.get(instance) ?? instance.$store?.recordProblems(instance) ?? [];
    if (problems.length > 0) this.#problems.set(instance, problems);
    return problems;
  }
}
