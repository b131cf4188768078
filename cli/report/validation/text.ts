import { counted, type Line } from "../../terminal.js";
import { findingLines, groupSize, indented } from "./finding-lines.js";
import type { Format } from "./format.js";
import { grouped, type Group } from "./groups.js";

const SHOWN_OF_EACH_RULE = 3;

export const text: Format = {
  *report(report, { showsAll, isLast }) {
    const { file, schema, instances, errors, warnings, groups } = grouped(report);
    const totals =
      groups.length === 0
        ? ({ text: "no findings", style: "green" } as const)
        : `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
    yield [{ text: file, style: "bold" }, `: ${schema}, ${counted(instances, "instance")}, `, totals];
    for (const group of groups) yield* groupLines(group, showsAll);
    if (groups.length > 0 && !isLast) yield "";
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
