import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../../generator/package-root.js";
import type { SpecificationResult } from "../../../templates/ifc/ids/index.js";
import type { Format } from "./format.js";
import { grouped, type GroupedReport } from "./groups.js";
import { jsonPieces } from "./json.js";
import { escaped } from "./markup.js";
import { pageFile } from "./page-file.js";
import { failureGroup, oneLine, passedCount, passingShare } from "./specifications.js";

/** The modules of page/, each after those that it imports. */
const MODULES = ["dom.js", "findings.js", "copy.js", "labels.js", "views.js", "main.js"];
const IMPORT = /^import [^;]*;\n/gm;

/** One page. The summary is markup; the findings are data, of which the script draws those in view. */
export const html: Format = {
  start() {
    const style = pageSource("style.css").split("\n");
    // Joined, the modules share one scope, and need no imports.
    const script = MODULES.flatMap((name) => pageSource(name).replace(IMPORT, "").split("\n"));
    const policy = `default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}`;
    return [
      "<!doctype html>",
      '<html lang="en">',
      "<head>",
      '<meta charset="utf-8">',
      '<meta name="viewport" content="width=device-width, initial-scale=1">',
      `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
      "<title>IFC validation report</title>",
      ...["<style>", ...style, "</style>"],
      ...['<script type="module">', ...script, "</script>"],
      "</head>",
      "<body>",
      "<h1>IFC validation report</h1>",
      '<table id="summary">',
      "<thead><tr><th>File</th><th>Schema</th><th>Instances</th><th>Errors</th><th>Warnings</th></tr></thead>",
      "<tbody>",
    ];
  },
  report(report, { idsOnly = false }) {
    const file = grouped(report);
    const { specifications } = file;
    if (specifications === undefined) return [summaryRow(file, idsOnly), dataPieces(file)];
    const groups = [...specifications.map(failureGroup), ...file.groups];
    return [summaryRow(file, idsOnly), ...specificationRows(specifications), dataPieces({ ...file, groups })];
  },
  refusal: ({ file, message }) => [
    `<tr>${fileCell(file)}<td colspan="4" class="error">Not checked. ${escaped(message)}</td></tr>`,
  ],
  end: () => ["</tbody>", "</table>", ...pageSource("controls.html").split("\n"), "</body>", "</html>"],
};

/** The package ships its sources, so every build finds these in the same place. */
function pageSource(name: string): string {
  return readFileSync(join(packageRoot(), "cli", "report", "validation", "page", name), "utf8").replaceAll("\r", "");
}

/** Of an element's content, when its tags stand on lines of their own. */
function hashOf(lines: readonly string[]): string {
  const content = `\n${lines.join("\n")}\n`;
  return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
}

function fileCell(file: string): string {
  return `<th scope="row">${escaped(file)}</th>`;
}

function summaryRow({ file, schema, instances, errors, warnings }: GroupedReport, idsOnly: boolean): string {
  const cell = (count: number, style: string): string => `<td class="${style}">${count.toLocaleString("en")}</td>`;
  const counts = [cell(errors, errors > 0 ? "error" : "passed"), cell(warnings, warnings > 0 ? "warning" : "")];
  const findings = idsOnly ? '<td colspan="2">Not validated</td>' : counts.join("");
  return `<tr>${fileCell(file)}<td>${escaped(schema)}</td>${cell(instances, "")}${findings}</tr>`;
}

function specificationRows(specifications: readonly SpecificationResult[]): string[] {
  const rows = specifications.map((specification) => {
    const { name, passed, applicable, failures, message, instructions } = specification;
    const note = message === undefined ? "" : `<p class="message">${escaped(oneLine(message, instructions))}</p>`;
    const verdict = passed ? '<td class="passed">Passed</td>' : '<td class="error">Failed</td>';
    const meter =
      applicable === 0 ? "" : ` <meter max="${applicable}" value="${applicable - failures.length}"></meter>`;
    const share = `<td colspan="3">${passingShare(specification)}${meter}</td>`;
    return `<tr class="specification"><th scope="row">${escaped(name)}${note}</th>${verdict}${share}</tr>`;
  });
  return [`<tr class="specification"><td colspan="5">${passedCount(specifications)}</td></tr>`, ...rows];
}

function* dataPieces(report: GroupedReport): Generator<string> {
  const { findings, ...head } = pageFile(report);
  yield '<script type="application/json">';
  // Without a "<", no text can end the element or start a comment in it.
  for (const piece of jsonPieces(head, "findings", findings)) yield piece.replaceAll("<", "\\u003c");
  yield "</script>";
}
