// The lines between supertypes and subtypes, and between a type and what it is made of.
import { BOX_HEIGHT, boxWidth, type Canvas, type Frame, type Stroke } from "./canvas.js";
import type { Block, Figure } from "./figure.js";

export const BLOCK_GAP = 32;
export const ROW = 32;
export const LABEL_OFFSET = 9;
export const LANE = 16;
const BRANCH = 28;
const BRANCH_ROWS = 6;

export function drawParentLines(
  canvas: Canvas,
  { parents, parentLabels }: Block,
  { x, y, width, height }: Frame,
  earlier: readonly Frame[],
  detoured: readonly number[],
  stroke: Stroke,
): void {
  for (const [index, parent] of earlier.entries()) {
    if (!parents.includes(index)) continue;
    const label = parentLabels.get(index) ?? "";
    if (index === earlier.length - 1) {
      canvas.relation(
        [
          [x + width / 2, parent.y + parent.height],
          [x + width / 2, y],
        ],
        stroke,
      );
      canvas.text(label, [x + width / 2 + LABEL_OFFSET, y - BLOCK_GAP / 2]);
      continue;
    }
    const lane = x - LANE * (detoured.indexOf(index) + 1);
    const start = parent.y + parent.height - LABEL_OFFSET;
    const arrivals = parents.filter((each) => each < earlier.length - 1);
    const end = y + ((arrivals.indexOf(index) + 1) * height) / (2 * arrivals.length + 1);
    canvas.relation(
      [
        [x, start],
        [lane, start],
        [lane, end],
        [x, end],
      ],
      stroke,
    );
    canvas.text(label, [x - LANE / 2, start - LABEL_OFFSET], "middle");
  }
}

/** A tree below `above`, in as many columns as there is room for. */
export function drawBranches(
  canvas: Canvas,
  { branches: boxes, branchLabel }: Figure,
  above: Frame,
  room: number,
  stroke: Stroke,
): void {
  if (boxes.length === 0) return;
  const width = Math.max(...boxes.map(boxWidth));
  const pitch = BRANCH + width + LANE;
  const columns = Math.max(1, Math.min(Math.ceil(boxes.length / BRANCH_ROWS), Math.round(room / pitch)));
  const rows = Math.ceil(boxes.length / columns);
  const [middle, bus] = [above.x + above.width / 2, above.y + BLOCK_GAP / 2];
  const first = columns === 1 ? middle : above.x;
  canvas.text(branchLabel, [middle + LABEL_OFFSET, bus - LABEL_OFFSET]);
  for (const [index, box] of boxes.entries()) {
    const trunk = first + Math.floor(index / rows) * pitch;
    const y = bus + ((index % rows) + 0.75) * ROW;
    const isLast = index % rows === rows - 1 || index === boxes.length - 1;
    const feed = isLast
      ? ([
          [middle, above.y],
          [middle, bus],
          [trunk, bus],
        ] as const)
      : [];
    canvas.box(box, { x: trunk + BRANCH, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT });
    canvas.relation([...feed, [trunk, y], [trunk + BRANCH, y]], stroke);
  }
}
