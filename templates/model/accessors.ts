import type { InverseDescriptor } from "../descriptors.js";
import type { Member } from "../schema/layout.js";
import type { Binding } from "./binding.js";
import { derivedValue, fitsDeclaredType } from "./derived.js";
import { assign } from "./edit.js";
import { valuesOf, type Instance } from "./instance.js";
import { NO_REFERRERS } from "./inverse-index.js";
import { traced } from "./trace.js";

type Getter = (this: Instance) => unknown;

export function accessorFor(binding: Binding, member: Member): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get: getterFor(binding, member),
    set(this: Instance, value: unknown): void {
      assign(this, member, value);
    },
  };
}

function getterFor(binding: Binding, member: Member): Getter {
  if (member.inverse !== undefined) return inverseGetter(member, member.inverse);
  if (member.derivation !== undefined) return derivedGetter(binding, member);
  const { position } = member;
  return function () {
    return traced(this, member, valuesOf(this)[position]);
  };
}

function inverseGetter(member: Member, { entity, attribute, kind }: InverseDescriptor): Getter {
  return function () {
    const referrers = this.$store?.inverses.referrers(this, entity, attribute) ?? NO_REFERRERS;
    if (kind !== undefined) return traced(this, member, referrers);
    return traced(this, member, referrers.length === 1 ? referrers[0] : undefined);
  };
}

function derivedGetter(binding: Binding, member: Member): Getter {
  const type = binding.catalog.valueType(member.type);
  return function () {
    const value = derivedValue(this, member);
    return fitsDeclaredType(value, type) ? value : undefined;
  };
}
