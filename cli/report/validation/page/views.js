import { counted, create, lazyDetails, pagedList } from "./dom.js";
import { findingsBy } from "./findings.js";
import {
  copyAllButton,
  elementLine,
  elementName,
  globalIdOf,
  requirementOf,
  ruleLines,
  ruleName,
  specificationLink,
} from "./labels.js";

/** @import { Finding } from "./findings.js" */

const FIRST_GROUPS = 30;
const OPEN_GROUPS = 10;
const FIRST_ROWS = 3;
const FIRST_MESSAGES = 2;

/**
 * Each rule with the elements that break it. A consequence is folded under its cause, unless the filter hides that.
 *
 * @param {readonly Finding[]} findings
 */
export function byRule(findings) {
  const shown = new Set(findings);
  const byCause = findingsBy(findings, ({ cause }) => (cause && shown.has(cause) ? cause : undefined));
  const groups = findingsBy(byCause.get(undefined) ?? [], ({ heading }) => heading);
  return pagedList([...groups], FIRST_GROUPS, "rule", ([heading, members], index) => {
    const consequences = members.flatMap((member) => byCause.get(member) ?? []);
    const size = counted(members.length, "finding");
    const count = consequences.length === 0 ? size : `${size}, ${counted(consequences.length, "consequence")}`;
    const summary = create("summary", "", ...ruleName(heading), create("span", "count", count), requirementOf(heading));
    const content = () => {
      const tools = create("p", "tools", copyAllButton([...members, ...consequences]), specificationLink(heading));
      const rows = pagedList(
        [...findingsBy(members, ({ element }) => element)],
        FIRST_ROWS,
        "element",
        ([element, own]) =>
          create(
            "div",
            "",
            elementLine(element),
            messages(own, (finding) => fold(byCause.get(finding))),
          ),
      );
      return create("div", "rows", tools, rows);
    };
    return lazyDetails(summary, content, index < OPEN_GROUPS);
  });
}

/**
 * Each element with the rules that it breaks: the most findings first, and those without an element last.
 *
 * @param {readonly Finding[]} findings
 */
export function byElement(findings) {
  const groups = [...findingsBy(findings, ({ element }) => element)];
  groups.sort(([a, ofA], [b, ofB]) => (b ? ofB.length : 0) - (a ? ofA.length : 0));
  return pagedList(groups, FIRST_GROUPS, "element", ([element, members], index) => {
    const name = element ? elementName(element) : ["No element "];
    const summary = create("summary", "", ...name, create("span", "count", counted(members.length, "finding")));
    const content = () => {
      const rows = pagedList([...findingsBy(members, ({ heading }) => heading)], FIRST_ROWS, "rule", ([heading, own]) =>
        create("div", "", ...ruleLines(heading), messages(own, causeLine)),
      );
      return create("div", "rows", element && create("p", "tools", ...globalIdOf(element)), rows);
    };
    return lazyDetails(summary, content, index < OPEN_GROUPS);
  });
}

/**
 * @param {readonly Finding[]} findings
 * @param {(finding: Finding) => Node | undefined} noteOn
 */
function messages(findings, noteOn) {
  const list = pagedList(findings, FIRST_MESSAGES, "finding", (finding) =>
    create("div", "", create("p", "message", finding.text), noteOn(finding)),
  );
  return create("div", "messages", list);
}

/** @param {readonly Finding[] | undefined} consequences */
function fold(consequences) {
  if (consequences === undefined) return undefined;
  const summary = create("summary", "", `${counted(consequences.length, "consequence")} of this`);
  const rows = () =>
    pagedList(consequences, FIRST_ROWS, "consequence", ({ heading, element, text }) =>
      create("div", "", ...ruleLines(heading), elementLine(element), create("p", "message", text)),
    );
  return lazyDetails(summary, () => create("div", "rows", rows()), false);
}

/** @param {Finding} finding */
function causeLine({ cause }) {
  return cause && create("p", "message", create("b", "", "Cause: "), cause.text);
}
