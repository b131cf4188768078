import { SPECIFICATION_PAGES } from "../../../generator/ifc/releases.js";
import type { ValidationReport } from "../../../releases/validate-file.js";
import { nearestRelease } from "../../../templates/ifc/schema-names.js";
import type { Issue } from "../../../templates/index.js";
import { groupBy } from "../../../upgrade/diff/pairs.js";
import { causeFinder } from "./causes.js";
import type { Heading } from "./page-data.js";

export interface Finding extends Pick<Issue, "id" | "line" | "message"> {
  readonly element: Issue["element"];
  readonly heading: Heading;
  /** The findings that follow from this one, and so are in no group of their own. */
  readonly consequences: Finding[];
}

export interface Group {
  readonly heading: Heading;
  readonly findings: readonly Finding[];
}

/** What the text, HTML and JUnit reports show of a file. */
export interface GroupedReport extends Omit<ValidationReport, "issues"> {
  /** Consequences count too. */
  readonly errors: number;
  readonly warnings: number;
  /** Errors first, and those that account for the most findings first. */
  readonly groups: readonly Group[];
}

export function grouped({ issues, ...head }: ValidationReport): GroupedReport {
  const headingOf = headingsIn(head.schema);
  const findings = new Map<Issue, Finding>();
  for (const issue of issues) {
    const { id, line, message, element } = issue;
    findings.set(issue, { id, line, message, element, heading: headingOf(issue), consequences: [] });
  }
  const causeOf = causeFinder(issues);
  const unfolded: Finding[] = [];
  for (const [issue, finding] of findings) {
    const cause = causeOf(issue);
    ((cause && findings.get(cause)?.consequences) ?? unfolded).push(finding);
  }
  const groups = [...groupBy(unfolded, ({ heading }) => heading)]
    .map(([heading, members]) => {
      const weight = members.length + consequenceCount(members) + (heading.severity === "error" ? issues.length : 0);
      return { heading, findings: members, weight };
    })
    .sort((a, b) => b.weight - a.weight);
  const errors = issues.filter(({ severity }) => severity === "error").length;
  // A specification need not have a name.
  const specifications = head.specifications?.map((each, index) =>
    each.name.trim() === "" ? { ...each, name: each.identifier ?? `Specification ${index + 1}` } : each,
  );
  return { ...head, ...(specifications && { specifications }), errors, warnings: issues.length - errors, groups };
}

export function consequenceCount(findings: readonly Finding[]): number {
  return findings.reduce((sum, { consequences }) => sum + consequences.length, 0);
}

/** Gives the findings of one group the same object. */
function headingsIn(schema: string): (issue: Issue) => Heading {
  const release = nearestRelease(schema);
  const pageOf = release && SPECIFICATION_PAGES[release];
  const headings = new Map<string, Heading>();
  return (issue) => {
    const { kind, severity, rule, entity, requirement } = issue;
    const title = titleOf(issue);
    const key = `${severity} ${title}`;
    const known = headings.get(key);
    if (known !== undefined) return known;
    const declaration = rule?.split(".")[0] ?? (kind === "syntax" ? undefined : entity);
    const link = declaration?.startsWith("Ifc") ? pageOf?.(declaration) : undefined;
    const heading = { title, severity, requirement, link };
    headings.set(key, heading);
    return heading;
  };
}

/** A finding without a rule is grouped by where it is. */
function titleOf({ kind, rule, entity, attribute }: Issue): string {
  if (rule !== undefined || entity === undefined) return rule ?? kind;
  return `${kind} in ${entity}${attribute === undefined ? "" : `.${attribute}`}`;
}
