import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { isOf } from "../psets/attributes.js";

/** A value that each link of a chain works out from that of the link above it. */
export interface Chain<Value> {
  /** The entities whose edits can change a value. */
  readonly dependsOn: readonly string[];
  above(link: Instance): Instance | undefined;
  /** `inherited` is `undefined` at the top, and where the chain runs into itself. */
  valueAt(link: Instance, inherited: Value | undefined): Value | undefined;
}

type Known = Map<Instance, unknown>;

const knownValues = /* @__PURE__ */ new WeakMap<Store, Map<Chain<unknown>, Known>>();

/** It needs no recursion, and keeps each link's value, so that asking for all links of a deep chain is linear. */
export function valueAlong<Value>(chain: Chain<Value>, start: Instance): Value | undefined {
  const known = knownOf(chain, start.$store) as Map<Instance, Value | undefined>;
  const pending: Instance[] = [];
  let link: Instance | undefined = start;
  for (; link !== undefined && !known.has(link); link = chain.above(link)) {
    known.set(link, undefined);
    pending.push(link);
  }
  let value = link && known.get(link);
  for (const each of pending.reverse()) known.set(each, (value = chain.valueAt(each, value)));
  return value;
}

function knownOf(chain: Chain<unknown>, store: Store | undefined): Known {
  if (store === undefined) return new Map();
  const byChain = knownValues.get(store) ?? new Map<Chain<unknown>, Known>();
  knownValues.set(store, byChain);
  const known = byChain.get(chain) ?? watched(chain, store);
  byChain.set(chain, known);
  return known;
}

function watched({ dependsOn }: Chain<unknown>, store: Store): Known {
  const known: Known = new Map();
  store.watchers.push({
    update(instance) {
      if (known.size > 0 && dependsOn.some((entity) => isOf(instance, entity))) known.clear();
    },
  });
  return known;
}
