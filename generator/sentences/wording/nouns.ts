import { listOf, Unwordable } from "../english.js";
import { isSame, type Template, type Term } from "../terms.js";

/** What the reader has in mind at a place in a sentence. */
export interface Scope {
  /** How many queries are around. "Its" refers to the member of the innermost. */
  readonly depth: number;
  /** The aggregate that "the first" is of: that of the innermost query, or of the clause's subject. */
  readonly source?: Term;
  /** Outside queries, what "it" is: the one subject of the condition just before. */
  readonly topic?: Term | undefined;
}

export function nounOf(term: Term, scope: Scope): string {
  if (isIt(term, scope)) return term.kind === "member" ? "that member" : "it";
  switch (term.kind) {
    case "self":
      return term.isEntity ? "this instance" : "the value";
    case "member":
      // That of an outer query: the reader could not tell it from the inner one.
      throw new Unwordable();
    case "literal":
      return term.text;
    case "property": {
      // An aggregate of at most one stands for its member.
      const owner = term.of.kind === "element" && term.of.isOnly ? term.of.of : term.of;
      if (isIt(owner, scope)) return `its ${term.name}`;
      if (owner.kind === "self" && term.owner !== undefined) return term.name;
      return `the ${term.name} of ${nounOf(owner, scope)}`;
    }
    case "element":
      if (term.isOnly) return isIt(term.of, scope) ? "its member" : `the member of ${nounOf(term.of, scope)}`;
      return isSame(term.of, scope.source) ? `the ${term.ordinal}` : elementsOf(term.of, [term.ordinal], scope);
    case "instances":
      return `the ${term.entity} instances${referralOf(term, scope)}`;
    case "template":
      return fill(term, scope);
  }
}

function isIt(term: Term, { depth, topic }: Scope): boolean {
  return depth > 0 ? term.kind === "member" && term.depth === depth : isSame(term, topic);
}

function elementsOf(aggregate: Term, ordinals: readonly string[], scope: Scope): string {
  const [list, noun] = [listOf(ordinals, "and"), ordinals.length > 1 ? "members" : "member"];
  if (isIt(aggregate, scope)) return `its ${list} ${noun}`;
  return aggregate.kind === "self" ? `the ${list} ${noun}` : `the ${list} of ${nounOf(aggregate, scope)}`;
}

/** "A, B and C", or "the first and second of A". */
export function nounsOf(terms: readonly Term[], scope: Scope): string {
  const elements = terms.filter((term) => term.kind === "element");
  const aggregate = elements[0]?.of;
  if (aggregate && elements.length === terms.length && elements.every(({ of }) => isSame(of, aggregate))) {
    const ordinals = elements.map(({ ordinal }) => ordinal);
    return elementsOf(aggregate, ordinals, scope);
  }
  const nouns = terms.map((term) => nounOf(term, withoutTopic(scope)));
  return listOf(nouns, "and");
}

export function referralOf({ referringTo }: Extract<Term, { kind: "instances" }>, scope: Scope): string {
  return referringTo ? ` with ${nounOf(referringTo.target, scope)} in ${referringTo.attribute}` : "";
}

export function withoutTopic(scope: Scope): Scope {
  return { ...scope, topic: undefined };
}

export function fill({ text, args }: Template, scope: Scope): string {
  return text.replace(/\{(\d+)(?:\.(\w+))?\}/g, (_, position: string, name: string | undefined) => {
    const of = args[Number(position) - 1];
    if (of === undefined) throw new Unwordable();
    // A phrase does not say which entity declares the attribute. Any owner marks it as one, and not as a measure.
    return nounOf(name === undefined ? of : { kind: "property", of, name, owner: "" }, withoutTopic(scope));
  });
}
