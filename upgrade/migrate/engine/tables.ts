import { BindgenError } from "../../../generator/errors.js";
import type { EntityMapping, StepMappings, TypeMapping } from "../mappings.js";
import { STEPS, type Step } from "../releases.js";
import { faultOfMappings, isRecord } from "./check-mappings.js";

/** A step's mappings, without the types of its release's entities. */
export type AnyStepMappings = Omit<StepMappings<unknown>, "entities"> & { readonly entities?: object };

/** The built-in rows of one step, with the user's laid over them. */
export class Tables {
  readonly step: Step;
  readonly items: ReadonlyMap<string, Readonly<Record<string, string>>>;
  readonly types: ReadonlyMap<string, TypeMapping>;
  readonly #entities: ReadonlyMap<string, EntityMapping>;
  readonly #inherited = new Map<string, readonly EntityMapping[]>();

  constructor(step: Step, builtIn: AnyStepMappings, own: AnyStepMappings = {}) {
    const fault = faultOfMappings(own, step);
    if (fault !== undefined) throw new BindgenError(`In the mappings, ${step.key}${fault}.`);
    this.step = step;
    this.#entities = new Map(Object.entries<EntityMapping>({ ...builtIn.entities, ...own.entities }));
    this.items = new Map(Object.entries({ ...builtIn.items, ...own.items }));
    this.types = new Map(Object.entries({ ...builtIn.types, ...own.types }));
  }

  /** The rows of an entity of the older release, those of its supertypes first. */
  rowsFor(entity: string): readonly EntityMapping[] {
    let rows = this.#inherited.get(entity);
    if (rows === undefined) {
      const { lineage } = this.step.from.binding.catalog.layout(entity);
      rows = [...lineage].flatMap((name) => this.#entities.get(name) ?? []);
      this.#inherited.set(entity, rows);
    }
    return rows;
  }
}

export function requireKnownSteps(mappings: unknown): void {
  const keys: string[] = STEPS.map(({ key }) => key);
  if (isRecord(mappings) && Object.keys(mappings).every((key) => keys.includes(key))) return;
  throw new BindgenError(`The mappings must be an object with no other keys than ${keys.join(" and ")}.`);
}
