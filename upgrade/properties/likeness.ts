import { ANY_VALUE, type PropertyTemplate } from "../../templates/ifc/psets/templates.js";
import { familyOf } from "../../templates/ifc/psets/measures.js";
import type { Catalog } from "../../templates/schema/catalog.js";

/** Whether two names differ only in letter case, in the order of their words, or by the spelling of "colour". */
export function isRespelling(a: string, b: string): boolean {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  return first.join("") === second.join("") || first.sort().join() === second.sort().join();
}

/** How many words one name adds to the other, as ActorCategory adds one to Category. */
export function extraWords(a: string, b: string): number | undefined {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const isPart = first.every((word) => second.includes(word)) || second.every((word) => first.includes(word));
  return isPart ? Math.abs(first.length - second.length) : undefined;
}

function wordsOf(name: string): string[] {
  return name.split(/(?<=[a-z\d])(?=[A-Z])/).map((word) => word.toLowerCase().replace("colour", "color"));
}

/** Whether two templates are for the same sort of value. `catalog` is the release of the second. */
export function holdAlike(a: PropertyTemplate, b: PropertyTemplate, catalog: Catalog): boolean {
  if (a.kind === "complex" || b.kind === "complex") return false;
  if (a.kind === "enumerated" && b.kind === "enumerated" && a.items && b.items) return sharesItems(a.items, b.items);
  const shapeOf = ({ kind }: PropertyTemplate): string => (kind === "enumerated" ? "single" : kind);
  if (shapeOf(a) !== shapeOf(b)) return false;
  if (a.type === b.type || a.type === ANY_VALUE || b.type === ANY_VALUE) return true;
  if (a.kind === "reference") return catalog.entities.has(a.type) && catalog.layout(a.type).lineage.has(b.type);
  return catalog.types.has(a.type) && familyOf(catalog, a.type) === familyOf(catalog, b.type);
}

/** Nearly every enumeration has these. */
const FALLBACKS = new Set<unknown>(["OTHER", "NOTKNOWN", "UNSET", "USERDEFINED", "NOTDEFINED"]);

function sharesItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.map(bareItem).some((item) => !FALLBACKS.has(item) && b.map(bareItem).includes(item));
}

/** What stays of an item from release to release: IFC2X3's `Wall hung` is IFC4's `WALLHUNG`. */
export function bareItem(item: unknown): string {
  return String(item).replace(/[\s_]/g, "").toUpperCase();
}
