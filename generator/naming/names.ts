import { declarationsOf, originOf } from "../../express/schema/attributes.js";
import type {
  Algorithm,
  Attribute,
  Constant,
  NamedType,
  Schema,
  WhereRule,
} from "../../express/schema/declarations.js";
import { ENTRY_POINT_NAMES, RESERVED_WORDS, SIMPLE_TYPE_NAMES } from "./reserved.js";

type Named = NamedType | Algorithm | Constant | WhereRule | Attribute;

/** `name`, with as many `$` as it takes to be free. No EXPRESS name has a `$`. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  return isTaken(name) ? freeName(`${name}$`, isTaken) : name;
}

function claim(name: string, taken: Set<string>): string {
  const free = freeName(name, (candidate) => taken.has(candidate));
  taken.add(free);
  return free;
}

/** Every name that a binding gives to something in its schema. */
export class Names {
  readonly #identifiers = new Map<Named, string>();
  readonly #declared = new Map<NamedType | Algorithm, string>();
  readonly #identifierByDeclared = new Map<string, string>();
  readonly #qualified = new Map<Attribute, string>();
  readonly #all = new Set<string>();
  readonly #values = new Set<string>();

  constructor(schema: Schema) {
    const taken = new Set([...RESERVED_WORDS, ...ENTRY_POINT_NAMES]);
    const give = (thing: Named, name: string, isValue: boolean): string => {
      const identifier = claim(name, taken);
      this.#identifiers.set(thing, identifier);
      this.#all.add(identifier);
      if (isValue) this.#values.add(identifier);
      return identifier;
    };
    const declared = new Set(SIMPLE_TYPE_NAMES);
    for (const type of [...schema.entities, ...schema.types]) {
      const name = claim(type.name, declared);
      this.#declared.set(type, name);
      this.#identifierByDeclared.set(name, give(type, name, type.kind === "enumeration"));
    }
    for (const each of [...schema.functions, ...schema.procedures, ...schema.rules])
      this.#declared.set(each, claim(each.name, declared));
    for (const each of [...schema.functions, ...schema.procedures]) give(each, each.name, true);
    for (const owner of [...schema.entities, ...schema.types, ...schema.rules]) {
      for (const rule of owner.rules) give(rule, `${owner.name}_${rule.label}`, true);
    }
    for (const constant of schema.constants) give(constant, constant.name, true);
    for (const attribute of schema.entities.flatMap(({ attributes }) => attributes)) {
      if (attribute.kind === "derived") give(attribute, `${attribute.owner.name}_${attribute.name}`, true);
    }
    this.#qualifyNamesakes(schema);
  }

  /** The TypeScript name of a declaration, or of the function for a rule or derived attribute. */
  identifier(thing: Named): string {
    return this.#identifiers.get(thing) ?? "";
  }

  /** The name in descriptors and in `$type`: the schema's own, unless two schemas that it joins both use it. */
  declared(declaration: NamedType | Algorithm): string {
    return this.#declared.get(declaration) ?? declaration.name;
  }

  identifierOfDeclared(name: string): string | undefined {
    return this.#identifierByDeclared.get(name);
  }

  /** `Owner.name` of an attribute's first declaration. */
  key(attribute: Attribute): string {
    const { owner, name } = originOf(attribute);
    return `${this.declared(owner)}.${name}`;
  }

  qualified(attribute: Attribute): string | undefined {
    return this.#qualified.get(attribute);
  }

  /** The property that gives the attribute on every instance that has it. */
  property(attribute: Attribute): string {
    return this.qualified(attribute) ?? attribute.name;
  }

  /** For something that the generator declares or imports, where the schema's names come first. */
  ours(name: string): string {
    return freeName(name, (candidate) => this.#all.has(candidate));
  }

  /** The specifier that re-exports something of the runtime. */
  reexported(name: string): string {
    return this.ours(name) === name ? name : `${name} as ${this.ours(name)}`;
  }

  isTaken(name: string): boolean {
    return this.#all.has(name);
  }

  isValue(name: string): boolean {
    return this.#values.has(name);
  }

  #qualifyNamesakes({ entities }: Schema): void {
    const introducer = (attribute: Attribute): Attribute =>
      attribute.redeclares?.name === attribute.name ? introducer(attribute.redeclares) : attribute;
    const clashing = new Set<Attribute>();
    for (const entity of entities.filter(({ supertypes }) => supertypes.length > 1)) {
      const all = declarationsOf(entity);
      const areNamesakes = (a: Attribute, b: Attribute): boolean =>
        a.name.toLowerCase() === b.name.toLowerCase() && originOf(a) !== originOf(b);
      for (const attribute of all)
        if (all.some((other) => areNamesakes(attribute, other))) clashing.add(introducer(attribute));
    }
    const attributes = entities.flatMap((entity) => entity.attributes);
    const taken = new Set(attributes.map(({ name }) => name));
    const names = new Map([...clashing].map((each) => [each, claim(`${each.owner.name}_${each.name}`, taken)]));
    for (const attribute of attributes) {
      const name = names.get(introducer(attribute));
      if (name !== undefined) this.#qualified.set(attribute, name);
    }
  }
}
