// The blocks stand in one column, each as tall as its relations, which run straight across to a second column.
// A box is repeated for each relation, so no line crosses another and no graph layout is needed.
import { wrap } from "../wrap.js";
import { BOX_HEIGHT, boxWidth, Canvas, CHARACTER_WIDTH, MARGIN, textWidth, type Frame, type Stroke } from "./canvas.js";
import type { Block, Box, Figure, Relation } from "./figure.js";

const BLOCK_GAP = 32;
const ROW = 32;
/** Room for a label on each side of the line. */
const INVERSE_ROW = 42;
const LABEL_INSET = 16;
const LABEL_OFFSET = 9;
const LANE = 16;
const BRANCH = 28;
const BRANCH_ROWS = 6;
const LINE_HEIGHT = 18;
const LEAST_WIDTH = 720;

const widest = (widths: readonly number[]): number => Math.max(0, ...widths);
const rowHeight = ({ inverseLabel }: Relation): number => (inverseLabel === undefined ? ROW : INVERSE_ROW);

export function draw({ blocks, branches, inherits, notes }: Figure, title: string): string {
  const canvas = new Canvas();
  const stroke = inherits ? "thick" : "normal";
  canvas.text(title, [MARGIN, MARGIN]);

  // A supertype that is not directly above its subtype reaches it along a lane of its own, left of the blocks.
  const detoured = [...new Set(blocks.flatMap(({ parents }, index) => parents.filter((parent) => parent < index - 1)))];
  const x = MARGIN + LANE * detoured.length;
  const width = widest(blocks.map(({ box }) => boxWidth(box)));
  const relations = blocks.flatMap((block) => block.relations);
  const labels = relations.flatMap(({ label, inverseLabel = "" }) => [label, inverseLabel]);
  const span = widest(labels.map(textWidth)) + 3 * LABEL_INSET;
  const otherWidth = widest(relations.map(({ other }) => boxWidth(other)));

  const frames: Frame[] = [];
  for (const block of blocks) {
    const height = Math.max(
      ROW,
      block.relations.reduce((sum, relation) => sum + rowHeight(relation), 0),
    );
    const frame = { x, y: canvas.bottom + (frames.length === 0 ? MARGIN : BLOCK_GAP), width, height };
    canvas.box(block.box, frame, block.isSubject);
    drawRelations(canvas, block.relations, frame, span, otherWidth);
    drawParentLines(canvas, block, frame, frames, detoured, stroke);
    frames.push(frame);
  }
  const room = Math.max(LEAST_WIDTH, canvas.right) - x;
  drawBranches(canvas, branches, { x, y: canvas.bottom, width, height: 0 }, room, stroke);
  for (const note of notes) {
    const top = canvas.bottom + LINE_HEIGHT;
    wrap(note, room / CHARACTER_WIDTH).forEach((line, index) => {
      canvas.text(line, [x, top + index * LINE_HEIGHT]);
    });
  }
  return canvas.toSvg(title);
}

function drawRelations(
  canvas: Canvas,
  relations: readonly Relation[],
  block: Frame,
  span: number,
  width: number,
): void {
  const [left, right] = [block.x + block.width, block.x + block.width + span];
  let top = block.y;
  for (const relation of relations) {
    const { other, incoming, optional, label, inverseLabel } = relation;
    const y = top + rowHeight(relation) / 2;
    canvas.box(other, { x: right, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT });
    canvas.relation(
      [
        [incoming ? right : left, y],
        [incoming ? left : right, y],
      ],
      optional ? "dashed" : "normal",
    );
    // Each label starts at the entity that declares it.
    const labelX = incoming ? right - LABEL_INSET - textWidth(label) : left + LABEL_INSET;
    canvas.text(inverseLabel ?? "", [left + LABEL_INSET, y - LABEL_OFFSET]);
    canvas.text(label, [labelX, inverseLabel === undefined ? y - LABEL_OFFSET : y + LABEL_OFFSET]);
    top += rowHeight(relation);
  }
}

function drawParentLines(
  canvas: Canvas,
  { parents, parentLabel = "" }: Block,
  { x, y, width, height }: Frame,
  earlier: readonly Frame[],
  detoured: readonly number[],
  stroke: Stroke,
): void {
  for (const [index, parent] of earlier.entries()) {
    if (!parents.includes(index)) continue;
    if (index === earlier.length - 1) {
      canvas.relation(
        [
          [x + width / 2, parent.y + parent.height],
          [x + width / 2, y],
        ],
        stroke,
      );
      canvas.text(parentLabel, [x + width / 2 + LABEL_OFFSET, y - BLOCK_GAP / 2]);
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
  }
}

/** A tree below `above`, in as many columns as there is room for. */
function drawBranches(canvas: Canvas, boxes: readonly Box[], above: Frame, room: number, stroke: Stroke): void {
  if (boxes.length === 0) return;
  const width = widest(boxes.map(boxWidth));
  const pitch = BRANCH + width + LANE;
  const columns = Math.max(1, Math.min(Math.ceil(boxes.length / BRANCH_ROWS), Math.round(room / pitch)));
  const rows = Math.ceil(boxes.length / columns);
  const [middle, bus] = [above.x + above.width / 2, above.y + BLOCK_GAP / 2];
  const first = columns === 1 ? middle : above.x;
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
