import type { Issue } from "../../../templates/index.js";
import { toJson } from "../../json.js";
import type { Format } from "./format.js";

export const json: Format = {
  report: ({ issues, ...head }) => [jsonPieces(head, "issues", issues)],
  refusal({ file, line, message }) {
    const issue: Issue = { kind: "syntax", severity: "error", id: null, line, message };
    return [jsonPieces({ file, schema: null, instances: 0 }, "issues", [issue])];
  },
};

/** The JSON of `head` and one more field, in pieces, because a long list of findings can be past the longest string. */
export function* jsonPieces(head: object, field: string, items: readonly object[]): Generator<string> {
  yield `${toJson(head).slice(0, -1)},${toJson(field)}:[`;
  for (const [index, item] of items.entries()) yield (index === 0 ? "" : ",") + toJson(item);
  yield "]}";
}
