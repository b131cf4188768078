import { printable } from "../../../express/printable.js";
import type { IssueElement } from "../../../templates/validate/issue.js";
import type { Finding, GroupedReport } from "./groups.js";
import type { Heading, PageFile, PageFinding } from "./page-data.js";

/** A file's findings for the page, with each heading and element once, and no control code in any text. */
export function pageFile({ file, groups }: GroupedReport): PageFile {
  const headings = new Table<Heading>();
  const elements = new Table<IssueElement>();
  const findings: PageFinding[] = [];
  const add = ({ heading, element, line, message, consequences }: Finding, cause?: number): void => {
    const position = findings.length;
    findings.push({
      heading: headings.positionOf(heading, heading),
      element: element && elements.positionOf(element.id, element),
      cause,
      line,
      message: printable(message),
    });
    for (const consequence of consequences) add(consequence, position);
  };
  for (const group of groups) for (const finding of group.findings) add(finding);
  return {
    file: printable(file),
    headings: headings.rows.map((heading) => ({
      ...heading,
      title: printable(heading.title),
      requirement: heading.requirement && printable(heading.requirement),
    })),
    elements: elements.rows.map(({ globalId, name, ...rest }) => ({
      ...rest,
      globalId: globalId && printable(globalId),
      name: name && printable(name),
    })),
    findings,
  };
}

class Table<Row> {
  readonly rows: Row[] = [];
  readonly #positions = new Map<unknown, number>();

  /** Adds the row, unless there is one with this key. */
  positionOf(key: unknown, row: Row): number {
    const position = this.#positions.get(key) ?? this.rows.push(row) - 1;
    this.#positions.set(key, position);
    return position;
  }
}
