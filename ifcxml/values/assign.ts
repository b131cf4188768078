import type { Member } from "../../templates/schema/layout.js";
import type { ValueType } from "../../templates/schema/value-type.js";
import { isLink, type Draft, type Item } from "../drafts.js";
import type { Reading } from "../reading.js";
import { decode } from "./decode.js";

/** An attribute as an instance's element has it. `items` has one entry once that element is read. */
export interface Given {
  readonly member: Member;
  readonly items: readonly Item[];
  readonly line: number;
}

/** Decodes an instance's attributes, and notes the instances that stand under its inverses. */
export function assignValues(reading: Reading, draft: Draft, given: readonly Given[]): void {
  const typeOf = ({ member }: Given): ValueType => reading.binding.catalog.valueType(member.type);
  // The length of a nested list's rows may follow from the other attributes.
  const inOrder = [...given].sort((a, b) => Number(isNested(typeOf(a))) - Number(isNested(typeOf(b))));
  const assigned = new Set<Member>();
  for (const each of inOrder) {
    const { member, items, line } = each;
    const place = { draft, member };
    if (assigned.has(member)) {
      reading.findings.error(place, line, "is given again, and only the first is read");
      continue;
    }
    const value = decode({ reading, place }, typeOf(each), items[0]);
    if (member.inverse === undefined) {
      assigned.add(member);
      draft.values[member.position] = value;
    } else
      for (const referrer of [value].flat())
        if (isLink(referrer)) reading.inverseLinks.push({ draft, member, referrer });
  }
}

function isNested(type: ValueType): boolean {
  return type.kind === "aggregate" && type.element.kind === "aggregate";
}
