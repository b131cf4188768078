import { didYouMean } from "../../express/resolve/suggest.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Constraint } from "../document.js";
import { choices, quoted } from "../findings.js";
import { attributeType } from "./attribute-types.js";
import { describeClasses, typeEntitiesOf, type EntityClass } from "./classes.js";
import { judgeLiterals, nameMatcher, type Outcome, type Scope } from "./scope.js";

/** With it, any text of the user's can be the predefined type. */
const USER_DEFINED = "USERDEFINED";

const itemsByClass = new WeakMap<EntityClass, readonly string[]>();

/** The predefined types that an instance can have of its own or from its type object. */
function itemsOf(catalog: Catalog, entityClass: EntityClass): readonly string[] {
  let items = itemsByClass.get(entityClass);
  if (items === undefined) {
    const entities = [entityClass.layout.name, ...typeEntitiesOf(catalog, entityClass)];
    const types = entities.map((entity) => attributeType(catalog, entity, "PredefinedType"));
    items = [...new Set(types.flatMap((type) => (type?.kind === "enumeration" ? [...type.items.values()] : [])))];
    itemsByClass.set(entityClass, items);
  }
  return items;
}

export function auditPredefinedType(constraint: Constraint, { catalog, classes, findings }: Scope): Outcome {
  const subject = describeClasses(classes);
  const items = new Set(classes.flatMap((each) => itemsOf(catalog, each)));
  if (items.size === 0) return { at: constraint, reason: `there is no predefined type on ${subject}` };
  const matches = nameMatcher(constraint);
  const meeting = classes.filter((each) =>
    itemsOf(catalog, each).some((item) => item === USER_DEFINED || matches(item)),
  );
  const faultOf = (text: string): string | undefined => {
    if (items.has(text)) return undefined;
    const fault = `${quoted(text)} is no predefined type of ${subject}`;
    const hint = didYouMean(text, items);
    if (!items.has(USER_DEFINED)) return fault + (hint || choices(items));
    return hint === "" ? undefined : `${fault}, and matches only as a user's text${hint}`;
  };
  const fallback = `the restriction matches no predefined type of ${subject}${choices(items)}`;
  return judgeLiterals(constraint, { canMatch: meeting.length > 0, faultOf, fallback }, findings) ?? meeting;
}
