import type { Layout } from "../schema/layout.js";
import type { ValueType } from "../schema/value-type.js";
import { accessorFor } from "./accessors.js";
import type { Binding } from "./binding.js";
import { Instance } from "./instance.js";
import { INSPECT, entityToJson, inspectEntity, showWithoutToJson } from "./show.js";

/** What the instances of one entity share. */
export class EntityKind {
  readonly binding: Binding;
  /** Its number in a model's rows, from 1. */
  readonly code: number;
  readonly layout: Layout;
  /** The entity, its supertypes, and the selects that hold one of them. */
  readonly typeNames: ReadonlySet<string>;
  /** By position. */
  readonly slotTypes: readonly ValueType[];
  readonly Instance: typeof Instance;

  constructor(binding: Binding, name: string, code: number) {
    this.binding = binding;
    this.code = code;
    this.layout = binding.catalog.layout(name);
    this.typeNames = binding.typeNames.of(name);
    this.slotTypes = this.layout.slots.map(({ type }) => binding.catalog.valueType(type));
    this.Instance = subclass(this.layout);
    Object.defineProperty(this.Instance, "name", { value: name });
    const { prototype } = this.Instance;
    Object.defineProperties(prototype, {
      $type: { value: name },
      $kind: { value: this },
      [INSPECT]: { value: inspectEntity },
      toJSON: { value: entityToJson, configurable: true },
    });
    for (const member of this.layout.members) {
      const accessor = accessorFor(binding, member);
      for (const property of member.properties) Object.defineProperty(prototype, property, accessor);
    }
  }
}

function subclass({ byName }: Layout): typeof Instance {
  if (!byName.has("toJSON")) return class extends Instance {};
  return class extends Instance {
    constructor(...fields: ConstructorParameters<typeof Instance>) {
      super(...fields);
      showWithoutToJson(this);
    }
  };
}
