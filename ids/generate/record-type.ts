import { memberKey, docLines, indented } from "./source-text.js";
import { unionOf } from "../../generator/printing/text.js";
import type { Field, RecordShape } from "./fields.js";

/** The interface of a specification's record, as lines. */
export function recordInterface(name: string, { entityTypes, fields }: RecordShape): string[] {
  const byKey = new Map<string, Field[]>();
  for (const field of fields) byKey.set(field.path[0], [...(byKey.get(field.path[0]) ?? []), field]);
  const members = [...byKey].flatMap(([key, group]) => {
    const lines = group.flatMap(memberOf);
    const isSet = group.some(({ path }) => path.length > 1);
    return isSet ? [`readonly ${memberKey(key)}: {`, ...indented(lines), "};"] : lines;
  });
  return [`export interface ${name} {`, ...indented([`readonly entity: ${unionOf(entityTypes)};`, ...members]), "}"];
}

function memberOf({ facet, path: [key, property = key], types }: Field): string[] {
  return [...docLines(facet.instructions), `readonly ${memberKey(property)}: ${unionOf(types)};`];
}
