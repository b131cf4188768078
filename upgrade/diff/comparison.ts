import type { TypeReference } from "../../templates/descriptors.js";
import { Catalog } from "../../templates/schema/catalog.js";
import type { LoadedSchema } from "../schemas.js";
import type { Breaks } from "./change.js";
import { pairDeclarations } from "./declaration-pairs.js";
import { fits, type Direction } from "./fits.js";
import { sameName, type Pairs } from "./pairs.js";
import { typeText } from "./type-text.js";

/** Two schemas, and which entity or type of the one is which of the other. */
export class Comparison {
  readonly from: LoadedSchema;
  readonly to: LoadedSchema;
  readonly before: Catalog;
  readonly after: Catalog;
  readonly declarations: Pairs<string>;
  /** Whether a change of letter case counts, as it does for code. */
  readonly bySpelling: boolean;

  constructor(from: LoadedSchema, to: LoadedSchema, { bySpelling }: { readonly bySpelling: boolean }) {
    this.from = from;
    this.to = to;
    this.before = Catalog.of(from.descriptor);
    this.after = Catalog.of(to.descriptor);
    this.declarations = pairDeclarations(this.before, this.after);
    this.bySpelling = bySpelling;
  }

  isRenamed(before: string, after: string): boolean {
    return this.bySpelling ? before !== after : !sameName(before, after);
  }

  /** What the second schema calls an entity or type of the first. A name that it lacks stays as it is. */
  readonly current = (name: string): string => this.declarations.forward.get(name) ?? name;

  isSameType(before: TypeReference, after: TypeReference): boolean {
    return typeText(before, this.current) === typeText(after);
  }

  /** What it breaks to put the one type in place of the other. */
  breaksOfRetyping(before: TypeReference, after: TypeReference): Breaks {
    const [old, current] = [this.before.valueType(before), this.after.valueType(after)];
    const forward: Direction = {
      source: this.before,
      target: this.after,
      targetHashes: this.to.hashes,
      names: this.declarations.forward,
    };
    const backward: Direction = {
      source: this.after,
      target: this.before,
      targetHashes: this.from.hashes,
      names: this.declarations.backward,
    };
    return {
      read: !fits(current, old, backward, "code"),
      write: !fits(old, current, forward, "code") || !fits(old, current, forward, "values"),
      models: !fits(old, current, forward, "files"),
    };
  }
}
