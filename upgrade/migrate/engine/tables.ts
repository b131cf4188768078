import { BindgenError } from "../../../express/errors.js";
import type { EntityMapping, StepMappings, TypeMapping } from "../mappings.js";
import { STEPS, type Step } from "../releases.js";
import { faultOfMappings, isRecord } from "./check-mappings.js";
import { faultOfTargets } from "./check-targets.js";

/** A step's mappings, without the types of its release's entities. */
export type AnyStepMappings = Omit<StepMappings<unknown>, "entities"> & { readonly entities?: object };

/** The built-in rows of one step, and after them the user's. */
export class Tables {
  readonly step: Step;
  readonly items: ReadonlyMap<string, Readonly<Record<string, string>>>;
  readonly types: ReadonlyMap<string, TypeMapping>;
  readonly #builtIn: ReadonlyMap<string, EntityMapping>;
  readonly #own: ReadonlyMap<string, EntityMapping>;
  readonly #inherited = new Map<string, readonly EntityMapping[]>();

  constructor(step: Step, builtIn: AnyStepMappings, own: AnyStepMappings = {}) {
    refuse(step, faultOfMappings(own, step));
    this.step = step;
    this.#own = new Map(Object.entries<EntityMapping>({ ...own.entities }));
    const builtInRows = Object.entries<EntityMapping>({ ...builtIn.entities });
    this.#builtIn = new Map(builtInRows.filter(([name]) => !decidesFate(this.#own.get(name) ?? {})));
    const enumerations = Object.keys({ ...builtIn.items, ...own.items });
    this.items = new Map(enumerations.map((name) => [name, { ...builtIn.items?.[name], ...own.items?.[name] }]));
    this.types = new Map(Object.entries({ ...builtIn.types, ...own.types }));
    const successorOf = (entity: string): string => this.rowsFor(entity).findLast(decidesFate)?.to ?? entity;
    for (const [entity, row] of this.#own) refuse(step, faultOfTargets(entity, row, step, successorOf));
  }

  /** The rows of an entity of the older release, in the order in which they run: in each table, those of its supertypes first. */
  rowsFor(entity: string): readonly EntityMapping[] {
    let rows = this.#inherited.get(entity);
    if (rows === undefined) {
      const { lineage } = this.step.from.binding.catalog.layout(entity);
      rows = [this.#builtIn, this.#own].flatMap((table) => [...lineage].flatMap((name) => table.get(name) ?? []));
      this.#inherited.set(entity, rows);
    }
    return rows;
  }
}

function refuse({ key }: Step, fault: string | undefined): void {
  if (fault !== undefined) throw new BindgenError(`In the mappings, ${key}${fault}${fault.endsWith("?") ? "" : "."}`);
}

/** Whether a row says what becomes of an instance, and not only of its attributes. */
export function decidesFate({ drop, to, inline }: EntityMapping): boolean {
  return (drop ?? to ?? inline) !== undefined;
}

/** Whether a row does more than move values, and so may change an instance that has none to move. */
export function actsAlways(row: EntityMapping): boolean {
  return decidesFate(row) || row.fill !== undefined || row.convert !== undefined;
}

export function requireKnownSteps(mappings: unknown): void {
  const keys: string[] = STEPS.map(({ key }) => key);
  if (isRecord(mappings) && Object.keys(mappings).every((key) => keys.includes(key))) return;
  throw new BindgenError(`The mappings must be an object with no other keys than ${keys.join(" and ")}.`);
}
