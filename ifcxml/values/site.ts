import type { Member } from "../../templates/schema/layout.js";
import type { Draft } from "../drafts.js";
import type { Reading } from "../reading.js";

/** The attribute whose value is being made. */
export interface Site {
  readonly reading: Reading;
  readonly place: { readonly draft: Draft; readonly member: Member };
}

/** Reports why a value cannot be had, and gives what stands for it. */
export function reject({ reading, place }: Site, line: number, message: string): unknown {
  reading.findings.error(place, line, message);
  return undefined;
}
