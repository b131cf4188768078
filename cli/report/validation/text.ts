import type { SpecificationResult } from "../../../templates/ifc/ids/index.js";
import { counted, type Line } from "../../terminal.js";
import { findingLines, groupSize, indented } from "./finding-lines.js";
import type { Format } from "./format.js";
import { grouped, type Group } from "./groups.js";
import { failureLines, passedCount, passingShare } from "./specifications.js";

const SHOWN_OF_EACH_RULE = 3;

export const text: Format = {
  *report(report, { showsAll, isLast, idsOnly }) {
    const { file, schema, instances, errors, warnings, groups, specifications } = grouped(report);
    const totals =
      groups.length === 0
        ? ({ text: "no findings", style: "green" } as const)
        : `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
    yield [
      { text: file, style: "bold" },
      `: ${schema}, ${counted(instances, "instance")}`,
      ...(idsOnly ? [] : [", ", totals]),
      ...(specifications === undefined ? [] : [`, ${passedCount(specifications)}`]),
    ];
    for (const group of groups) yield* groupLines(group, showsAll);
    yield* specificationLines(specifications ?? [], showsAll);
    if ((groups.length > 0 || specifications !== undefined) && !isLast) yield "";
  },
};

function* groupLines({ heading, findings }: Group, showsAll: boolean): Generator<Line> {
  const { title, severity, requirement, link } = heading;
  yield "";
  yield [
    { text: severity, style: severity === "error" ? "red" : "yellow" },
    " ",
    { text: title, style: "bold" },
    ` (${groupSize(findings)})`,
  ];
  if (requirement !== undefined) yield `  ${requirement}`;
  if (link !== undefined) yield ["  ", { text: link, style: "dim" }];
  yield* indented(findingLines(findings, showsAll ? undefined : SHOWN_OF_EACH_RULE));
}

/** In the order of the IDS. Those that pass take one line each. */
function* specificationLines(specifications: readonly SpecificationResult[], showsAll: boolean): Generator<Line> {
  for (const [index, specification] of specifications.entries()) {
    const { name, passed } = specification;
    if (!passed || !specifications[index - 1]?.passed) yield "";
    yield [
      passed ? { text: "passed", style: "green" } : { text: "failed", style: "red" },
      " ",
      { text: name, style: "bold" },
      ` (${passingShare(specification)})`,
    ];
    if (!passed) yield* indented(failureLines(specification, showsAll ? undefined : SHOWN_OF_EACH_RULE));
  }
}
