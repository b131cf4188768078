import { copyButton } from "./copy.js";
import { counted, create, lazyDetails, pagedList } from "./dom.js";
import { findingsBy } from "./findings.js";

/** @import { Heading } from "../page-data.js" */
/** @import { Finding, ModelElement } from "./findings.js" */

const FIRST_GROUPS = 30;
const OPEN_GROUPS = 10;
const FIRST_FINDINGS = 3;

/**
 * A consequence is folded under its cause, unless the filter hides that.
 *
 * @param {readonly Finding[]} findings
 */
export function byRule(findings) {
  const shown = new Set(findings);
  const byCause = findingsBy(findings, ({ cause }) => (cause && shown.has(cause) ? cause : undefined));
  const groups = findingsBy(byCause.get(undefined) ?? [], ({ heading }) => heading);
  /** @param {Finding} finding */
  const row = (finding) =>
    create("div", "", elementLine(finding.element), message(finding), fold(byCause.get(finding)));
  return pagedList([...groups], FIRST_GROUPS, ([heading, members], index) => {
    const consequences = members.flatMap((member) => byCause.get(member) ?? []);
    const size = counted(members.length, "finding");
    const count = consequences.length === 0 ? size : `${size}, ${counted(consequences.length, "consequence")}`;
    const summary = create("summary", "", ...ruleName(heading), create("span", "count", count), requirement(heading));
    const tools = () => create("p", "tools", copyAllButton([...members, ...consequences]), specificationLink(heading));
    const content = () => create("div", "", tools(), pagedList(members, FIRST_FINDINGS, row));
    return lazyDetails(summary, content, index < OPEN_GROUPS);
  });
}

/**
 * The elements with the most findings come first, and the findings without an element last.
 *
 * @param {readonly Finding[]} findings
 */
export function byElement(findings) {
  const groups = [...findingsBy(findings, ({ element }) => element)];
  groups.sort(([a, ofA], [b, ofB]) => (b ? ofB.length : 0) - (a ? ofA.length : 0));
  /** @param {Finding} finding */
  const row = (finding) => create("div", "", ...ruleLines(finding.heading), message(finding), causeLine(finding.cause));
  return pagedList(groups, FIRST_GROUPS, ([element, members], index) => {
    const name = element ? elementName(element) : [create("b", "", "No element")];
    const summary = create("summary", "", ...name, create("span", "count", counted(members.length, "finding")));
    const tools = () => element && create("p", "tools", ...globalIdOf(element));
    const content = () => create("div", "", tools(), pagedList(members, FIRST_FINDINGS, row));
    return lazyDetails(summary, content, index < OPEN_GROUPS);
  });
}

/** @param {readonly Finding[] | undefined} consequences */
function fold(consequences) {
  if (consequences === undefined) return undefined;
  /** @param {Finding} finding */
  const row = (finding) =>
    create("div", "", ...ruleLines(finding.heading), elementLine(finding.element), message(finding));
  const summary = create("summary", "", `${counted(consequences.length, "consequence")} of this`);
  return lazyDetails(summary, () => pagedList(consequences, FIRST_FINDINGS, row), false);
}

/** @param {Heading} heading */
function ruleName({ severity, title }) {
  return [create("span", `severity ${severity}`, severity), " ", create("b", "", title), " "];
}

/** @param {Heading} heading */
function requirement(heading) {
  return heading.requirement && create("span", "requirement", heading.requirement);
}

/** @param {Heading} heading */
function ruleLines(heading) {
  return [create("p", "", ...ruleName(heading), specificationLink(heading)), requirement(heading)];
}

/** @param {Heading} heading */
function specificationLink({ link }) {
  if (link === undefined) return undefined;
  return Object.assign(create("a", "", "Specification"), { href: link, target: "_blank", rel: "noreferrer" });
}

/** @param {Finding} finding */
function message({ text }) {
  return create("p", "message", text);
}

/** @param {Finding | undefined} cause */
function causeLine(cause) {
  return cause && create("p", "message", create("b", "", "Cause: "), cause.text);
}

/** @param {ModelElement} element */
function elementName({ id, entity, name }) {
  return [name ? create("bdi", "name", name) : undefined, ` ${entity} #${id} `];
}

/** @param {ModelElement} element */
function globalIdOf({ globalId }) {
  return globalId ? [create("code", "", globalId), " ", copyButton("Copy", globalId)] : [];
}

/** @param {ModelElement | undefined} element */
function elementLine(element) {
  return element && create("p", "", ...elementName(element), ...globalIdOf(element));
}

/** @param {readonly Finding[]} findings */
function copyAllButton(findings) {
  const ids = [...new Set(findings.flatMap(({ element }) => element?.globalId || []))];
  return ids.length < 2 ? undefined : copyButton(`Copy ${counted(ids.length, "GlobalId")}`, ids.join("\n"));
}
