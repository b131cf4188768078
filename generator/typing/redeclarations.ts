import type { Reporter } from "../../express/diagnostics.js";
import { originOf } from "../../express/schema/attributes.js";
import type { Attribute, Role, Schema } from "../../express/schema/declarations.js";
import { familyOf, includes } from "../../express/schema/type-relations.js";
import { baseOf, describeType, isNamed, shapeOf, type Type } from "../../express/schema/types.js";
import { isTuple } from "../../templates/schema/bounds.js";
import { hasAllItems } from "../analysis/gaps.js";
import { sizesOf } from "./references.js";

/** What redeclaring an attribute in a subtype means for its values (ISO 10303-11, 9.2.3.4). */
export class Redeclarations {
  readonly #derived = new Map<Attribute, Attribute[]>();
  readonly #storedTypes = new Map<Attribute, Type>();
  readonly #reporter: Reporter;

  constructor(schema: Schema, reporter: Reporter) {
    this.#reporter = reporter;
    for (const attribute of schema.entities.flatMap(({ attributes }) => attributes)) {
      const origin = originOf(attribute);
      if (attribute.kind === "derived") this.#derived.set(origin, [...(this.#derived.get(origin) ?? []), attribute]);
    }
  }

  /** The DERIVE clauses that can compute the attribute for some instance of the role's entity. */
  derivationsOf({ entity, attribute }: Role): Attribute[] {
    const derived = this.#derived.get(originOf(attribute)) ?? [];
    const family = derived.length === 0 ? [] : [...familyOf(entity)];
    return derived.filter(({ owner }) => family.some(({ lineage }) => lineage.has(owner)));
  }

  /** The type of the property. Code that knows only the supertype reads it too, so it keeps the supertype's form. */
  storedType(attribute: Attribute): Type {
    const { redeclares, type, kind } = attribute;
    if (redeclares === undefined) return type;
    const known = this.#storedTypes.get(attribute);
    if (known !== undefined) return known;
    const inherited = this.storedType(redeclares);
    const narrowed = kind === "derived" && inherited.kind !== "generic" ? inherited : narrow(type, inherited);
    if (narrowed === undefined) {
      const types = `${describeType(type)} does not narrow ${describeType(inherited)}`;
      this.#reporter.warning(attribute.at, `${types}, so ${attribute.name} keeps its inherited type in the bindings`);
    }
    this.#storedTypes.set(attribute, narrowed ?? inherited);
    return narrowed ?? inherited;
  }
}

function narrow(type: Type, inherited: Type): Type | undefined {
  const [own, above] = [baseOf(type), baseOf(inherited)];
  if (above.kind === "generic") return type;
  if (["entity", "select"].includes(shapeOf(above))) {
    if (!includes(inherited, type)) return undefined;
    return isNamed(type) && !["entity", "select"].includes(shapeOf(own)) ? { kind: "union", members: [type] } : type;
  }
  if (own.kind === "aggregate" && above.kind === "aggregate") {
    const element = narrow(own.element, above.element);
    const [sizes, allowed] = [sizesOf(own), sizesOf(above)];
    const fits =
      (!isTuple(allowed) || (sizes.min >= allowed.min && sizes.max <= allowed.max)) &&
      (!own.optional || above.optional);
    return element === undefined || !fits ? undefined : element === own.element ? type : { ...own, element };
  }
  if (own.kind === "enumeration" && above.kind === "enumeration") return hasAllItems(above, own) ? type : undefined;
  return shapeOf(own) === shapeOf(above) && !(own.kind === "logical" && above.kind === "boolean") ? type : undefined;
}
