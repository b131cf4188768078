import { didYouMean } from "../../../express/resolve/suggest.js";
import type { EntityMapping } from "../mappings.js";
import type { Step } from "../releases.js";

/** Says which attribute a user's row fills or renames to, though nothing that its instances become has it. */
export function faultOfTargets(
  entity: string,
  { fill = {}, rename = {}, convert }: EntityMapping,
  { from, to }: Step,
  successorOf: (entity: string) => string,
): string | undefined {
  const { catalog } = to.binding;
  const successors = [...from.binding.catalog.family(entity)]
    .map(successorOf)
    .filter((each) => catalog.entities.has(each));
  // A `convert` may choose any entity as it runs.
  const isOpen = convert !== undefined || successors.length === 0;
  const targets = isOpen ? [...catalog.entities.keys()] : successors;
  const known = new Set(targets.flatMap((each) => catalog.layout(each).slots.map(({ name }) => name)));
  const named = [
    ...Object.keys(fill).map((name) => ({ path: `fill.${name}`, name })),
    ...Object.entries(rename).map(([former, name]) => ({ path: `rename.${former}`, name })),
  ];
  const stray = named.find(({ name }) => !known.has(name));
  if (stray === undefined) return undefined;
  const lack = isOpen ? "no entity has an" : `${successorOf(entity)} has no`;
  return `.entities.${entity}.${stray.path}: ${lack} attribute ${stray.name} in ${to.title}${didYouMean(stray.name, [...known])}`;
}
