// The blocks stand in one column, each as tall as its relations, which run straight across to a second column.
// A box is repeated for each relation, so those lines never cross and no graph layout is needed.
import { wrap } from "../wrap.js";
import { BOX_HEIGHT, boxWidth, Canvas, CHARACTER_WIDTH, MARGIN, textWidth, type Frame } from "./canvas.js";
import type { Figure, Relation } from "./figure.js";
import { BLOCK_GAP, drawBranches, drawParentLines, LABEL_OFFSET, LANE, ROW } from "./tree.js";

/** Room for a label on each side of the line. */
const INVERSE_ROW = 42;
const LABEL_INSET = 16;
const LINE_HEIGHT = 18;
const LEAST_WIDTH = 720;

const widest = (widths: readonly number[]): number => Math.max(0, ...widths);
const rowHeight = ({ inverseLabel }: Relation): number => (inverseLabel === undefined ? ROW : INVERSE_ROW);

export function draw(figure: Figure, title: string): string {
  const { blocks, inherits, notes } = figure;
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
    const rows = block.relations.reduce((sum, relation) => sum + rowHeight(relation), 0);
    const height = Math.max(ROW * Math.max(1, block.parents.length - 1), rows);
    const frame = { x, y: canvas.bottom + (frames.length === 0 ? MARGIN : BLOCK_GAP), width, height };
    canvas.box(block.box, frame, block.isSubject);
    drawRelations(canvas, block.relations, frame, span, otherWidth);
    drawParentLines(canvas, block, frame, frames, detoured, stroke);
    frames.push(frame);
  }
  const room = Math.max(LEAST_WIDTH, canvas.right) - x;
  drawBranches(canvas, figure, { x, y: canvas.bottom, width, height: 0 }, room, stroke);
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
    canvas.text(inverseLabel ?? "", [left + LABEL_INSET, y - LABEL_OFFSET]);
    const labelY = inverseLabel === undefined ? y - LABEL_OFFSET : y + LABEL_OFFSET;
    if (incoming) canvas.text(label, [right - LABEL_INSET, labelY], "end");
    else canvas.text(label, [left + LABEL_INSET, labelY]);
    top += rowHeight(relation);
  }
}
