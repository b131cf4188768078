import type { Logical } from "../values.js";
import type { Instance } from "./instance.js";

/** An attribute, or a role of USEDIN. `inverse` names the entity of the referrers that it gives. */
export interface ReadSource {
  readonly name: string;
  readonly inverse: { readonly entity: string } | undefined;
}

export type MemberTest<Member> = (member: Member) => Logical | undefined;

/** Watches a broken rule as it runs again, so that its finding can say what the rule looked at. */
export interface Tracer {
  read(instance: Instance, source: ReadSource, value: unknown): void;
  /** Gives the test that the query then uses. */
  query<Member>(members: readonly (Member | undefined)[], test: MemberTest<Member>): MemberTest<Member>;
}

let tracer: Tracer | undefined;

/** Every getter passes its value through this. */
export function traced<Value>(instance: Instance, source: ReadSource, value: Value): Value {
  tracer?.read(instance, source, value);
  return value;
}

/** Every query passes its test through this. */
export function tracedTest<Member>(
  members: readonly (Member | undefined)[],
  test: MemberTest<Member>,
): MemberTest<Member> {
  return tracer === undefined ? test : tracer.query(members, test);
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
