import type { UnmetRequirement } from "./results.js";

const MAX_LISTED = 12;
const MAX_QUOTED = 300;

export function quoted(text: string): string {
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;
}

/** As in `a, b or c`. A long list is cut short. */
export function listed<Item>(items: readonly Item[], word: "and" | "or", describe: (item: Item) => string): string {
  const texts = items.slice(0, MAX_LISTED).map((item) => describe(item));
  const last = items.length > MAX_LISTED ? `${items.length - MAX_LISTED} more` : (texts.pop() ?? "nothing");
  return texts.length === 0 ? last : `${texts.join(", ")} ${word} ${last}`;
}

export function asSentence(text: string): string {
  const trimmed = text.trim();
  return trimmed === "" || /[.!?。]$/.test(trimmed) ? trimmed : `${trimmed}.`;
}

export function describeUnmet({ requirement, found, instructions = "" }: UnmetRequirement): string {
  return `${requirement}; found ${found}. ${asSentence(instructions)}`.trimEnd();
}
