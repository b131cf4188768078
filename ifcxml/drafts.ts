import type { EntityKind } from "../templates/model/entity-kind.js";
import type { Instance } from "../templates/model/instance.js";
import type { Member } from "../templates/schema/layout.js";
import type { XmlTag } from "./xml/index.js";

/** An instance while the file is read. Its values hold drafts and references until all are linked. */
export class Draft {
  readonly entity: string;
  /** Absent for an unknown or abstract entity, which can have no instance. */
  readonly kind: EntityKind | undefined;
  /** Its XML `id`. */
  readonly name: string | undefined;
  readonly line: number;
  /** Its `pos`. */
  readonly position: string | undefined;
  readonly values: unknown[];
  id = 0;
  instance: Instance | undefined;

  constructor(entity: string, kind: EntityKind | undefined, { attributes, line }: XmlTag) {
    this.entity = entity;
    this.kind = kind;
    this.name = attributes.get("id")?.trim();
    this.line = line;
    this.position = attributes.get("pos");
    this.values = new Array<unknown>(kind?.layout.slots.length ?? 0);
  }
}

/** A `ref` or `href`. */
export class Reference {
  readonly name: string;
  readonly line: number;
  /** Its `pos`. */
  readonly position: string | undefined;

  constructor(name: string, { attributes, line }: XmlTag) {
    this.name = name;
    this.line = line;
    this.position = attributes.get("pos");
  }
}

/** An XML attribute, or an element that is neither an instance nor a reference, before its type is applied. */
export interface Content {
  readonly line: number;
  /** The schema's type that it names, as a wrapper does. */
  readonly typeName: string | undefined;
  /** Whether it is one row of a nested list. */
  readonly isRow: boolean;
  readonly isNil: boolean;
  /** Those of an element. An XML attribute has none. */
  readonly attributes: ReadonlyMap<string, string> | undefined;
  readonly items: Item[];
  text: string;
}

/** What an element gives to the one around it. `undefined` stands for one that was reported as unreadable. */
export type Item = Draft | Reference | Content | undefined;

export function isLink(value: unknown): value is Draft | Reference {
  return value instanceof Draft || value instanceof Reference;
}

/** What a problem is about. */
export interface Place {
  readonly draft?: Draft | undefined;
  readonly member?: Member | undefined;
}

/** An instance that was written under an inverse of `draft`, and so must refer to it. */
export interface InverseLink extends Place {
  readonly draft: Draft;
  readonly member: Member;
  readonly referrer: Draft | Reference;
}
