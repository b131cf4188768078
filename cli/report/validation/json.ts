import type { ValidationReport } from "../../../releases/validate-file.js";
import type { Issue } from "../../../templates/index.js";
import { toJson } from "../../json.js";
import type { Format } from "./format.js";

export const json: Format = {
  report: (report) => [reportPieces(report)],
  refusal({ file, line, message }) {
    const issue: Issue = { kind: "syntax", severity: "error", id: null, line, message };
    return [jsonPieces({ file, schema: null, instances: 0 }, "issues", [issue])];
  },
};

function* reportPieces({ issues, specifications, ...head }: ValidationReport): Generator<string> {
  yield* unclosedPieces(head, "issues", issues);
  if (specifications !== undefined) {
    yield ',"specifications":[';
    for (const [index, { failures, ...verdict }] of specifications.entries()) {
      if (index > 0) yield ",";
      yield* jsonPieces(verdict, "failures", failures);
    }
    yield "]";
  }
  yield "}";
}

/** The JSON of `head` and one more field, in pieces, because a long list of findings can be past the longest string. */
export function* jsonPieces(head: object, field: string, items: readonly object[]): Generator<string> {
  yield* unclosedPieces(head, field, items);
  yield "}";
}

function* unclosedPieces(head: object, field: string, items: readonly object[]): Generator<string> {
  yield `${toJson(head).slice(0, -1)},${toJson(field)}:[`;
  for (const [index, item] of items.entries()) yield (index === 0 ? "" : ",") + toJson(item);
  yield "]";
}
