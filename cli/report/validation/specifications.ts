import type { SpecificationFailure, SpecificationResult } from "../../../templates/ifc/ids/index.js";
import { describeUnmet } from "../../../templates/ifc/ids/wording.js";
import { indented, showElement } from "./finding-lines.js";
import type { Group } from "./groups.js";

/** "4 of 10 specifications passed". */
export function passedCount(specifications: readonly SpecificationResult[]): string {
  const passed = specifications.filter((each) => each.passed).length;
  return `${passed} of ${specifications.length} specification${specifications.length === 1 ? "" : "s"} passed`;
}

/** "12 of 14 elements pass, 85%". Only none is 0%, and only all are 100%. */
export function passingShare({ applicable, failures }: SpecificationResult): string {
  if (applicable === 0) return "no element checked";
  const passing = applicable - failures.length;
  const percent = Math.max(Math.floor((100 * passing) / applicable), Math.sign(passing));
  return `${passing} of ${applicable} ${applicable === 1 ? "element passes" : "elements pass"}, ${percent}%`;
}

/** What is said of a specification that is not passed: why, what to do, and the first `limit` elements that fail. */
export function* failureLines(specification: SpecificationResult, limit: number | undefined): Generator<string> {
  const { description, instructions, message, failures } = specification;
  for (const text of [description, instructions, message]) if (text) yield* linesIn(text);
  const shown = failures.slice(0, limit);
  for (const failure of shown) {
    yield `${failure.line === null ? "" : `line ${failure.line}: `}${showElement(failure)}`;
    yield* indented(unmetLines(failure));
  }
  if (shown.length < failures.length) yield `and ${failures.length - shown.length} more (--all lists them)`;
}

/** The failures as findings, for the page's list. */
export function failureGroup({ name, description, instructions, failures }: SpecificationResult): Group {
  const requirement = oneLine(description, instructions) || undefined;
  const heading = { title: name, severity: "error", requirement, link: undefined } as const;
  const findings = failures.map((failure) => {
    const { id, line, entity, globalId } = failure;
    const element = { id, entity, globalId, name: failure.name };
    return { id, line, message: unmetLines(failure).join(" "), element, heading, consequences: [] };
  });
  return { heading, findings };
}

function unmetLines({ unmet }: SpecificationFailure): string[] {
  return unmet.map((each) => describeUnmet({ ...each, instructions: oneLine(each.instructions) }));
}

export function oneLine(...texts: readonly (string | undefined)[]): string {
  return linesIn(texts.join("\n")).join(" ");
}

/** An IDS's own texts may run over several lines. */
function linesIn(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}
