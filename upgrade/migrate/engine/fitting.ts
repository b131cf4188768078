import type { Tagged } from "../../../templates/index.js";
import { Instance, isAggregate, isTagged } from "../../../templates/model/instance.js";
import { describeType, type AggregateType, type ValueType } from "../../../templates/schema/value-type.js";
import { WorkingDraft } from "./draft.js";
import { show, tagOf } from "./fields.js";
import type { Note } from "./journal.js";
import { mapType } from "./map-type.js";
import { acceptsEntity, acceptsPlain } from "./type-tests.js";
import type { Workspace } from "./workspace.js";

/** Inlined instances may stand for each other, in a faulty file without end. */
const MAX_INLINING_DEPTH = 8;

/** Fits the value of one attribute to its type in the newer release. What cannot be is noted, and is `undefined`. */
export class Fitting {
  readonly #draft: WorkingDraft;
  readonly #workspace: Workspace;
  readonly #attribute: string;

  constructor(workspace: Workspace, draft: WorkingDraft, attribute: string) {
    this.#workspace = workspace;
    this.#draft = draft;
    this.#attribute = attribute;
  }

  fit(given: unknown, former: ValueType | undefined, type: ValueType): unknown {
    const value = typeof given === "object" ? this.#inlined(given, 0) : given;
    const from = value === given ? former : undefined;
    if (type.kind === "aggregate") return this.#aggregate(value, from, type);
    if (isAggregate(value)) return value.length === 1 ? this.fit(value[0], undefined, type) : this.#refuse(value, type);
    if (value instanceof Instance) return this.#reference(this.#workspace.draftOf(value), type);
    if (value instanceof WorkingDraft) return this.#reference(value, type);
    if (isTagged(value)) return this.#tagged(value, type);
    if (from === undefined) return acceptsPlain(type, value) ? value : this.#refuse(value, type);
    return this.#retyped(value, from, type);
  }

  #retyped(value: unknown, from: ValueType, type: ValueType): unknown {
    const tag = tagOf(from);
    if (from.kind === type.kind && type.kind !== "enumeration" && !this.#workspace.tables.types.has(tag)) return value;
    if (from.kind === "enumeration" && value === "NOTDEFINED" && !acceptsPlain(type, value)) {
      this.#note("converted", `${describeType(type)} has no NOTDEFINED, which says nothing`);
      return undefined;
    }
    const fitted = this.#tagged({ $type: tag, value }, type);
    if (isTagged(fitted) && fitted.$type === tag) this.#note("converted", `tagged as ${show(fitted)}`);
    if (fitted !== undefined && from.kind === "enumeration" && type.kind === "STRING") {
      this.#note("converted", `the item became the text ${show(fitted)}`);
    }
    return fitted;
  }

  #tagged(given: Tagged, type: ValueType): unknown {
    const { tables, from, to } = this.#workspace;
    const tagged = mapType(given, { draft: this.#draft, attribute: this.#attribute, wanted: type }, tables);
    if (tagged === undefined) return this.#refuse(given, type);
    if (type.kind !== "select") return acceptsPlain(type, tagged.value) ? tagged.value : this.#refuse(given, type);
    if (!type.tags.has(tagged.$type)) return this.#refuse(given, type);
    const inner = to.binding.catalog.valueType(tagged.$type);
    const former = from.binding.catalog.types.has(tagged.$type)
      ? from.binding.catalog.valueType(tagged.$type)
      : undefined;
    if (inner.kind === "aggregate") {
      const value = this.#aggregate(tagged.value, former, inner);
      return value === tagged.value ? Object.freeze(tagged) : value && { $type: tagged.$type, value };
    }
    // A fraction in what was an integer before is the original's fault, and stays as it is.
    const wasFaulty = former?.kind === "INTEGER" && Number.isFinite(tagged.value);
    return wasFaulty || acceptsPlain(inner, tagged.value) ? Object.freeze(tagged) : this.#refuse(given, inner);
  }

  /** A reference to an instance that is not carried stays for now: it goes when the drops have cascaded. */
  #reference(target: WorkingDraft, type: ValueType): unknown {
    const isRefused =
      target.ending === undefined && !acceptsEntity(type, this.#workspace.to.binding.kind(target.entity));
    const takesEntities = type.kind === "entity" || type.kind === "select";
    return isRefused || !takesEntities ? this.#refuse(target, type) : target;
  }

  #aggregate(value: unknown, from: ValueType | undefined, type: AggregateType): unknown {
    if (isTagged(value) && isAggregate(value.value)) return this.#aggregate(value.value, undefined, type);
    if (!isAggregate(value)) this.#note("converted", `the one value became a ${type.reference.kind}`);
    const given = isAggregate(value) ? value : [value];
    const element = from?.kind === "aggregate" ? from.element : from;
    const items: unknown[] = [];
    for (const item of given) {
      const parts = typeof item === "object" ? this.#inlined(item, 0) : item;
      if (parts === item) items.push(this.fit(item, element, type.element));
      else for (const part of isAggregate(parts) ? parts : [parts]) items.push(this.fit(part, undefined, type.element));
    }
    const isAsRead = from?.kind === "aggregate" && Object.isFrozen(given) && items.length === given.length;
    if (isAsRead && items.every((item, index) => item === given[index])) return given;
    const isWhole = !items.includes(undefined);
    if (isAsRead && isWhole && items.every((item, index) => standsFor(item, given[index]))) return items;
    const kept = (type.reference.kind === "SET" ? [...new Set(items)] : items).filter((item) => item !== undefined);
    if (kept.length >= type.min && kept.length <= type.max) return kept;
    return kept.length === 0 && !isWhole ? undefined : this.#refuse(kept, type);
  }

  /** The value, or what stands for it where it is an inlined instance. */
  #inlined(value: unknown, depth: number): unknown {
    const target = value instanceof Instance ? this.#workspace.draftOf(value) : undefined;
    const replacement = target?.ending?.replacement;
    if (target === undefined || replacement === undefined || depth > MAX_INLINING_DEPTH) return value;
    const holders = this.#workspace.inlinedInto.get(target) ?? [];
    holders.push(this.#draft);
    this.#workspace.inlinedInto.set(target, holders);
    this.#note("converted", `${show(value)} became ${show(replacement)}`);
    if (!isAggregate(replacement)) return this.#inlined(replacement, depth + 1);
    return replacement.flatMap((item) => this.#inlined(item, depth + 1));
  }

  #note(action: Note["action"], reason: string): void {
    this.#draft.note(action, reason, this.#attribute);
  }

  #refuse(value: unknown, type: ValueType): unknown {
    const hint = type.kind === "INTEGER" ? ", which takes whole numbers only" : "";
    this.#note("dropped", `${show(value)} is no ${describeType(type)} in ${this.#workspace.to.title}${hint}`);
    return undefined;
  }
}

/** Whether an item was carried one for one, so that a fault of its aggregate is the original's. */
function standsFor(item: unknown, given: unknown): boolean {
  return !(item instanceof WorkingDraft) || item.source === given;
}
