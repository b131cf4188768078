import type { Entity } from "../../../templates/index.js";
import type { Draft } from "../mappings.js";
import type { ShippedRelease } from "../releases.js";
import { memoize } from "./memoize.js";

/** What `Typing` needs to know of a step. */
export interface TypingStep {
  readonly from: ShippedRelease;
  readonly to: ShippedRelease;
  /** The rows that give occurrences and types another entity. */
  readonly rows: Readonly<Partial<Record<string, { readonly to?: string }>>>;
  occurrencesOf(type: Entity): readonly Entity[];
}

const PROXY = "IfcBuildingElementProxy";
const PROXY_TYPE = "IfcBuildingElementProxyType";
const TYPE_RULES = ["CorrectTypeAssigned", "CorrectStyleAssigned"];

/** From IFC4 on, most occurrences want a type of their own kind. Where one of a pair is vaguer, it follows the other. */
export class Typing {
  readonly #step: TypingStep;

  constructor(step: TypingStep) {
    this.#step = step;
  }

  /** The entity that a type is going to be: that which all its occurrences want, if its own says less. */
  readonly entityOfType = memoize((type: Entity): string => {
    const { from, to } = this.#step;
    const own = this.#successor(type);
    if (own !== PROXY_TYPE && from.binding.catalog.family(type.$type).size === 1) return own;
    const kinds = new Set(this.#step.occurrencesOf(type).map((each) => this.#successor(each)));
    const [wanted, ...others] = new Set([...kinds].map((kind) => this.#typeWantedBy(kind)));
    if (wanted === undefined || others.length > 0) return own;
    return own === PROXY_TYPE || isKindOf(to, wanted, own) || isKindOf(from, wanted, own) ? wanted : own;
  });

  readonly fitType = (type: Entity, draft: Draft): void => {
    const [own, entity] = [this.#successor(type), this.entityOfType(type)];
    if (draft.entity === own && entity !== own) draft.become(entity);
  };

  /** The occurrence's type, if its rule is going to refuse that. */
  unfitType(draft: Draft): Entity | undefined {
    const wanted = this.#typeWantedBy(draft.entity);
    const type = wanted === undefined ? undefined : typeOf(draft);
    if (wanted === undefined || type === undefined) return undefined;
    return isKindOf(this.#step.to, this.entityOfType(type), wanted) ? undefined : type;
  }

  /** An occurrence that says less than its type becomes of the type's kind. */
  readonly fitOccurrence = (_occurrence: unknown, draft: Draft): void => {
    const { from, to } = this.#step;
    const type = this.unfitType(draft);
    if (type === undefined) return;
    if (draft.entity !== PROXY && !isKindOf(from, type.$type, `${draft.entity}Type`)) return;
    const entity = this.entityOfType(type).replace(/Type$/, "");
    if (isKindOf(to, entity, "IfcElement") && !to.binding.catalog.entities.get(entity)?.abstract) draft.become(entity);
  };

  /** USERDEFINED needs a name, which an occurrence and its type share. */
  readonly nameFromType = (_occurrence: unknown, draft: Draft): void => {
    if (draft.get("PredefinedType") !== "USERDEFINED") return;
    const type = typeOf(draft);
    draft.fill("ObjectType", textOf(type, "ElementType"), "USERDEFINED needs a name, so it has its type's");
  };

  readonly nameFromOccurrences = (type: Entity, draft: Draft): void => {
    if (draft.get("PredefinedType") !== "USERDEFINED" || draft.get("ElementType") !== undefined) return;
    const [name, ...others] = new Set(this.#step.occurrencesOf(type).map((each) => textOf(each, "ObjectType")));
    if (others.length === 0) draft.fill("ElementType", name, "USERDEFINED needs a name, so it has its occurrences'");
  };

  #successor({ $type }: Entity): string {
    return this.#step.rows[$type]?.to ?? $type;
  }

  #typeWantedBy(entity: string): string | undefined {
    const { binding, hashes } = this.#step.to;
    if (!binding.catalog.entities.has(entity)) return undefined;
    const lineage = [...binding.catalog.layout(entity).lineage];
    const owner = lineage.findLast((name) => TYPE_RULES.some((rule) => `${name}.${rule}` in hashes.rules));
    return owner && `${owner}Type`;
  }
}

/** Not through IsDefinedBy, which in IFC2X3 would build every property set's relationship too. */
export function typeOf(occurrence: Draft): Entity | undefined {
  const [link] = occurrence.referrers("IfcRelDefinesByType", "RelatedObjects");
  return (link as { readonly RelatingType?: Entity } | undefined)?.RelatingType;
}

export function isKindOf({ binding: { catalog } }: ShippedRelease, entity: string, supertype: string): boolean {
  return catalog.entities.has(entity) && catalog.layout(entity).lineage.has(supertype);
}

function textOf(instance: Entity | undefined, attribute: string): string | undefined {
  const value: unknown = instance && Reflect.get(instance, attribute);
  return typeof value === "string" && value !== "" ? value : undefined;
}
