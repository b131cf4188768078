import { groupBy } from "../../../upgrade/diff/pairs.js";
import { findingLines, groupSize } from "./finding-lines.js";
import type { Format } from "./format.js";
import { grouped, type Group } from "./groups.js";
import { escaped } from "./markup.js";

const SHOWN_OF_EACH_RULE = 10;
const MAX_CASES = 200;

/** The name of the test case that stands for a whole file. */
const WHOLE_FILE = "validate";

/** A suite for each file, and a test case for each group of findings. */
export const junit: Format = {
  start: () => ['<?xml version="1.0" encoding="UTF-8"?>', '<testsuites name="ifc-bindgen validate">'],
  *report(report, { showsAll }) {
    const { file, groups } = grouped(report);
    const cases = showsAll ? groups : bounded(groups);
    const failures = cases.filter(({ heading }) => heading.severity === "error").length;
    const tests = cases.length + (failures === 0 ? 1 : 0);
    yield `  <testsuite${attributes({ name: file, tests, failures, errors: 0 })}>`;
    if (failures === 0) yield `    <testcase${attributes({ name: WHOLE_FILE, classname: file, file })}/>`;
    for (const group of cases) yield* testCase(file, group, showsAll);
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

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join("");
}
