import type { Member } from "../schema/layout.js";
import type { Instance } from "./instance.js";

export type Tracer = (instance: Instance, member: Pick<Member, "name">, value: unknown) => void;

let tracer: Tracer | undefined;

/** Every getter passes its value through this, so that a finding can say what its rule read. */
export function traced<Value>(instance: Instance, member: Pick<Member, "name">, value: Value): Value {
  tracer?.(instance, member, value);
  return value;
}

/** Runs `action` with another tracer, or with none. */
export function withTracer<Result>(inner: Tracer | undefined, action: () => Result): Result {
  const outer = tracer;
  tracer = inner;
  try {
    return action();
  } finally {
    tracer = outer;
  }
}

export function isTracing(): boolean {
  return tracer !== undefined;
}
