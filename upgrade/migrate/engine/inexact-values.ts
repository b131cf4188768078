import { inexactLiteralsOf } from "../../../templates/model/inexact.js";
import { forEachReference, propertyOf, valuesOf, type Instance } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import { groupBy } from "../../diff/pairs.js";
import type { WorkingDraft } from "./draft.js";
import { occurrencesIn, type Occurrence } from "./occurrences.js";
import type { Workspace } from "./workspace.js";

/**
 * Carries the text of the values that were not read exactly. Mappings pass plain numbers and strings around, so each
 * one in the result is traced to the nearest equal value in the older model.
 */
export class InexactValues {
  readonly #workspace: Workspace;
  readonly #values = new Set<number | string>();
  readonly #byInstance = new Map<Instance, Occurrence[]>();
  readonly #byValue: Map<number | string, Occurrence[]>;
  /** By the new name of an attribute, its old one. Only for the drafts of instances that have inexact values. */
  readonly #formerNames = new Map<WorkingDraft, Map<string, string | undefined>>();
  readonly #carried = new Set<Occurrence>();

  /** After the rows have run, and while the drafts still have their fields. */
  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    const holders = [...workspace.olderDrafts()].filter(({ source }) => inexactLiteralsOf(source).length > 0);
    for (const draft of holders) {
      for (const { value } of inexactLiteralsOf(draft.source)) this.#values.add(value);
      this.#formerNames.set(draft, new Map([...draft.fields].map(([name, { formerName }]) => [name, formerName])));
    }
    this.#byValue = groupBy(
      holders.flatMap(({ source }) => this.#in(source)),
      ({ value }) => value,
    );
  }

  /** Gives the newer model the texts, and notes each number whose text found no place. */
  carryTo(store: Store): void {
    store.headerLiterals = this.#workspace.store.headerLiterals;
    if (this.#values.size === 0) return;
    for (const draft of this.#workspace.drafts()) {
      if (draft.result === undefined) continue;
      const found = occurrencesIn(draft.result, (value) => this.#values.has(value));
      const groups = groupBy(found, ({ attribute, value }) => `${attribute} ${typeof value} ${value}`);
      const literals = [...groups.values()].flatMap((equals) => this.#withTexts(draft, equals));
      if (literals.some(({ text }) => text !== undefined)) store.carriedLiterals.set(draft.result, literals);
    }
    for (const draft of this.#formerNames.keys()) {
      for (const lost of this.#in(draft.source).filter((each) => !this.#carried.has(each) && isRounded(each))) {
        const reason = `${lost.text ?? ""} was read as ${lost.value}, and its own digits are not in the result`;
        draft.note("dropped", reason, lost.attribute);
      }
    }
  }

  /** For equal values in one attribute. Where several texts could be meant, they get none. */
  #withTexts(draft: WorkingDraft, equals: readonly Occurrence[]): readonly Occurrence[] {
    const origins = equals[0] === undefined ? [] : this.#origins(draft, equals[0]);
    const isOneText = origins.every(({ text }) => text === origins[0]?.text);
    if (!isOneText && origins.length !== equals.length) return equals;
    return equals.map((occurrence, index) => {
      const origin = origins[index] ?? origins[0];
      if (origin === undefined || (occurrence.isInteger && /e/i.test(origin.text ?? ""))) return occurrence;
      this.#carried.add(origin);
      return { ...occurrence, text: origin.text };
    });
  }

  #origins(draft: WorkingDraft, { attribute, value }: Occurrence): readonly Occurrence[] {
    const { source, result } = draft;
    const equalIn = (instance: Instance): Occurrence[] => this.#in(instance).filter((each) => each.value === value);
    const own = equalIn(source);
    const formerNames = this.#formerNames.get(draft);
    // An attribute that became a property gave it its name.
    const name =
      result && draft.is("IfcProperty") && draft.isNew ? propertyOf(result, "Name") : formerNames?.get(attribute);
    const staying = new Set(formerNames?.values());
    const near =
      nonEmpty(own.filter((each) => each.attribute === name)) ??
      nonEmpty(own.filter((each) => !staying.has(each.attribute)));
    // A 0 from further away is more likely a mapping's own.
    if (near !== undefined || value === 0) return near ?? [];
    const referred = new Set<Instance>();
    forEachReference(valuesOf(source), (instance) => referred.add(instance));
    return nonEmpty([...referred].flatMap(equalIn)) ?? nonEmpty(own) ?? this.#byValue.get(value) ?? [];
  }

  #in(instance: Instance): Occurrence[] {
    const found = this.#byInstance.get(instance) ?? occurrencesIn(instance, (value) => this.#values.has(value));
    if (found.length > 0) this.#byInstance.set(instance, found);
    return found;
  }
}

function nonEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** A string's undecodable bytes are reported when it is read. */
function isRounded({ value, text }: Occurrence): boolean {
  return typeof value === "number" && text !== undefined && (value === 0 || BigInt(text) !== BigInt(value));
}
