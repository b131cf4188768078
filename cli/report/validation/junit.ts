import type { SpecificationResult } from "../../../templates/ifc/ids/index.js";
import { groupBy } from "../../../upgrade/diff/pairs.js";
import { findingLines, groupSize } from "./finding-lines.js";
import type { Format } from "./format.js";
import { grouped, type Group } from "./groups.js";
import { escaped } from "./markup.js";
import { failureLines, passingShare } from "./specifications.js";

const SHOWN_OF_EACH_RULE = 10;
const MAX_CASES = 200;

/** The name of the test case that stands for a whole file. */
const WHOLE_FILE = "validate";

/** A suite for each file, and a test case for each group of findings and each specification. */
export const junit: Format = {
  start: () => ['<?xml version="1.0" encoding="UTF-8"?>', '<testsuites name="ifc-bindgen validate">'],
  *report(report, { showsAll, idsOnly }) {
    const { file, groups, specifications = [] } = grouped(report);
    const cases = showsAll ? groups : bounded(groups);
    const broken = cases.filter(({ heading }) => heading.severity === "error").length;
    const isValid = broken === 0 && !idsOnly;
    const failures = broken + specifications.filter(({ passed }) => !passed).length;
    const tests = cases.length + (isValid ? 1 : 0) + specifications.length;
    yield `  <testsuite${attributes({ name: file, tests, failures, errors: 0 })}>`;
    if (isValid) yield `    <testcase${attributes({ name: WHOLE_FILE, classname: file, file })}/>`;
    for (const group of cases) yield* testCase(file, group, showsAll);
    for (const [name, specification] of uniquelyNamed(specifications))
      yield* specificationCase(file, name, specification, showsAll);
    yield "  </testsuite>";
  },
  refusal: ({ file, message }) => [
    `  <testsuite${attributes({ name: file, tests: 1, failures: 0, errors: 1 })}>`,
    `    <testcase${attributes({ name: WHOLE_FILE, classname: file, file })}>`,
    `      <error${attributes({ message })}>${escaped(message)}</error>`,
    "    </testcase>",
    "  </testsuite>",
  ],
  end: () => ["</testsuites>"],
};

/** A file can have as many groups as records, since each unknown entity makes one. */
function bounded(groups: readonly Group[]): Group[] {
  const rest = groupBy(groups.slice(MAX_CASES), ({ heading }) => heading.severity);
  const merged = [...rest].map(([severity, others]) => ({
    heading: { title: "other findings", severity, requirement: undefined, link: undefined },
    findings: others.flatMap(({ findings }) => findings),
  }));
  return [...groups.slice(0, MAX_CASES), ...merged];
}

function* testCase(file: string, { heading, findings }: Group, showsAll: boolean): Generator<string> {
  const { title, severity, requirement, link } = heading;
  const fails = severity === "error";
  const message = `${requirement ?? title} (${groupSize(findings)})`;
  yield `    <testcase${attributes({ name: fails ? title : `${title} (warning)`, classname: file, file })}>`;
  yield fails ? `      <failure${attributes({ message, type: title })}>` : "      <system-out>";
  // Some CI systems show only the text, and others only the message.
  for (const line of [requirement, link]) if (line !== undefined) yield escaped(line);
  for (const line of findingLines(findings, showsAll ? undefined : SHOWN_OF_EACH_RULE)) yield escaped(line);
  yield fails ? "      </failure>" : "      </system-out>";
  yield "    </testcase>";
}

/** CI systems follow a test by its name, and show only one of several that share it. */
function uniquelyNamed(specifications: readonly SpecificationResult[]): Map<string, SpecificationResult> {
  const named = new Map<string, SpecificationResult>();
  for (const [index, specification] of specifications.entries()) {
    let { name } = specification;
    while (named.has(name)) name += ` (${index + 1})`;
    named.set(name, specification);
  }
  return named;
}

function* specificationCase(
  file: string,
  name: string,
  result: SpecificationResult,
  showsAll: boolean,
): Generator<string> {
  const share = passingShare(result);
  yield `    <testcase${attributes({ name, classname: file, file })}>`;
  if (result.passed) {
    yield `      <system-out>${share}</system-out>`;
  } else {
    yield `      <failure${attributes({ message: result.message ?? share, type: "specification" })}>`;
    for (const line of [share, ...failureLines(result, showsAll ? undefined : SHOWN_OF_EACH_RULE)]) yield escaped(line);
    yield "      </failure>";
  }
  yield "    </testcase>";
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join("");
}
