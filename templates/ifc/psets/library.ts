import { describeValue, requireMember } from "../../model/admit.js";
import type { Binding } from "../../model/binding.js";
import { Instance, isFields } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { entryOf, type RuleTable } from "../../validate/rule-set.js";
import type { Entity } from "../../values.js";
import { isOf, membersNamed, nameOf } from "./attributes.js";
import { customSet } from "./custom-sets.js";
import { allLinks, allLinksNamed, layersOf } from "./links.js";
import { Measures } from "./measures.js";
import { plainSets } from "./plain-values.js";
import { changeSet } from "./set-properties.js";
import type { PropertyOptions, PropertyValues } from "./shapes.js";
import { ownersOf, type SetTemplate, type SetTemplates } from "./templates.js";
import { typedValues } from "./typed-values.js";

/** Templates as the runtime uses them. `Sets` maps each set's name to the type that was generated from its template. */
export class TemplateLibrary<Sets> {
  readonly #binding: Binding;
  readonly #templates: SetTemplates;
  readonly #measures: Measures;

  /** `rules` are the WHERE rules of the measure types. */
  constructor(binding: Binding, templates: SetTemplates, rules: RuleTable) {
    this.#binding = binding;
    this.#templates = templates;
    this.#measures = new Measures(binding, rules);
  }

  read<Name extends keyof Sets & string>(
    entity: Entity,
    name: Name,
    options?: PropertyOptions,
  ): Sets[Name] | undefined {
    const inSI = asksForSI(options);
    const template = this.#template(name);
    const links = allLinksNamed(instanceOf(this.#binding, entity), name, template.kind);
    if (links.length === 0) return undefined;
    return typedValues(layersOf(links), template.properties, this.#measures, inSI) as Sets[Name];
  }

  write(subject: Entity, name: string, values: object, options?: PropertyOptions): void {
    const entity = instanceOf(this.#binding, subject);
    const template = this.#template(name);
    const store = storeOf(entity, name);
    if (!template.applicableTo.some((each) => isOf(entity, each.entity)))
      throw new TypeError(`${name} does not apply to ${describeValue(entity)}`);
    if (template.templateType?.endsWith("_TYPEDRIVENONLY") && isOf(entity, "IfcObject"))
      throw new TypeError(`${name} can only be set on a type object, not on ${describeValue(entity)}`);
    changeSet(store, this.#measures, { entity, name, template, values, inSI: asksForSI(options) });
  }

  writeCustom(subject: Entity, name: string, values: object, options?: PropertyOptions): void {
    const entity = instanceOf(this.#binding, subject);
    const store = storeOf(entity, name);
    if (entryOf(this.#templates, name) !== undefined)
      throw new TypeError(`${name} has a template; write it with setProperties`);
    if (!ownersOf(this.#binding.catalog).some((owner) => isOf(entity, owner)))
      throw new TypeError(`${describeValue(entity)} cannot have property sets`);
    const custom = customSet(store, this.#measures, entity, name, values);
    changeSet(store, this.#measures, { entity, name, ...custom, inSI: asksForSI(options) });
  }

  applicableTo(entity: string, predefinedType?: string): string[] {
    const { lineage } = this.#binding.catalog.layout(entity);
    const wanted = predefinedType?.toUpperCase();
    const applies = ({ applicableTo }: SetTemplate): boolean =>
      applicableTo.some(
        (each) =>
          lineage.has(each.entity) &&
          (wanted === undefined || (each.predefinedType?.toUpperCase() ?? wanted) === wanted),
      );
    return Object.entries(this.#templates).flatMap(([name, template]) => (applies(template) ? [name] : []));
  }

  #template(name: string): SetTemplate {
    const template = entryOf(this.#templates, name);
    if (template !== undefined) return template;
    throw new TypeError(`There is no template for the set ${JSON.stringify(name)}; generate one with --psets`);
  }
}

// These need no template, and so leave the table out of a bundle.

export function readAllSets(
  binding: Binding,
  entity: Entity,
  options?: PropertyOptions,
): Record<string, PropertyValues> {
  return plainSets(instanceOf(binding, entity), asksForSI(options));
}

export function findMember(binding: Binding, entity: Entity, set: string, name: string): unknown {
  return findMembers(binding, entity, set, [name]).at(-1);
}

/** `path` leads through complex properties. What is reached twice is given once, where it counts: last. */
export function findMembers(binding: Binding, entity: Entity, set: string, path: readonly string[]): unknown[] {
  let found = layersOf(allLinks(instanceOf(binding, entity)).filter((link) => nameOf(link.set) === set));
  for (const name of path) found = [...new Set(membersNamed(found, name).reverse())].reverse();
  return found;
}

/** What is no object is no options: `walls.map(propertySets)` passes an index. */
function asksForSI(options: unknown): boolean {
  const units = isFields(options) ? options["units"] : undefined;
  if (units === undefined || units === "si") return units === "si";
  throw new TypeError(`units takes "si", not ${describeValue(units)}`);
}

function storeOf(entity: Instance, place: string): Store {
  const { $store: store } = entity;
  if (store === undefined) throw new TypeError(`${describeValue(entity)} was computed and cannot be changed`);
  requireMember(entity, store, place);
  return store;
}

function instanceOf(binding: Binding, entity: unknown): Instance {
  if (!(entity instanceof Instance)) throw new TypeError(`Expected an entity, got ${describeValue(entity)}`);
  if (entity.$kind.binding === binding) return entity;
  const [theirs, ours] = [entity.$kind.binding, binding].map(({ catalog }) => catalog.schema.name);
  throw new TypeError(
    `${describeValue(entity)} is of the ${theirs ?? ""} bindings; use their psets, not those of ${ours ?? ""}`,
  );
}
