import type { Instance } from "../model/instance.js";
import { withTracer, type ReadSource } from "../model/trace.js";

/** An attribute that a rule read. */
export interface Read {
  readonly instance: Instance;
  readonly source: ReadSource;
  readonly value: unknown;
  /** Set where it was read in the test of one member of a query. */
  readonly during: { readonly query: number; readonly member: unknown } | undefined;
}

/** A QUERY that is inside no other. */
export interface Query {
  readonly members: readonly unknown[];
  readonly matches: ReadonlySet<unknown>;
}

export interface Trace {
  readonly result: unknown;
  readonly reads: readonly Read[];
  readonly queries: readonly Query[];
}

/** Runs a rule or a derivation, and notes what it looks at. */
export function traceRun(action: () => unknown): Trace {
  const reads: Read[] = [];
  const queries: Query[] = [];
  let during: Read["during"];
  const result = withTracer(
    {
      read: (instance, source, value) => reads.push({ instance, source, value, during }),
      query(members, test) {
        if (during !== undefined) return test;
        // Every member is tested, although the rule may stop at the first match.
        const matches = new Set(
          members.filter((member) => {
            during = { query: queries.length, member };
            return member !== undefined && test(member) === true;
          }),
        );
        during = undefined;
        queries.push({ members, matches });
        return (member) => matches.has(member);
      },
    },
    action,
  );
  return { result, reads, queries };
}

/** What a rule would give if every member of one of its queries matched, or if none did. */
export function resultIf(action: () => unknown, { queries }: Trace, query: number, allMatch: boolean): unknown {
  let count = 0;
  return withTracer(
    {
      read: () => undefined,
      query(_members, test) {
        const index = count++;
        if (index > query) return test;
        return (member) => (index === query ? allMatch : queries[index]?.matches.has(member) === true);
      },
    },
    action,
  );
}
