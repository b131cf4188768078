import type { Random } from "./random.js";

/** A variable, an attribute or a path from one. Types are written as in EXPRESS. */
export interface Typed {
  readonly name: string;
  readonly type: string;
}

export const ITEMS = ["red", "green", "blue"];
export const ENTITIES = ["e0", "e1", "e2", "e3", "e4"];
const UNDERLYING = { distance: "REAL", tally: "INTEGER", caption: "STRING" };
const SIMPLE = ["INTEGER", "INTEGER", "REAL", "STRING", "BOOLEAN", "LOGICAL", "colour", "colour"];
const COLLECTIONS = ["LIST", "LIST", "LIST [1:3]", "SET", "SET", "BAG", "ARRAY [0:2]"];

export const elementOf = (type: string): string | undefined => /^.*? OF (.*)$/.exec(type)?.[1];
export const underlying = (type: string): string => UNDERLYING[type] ?? type;

/** The entities and selects of one random schema. */
export class Types {
  readonly supertypes: Record<string, string | undefined> = {};
  readonly attributes: Record<string, Typed[]> = Object.fromEntries(ENTITIES.map((name) => [name, []]));
  readonly selects: Record<string, string[]>;
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
    for (const [index, name] of ENTITIES.entries()) {
      if (index > 0 && random.chance(75)) this.supertypes[name] = random.pick(ENTITIES.slice(0, index));
    }
    const part = [...new Set(random.several(2, 3, () => random.pick(ENTITIES)))];
    this.selects = { part, anything: [random.pick(["part", ...ENTITIES]), "distance", "caption", "colour"] };
  }

  any(): string {
    const random = this.#random;
    const single = random.pick([...SIMPLE, ...Object.keys(UNDERLYING), ...ENTITIES, "part", "part", "anything"]);
    return random.chance(25) ? `${random.pick(COLLECTIONS)} OF ${single}` : single;
  }

  /** The entity and its supertypes. */
  lineage(entity: string | undefined): string[] {
    return entity === undefined ? [] : [entity, ...this.lineage(this.supertypes[entity])];
  }

  /** The entities of which a value of the type can be an instance. */
  entitiesIn(type: string): string[] {
    return ENTITIES.filter((entity) => this.fits(entity, type));
  }

  fits(from: string, to: string): boolean {
    if (from === to || this.selects[to]?.some((member) => from === member || this.#isInstanceOf(from, member)))
      return true;
    if (underlying(from) === underlying(to)) return true;
    if (underlying(from) === "INTEGER") return underlying(to) === "REAL";
    return (from === "BOOLEAN" && to === "LOGICAL") || this.lineage(from).includes(to);
  }

  #isInstanceOf(from: string, to: string): boolean {
    return ENTITIES.includes(from) && this.fits(from, to);
  }
}
