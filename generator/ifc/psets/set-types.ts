import type { PropertyTemplate, PropertyTemplates, SetTemplate } from "../../../templates/ifc/psets/templates.js";
import type { Catalog } from "../../../templates/schema/catalog.js";
import { literal, memberName } from "../../printing/literal.js";
import type { Module } from "../../printing/module.js";
import { quoted, unionOf } from "../../printing/text.js";
import type { Program } from "../../program.js";
import { PublicTypes } from "../../typing/public-types.js";
import { propertyNote } from "./property-notes.js";

/** The doc comment of a set or property, as text. */
export type CommentOn = (template: SetTemplate | PropertyTemplate, note?: string) => string;

/** Writes the types that users see of sets. */
export class SetTypes {
  readonly #catalog: Catalog;
  readonly #module: Module;
  readonly #types: PublicTypes;
  readonly #commentOn: CommentOn;

  constructor({ names }: Program, catalog: Catalog, module: Module, commentOn: CommentOn) {
    this.#catalog = catalog;
    this.#module = module;
    this.#types = new PublicTypes(catalog, names, module);
    this.#commentOn = commentOn;
  }

  /** A schema's entity or type. What `--only` left out is known by its name alone. */
  named(name: string): string {
    if (!this.#catalog.entities.get(name)?.opaque) return this.#types.of(name);
    const family = [...this.#catalog.entities.keys()].filter((each) => this.#catalog.layout(each).lineage.has(name));
    return `${this.#module.helperType("Entity")}<${unionOf(family.map(quoted))}>`;
  }

  /** The body of the interface with each set's type. */
  values(sets: ReadonlyMap<string, SetTemplate>): string {
    return block(
      [...sets].map(([name, set]) => `${this.#commentOn(set)}${memberName(name)}: ${this.#object(set.properties)};`),
    );
  }

  /** The body of the interface with the names of each entity's sets. A subtype adds to those of its supertypes. */
  applicable(sets: ReadonlyMap<string, SetTemplate>, self: string): string {
    const own = new Map<string, string[]>();
    for (const [name, { applicableTo }] of sets) {
      for (const { entity } of applicableTo) if (own.get(entity)?.push(name) === undefined) own.set(entity, [name]);
    }
    const hasSets = (entity: string): boolean =>
      [...this.#catalog.layout(entity).lineage].some((each) => own.has(each));
    return block(
      [...this.#catalog.entities].flatMap(([entity, { supertypes = [] }]) => {
        const inherited = supertypes.filter(hasSets).map((supertype) => `${self}[${quoted(supertype)}]`);
        const names = [...inherited, ...(own.get(entity) ?? []).map(quoted)];
        return names.length === 0 ? [] : [`${memberName(entity)}: ${unionOf(names)};`];
      }),
    );
  }

  #object(properties: PropertyTemplates): string {
    return block(
      Object.entries(properties).map(
        ([name, template]) =>
          `${this.#commentOn(template, propertyNote(template))}readonly ${memberName(name)}?: ${this.#value(template)};`,
      ),
    );
  }

  #value(template: PropertyTemplate): string {
    switch (template.kind) {
      case "complex":
        return this.#object(template.properties);
      case "enumerated":
        return `readonly (${template.items?.map((item) => literal(item)).join(" | ") ?? this.named(template.type)})[]`;
      case "list":
        return `readonly ${this.named(template.type)}[]`;
      case "bounded":
        return `${this.#module.helperType("BoundedValue")}<${this.named(template.type)}>`;
      case "table":
        return `${this.#module.helperType("TableValue")}<${this.named(template.type)}, ${this.named(template.definedType)}>`;
      default:
        return this.named(template.type);
    }
  }
}

function block(members: readonly string[]): string {
  return `{\n${members.map((member) => `${member}\n`).join("")}}`;
}
