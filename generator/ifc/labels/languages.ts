import { BindgenError } from "../../../express/errors.js";

/** One thing's names, by language tag. */
export type Names = ReadonlyMap<string, string>;

export const ENGLISH = "en";

const LANGUAGE_TAG = /^[a-z]+(-[a-z\d]{1,8})*$/i;

/** `de` and `de-DE` fit each other, but `zh-TW` and `zh-CN` do not. */
function fits(a: string, b: string): boolean {
  const [first, second] = [`${a.toLowerCase()}-`, `${b.toLowerCase()}-`];
  return first.startsWith(second) || second.startsWith(first);
}

/** The name under the very tag, or else under one that fits. */
export function nameIn(names: Names, language: string): string | undefined {
  const fitting = [...names].filter(([tag]) => fits(tag, language));
  return (fitting.find(([tag]) => tag.toLowerCase() === language.toLowerCase()) ?? fitting[0])?.[1];
}

/** English is always there, since it can be made from the schema's own names. */
export function refuseUnknownLanguages(wanted: readonly string[], all: readonly Names[]): void {
  const known = [...new Set([ENGLISH, ...all.flatMap((names) => [...names.keys()])])].sort();
  const unknown = wanted.filter(
    (language) =>
      !known.includes(language) && !(LANGUAGE_TAG.test(language) && known.some((tag) => fits(tag, language))),
  );
  if (unknown.length === 0) return;
  const listed = unknown.map((language) => JSON.stringify(language)).join(", ");
  throw new BindgenError(`--labels: there are no names in ${listed}. There are in ${known.join(", ")}.`);
}
