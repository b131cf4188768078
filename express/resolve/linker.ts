import type { Reporter } from "../diagnostics.js";
import type {
  Algorithm,
  Attribute,
  Constant,
  Entity,
  Enumeration,
  NamedType,
  TypeDeclaration,
} from "../schema/declarations.js";
import type * as syntax from "../syntax/declarations.js";
import type { Name } from "../syntax/tree.js";
import { isEntity, isType, type Meaning, type Mutable, type Scope } from "./scope.js";
import { didYouMean } from "./suggest.js";

/** A declaration under construction, with its text and the scope in which that text is read. */
export interface Unit<Declaration, Syntax> {
  readonly declaration: Mutable<Declaration>;
  readonly syntax: Syntax;
  readonly scope: Scope;
}

/** What the resolver's passes share while they build one schema. */
export class Linker {
  readonly reporter: Reporter;
  readonly entities: Unit<Entity, syntax.Entity>[] = [];
  readonly types: Unit<TypeDeclaration, syntax.TypeDeclaration>[] = [];
  readonly constants: Unit<Constant, syntax.Constant>[] = [];
  /** Each before those declared inside it. */
  readonly algorithms: Unit<Algorithm, syntax.Algorithm>[] = [];
  readonly attributes: Unit<Attribute, syntax.Attribute>[] = [];
  readonly constraints: { readonly syntax: syntax.SubtypeConstraint; readonly scope: Scope }[] = [];
  readonly qualified = new Map<string, NamedType>();
  /** By lower-case name. */
  readonly enumerationsByItem = new Map<string, Enumeration[]>();
  /** By lower-case name. */
  readonly attributesByName = new Map<string, Attribute[]>();
  /** Bounds and widths are expressions, which can be typed only when every declaration has its type. */
  readonly deferred: (() => void)[] = [];

  constructor(reporter: Reporter) {
    this.reporter = reporter;
  }

  type(name: Name, scope: Scope): NamedType | undefined {
    return this.require(name, scope, isType, "type");
  }

  entity(name: Name, scope: Scope): Entity | undefined {
    return this.require(name, scope, isEntity, "entity");
  }

  require<Found extends Meaning>(
    name: Name,
    scope: Scope,
    accepts: (meaning: Meaning) => meaning is Found,
    what: string,
    others: readonly string[] = [],
  ): Found | undefined {
    const found = scope.find(name.text, accepts);
    if (found !== undefined) return found;
    const other = scope.find(name.text, (meaning): meaning is Meaning => meaning.kind !== "alias");
    const message =
      other === undefined
        ? `unknown ${what === "value" ? "name" : what} ${name.text}${didYouMean(name.text, [...scope.visible(accepts), ...others])}`
        : `${name.text} is ${article(other.kind === "defined" ? "defined type" : other.kind)}, not ${article(what)}`;
    this.reporter.error(name.at, message);
    return undefined;
  }
}

function article(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list === undefined) map.set(key, [value]);
  else list.push(value);
}
