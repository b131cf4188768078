/* global clearTimeout, document, HTMLElement, HTMLInputElement, setTimeout */
import { counted, create, find, pagedList } from "./dom.js";
import { findingsOf, matching } from "./findings.js";
import { byElement, byRule } from "./views.js";

const FIRST_FILES = 10;
const TYPING_PAUSE_MS = 120;

const files = Array.from(document.querySelectorAll('script[type="application/json"]'), ({ textContent }) =>
  findingsOf(JSON.parse(textContent)),
);
const total = files.flat().length;
const filter = find("#filter", HTMLInputElement);

function draw() {
  const view = find("#by-element", HTMLInputElement).checked ? byElement : byRule;
  const shown = files.map((findings) => matching(findings, filter.value)).filter(({ length }) => length > 0);
  const count = shown.reduce((sum, { length }) => sum + length, 0);
  const share = count === total ? "" : `${count.toLocaleString("en")} of `;
  find("#status", HTMLElement).textContent = share + counted(total, "finding");
  find("#findings", HTMLElement).replaceChildren(
    pagedList(shown, FIRST_FILES, "file", (findings) =>
      create("section", "", files.length > 1 ? create("h2", "", findings[0]?.file) : undefined, view(findings)),
    ),
  );
}

let pendingDraw = 0;
filter.addEventListener("input", () => {
  clearTimeout(pendingDraw);
  pendingDraw = setTimeout(draw, TYPING_PAUSE_MS);
});
find("[role=radiogroup]", HTMLElement).addEventListener("change", draw);
draw();
find("main", HTMLElement).hidden = total === 0;
