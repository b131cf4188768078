import type { Box } from "./figure.js";

const FONT_SIZE = 12;
/** The font is monospaced so that text can be measured without it. Such fonts are at most this wide. */
export const CHARACTER_WIDTH = FONT_SIZE * 0.61;
export const BOX_HEIGHT = 24;
export const MARGIN = 16;
const BAR = 6;
const PADDING = 8;
const RADIUS = 4;
/** How much of a text lies right of its anchor. */
const ANCHORS = { start: 1, middle: 0.5, end: 0 };

export type Point = readonly [x: number, y: number];

export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Stroke = "normal" | "thick" | "dashed";

const STROKES: Record<Stroke, string> = { normal: "", thick: ' stroke-width="3"', dashed: ' stroke-dasharray="5 3"' };

export function textWidth(text: string): number {
  return Math.ceil(text.length * CHARACTER_WIDTH);
}

export function boxWidth({ text }: Box): number {
  return textWidth(text) + 2 * (PADDING + BAR);
}

function escaped(text: string): string {
  return text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The symbols of EXPRESS-G as SVG. The picture grows to hold what is drawn. */
export class Canvas {
  readonly #shapes: string[] = [];
  readonly #texts: string[] = [];
  #right = 0;
  #bottom = 0;

  get right(): number {
    return this.#right;
  }

  get bottom(): number {
    return this.#bottom;
  }

  box({ kind, text }: Box, { x, y, width, height }: Frame, isSubject = false): void {
    const stroke = STROKES[kind === "entity" || kind === "simple" ? "normal" : "dashed"];
    const fill = isSubject ? "#fff3c4" : "#fff";
    const frame = `x="${x}" y="${y}" width="${width}" height="${height}"`;
    this.#shapes.push(`<rect class="${kind}" ${frame} fill="${fill}"${stroke}/>`);
    if (kind !== "entity" && kind !== "defined") {
      this.#shapes.push(`<path d="M${kind === "select" ? x + BAR : x + width - BAR} ${y}v${height}"${stroke}/>`);
    }
    this.text(text, [x + width / 2, y + height / 2], "middle");
    this.#include(x + width, y + height);
  }

  /** Horizontal and vertical segments through the points. */
  line(points: readonly Point[], stroke: Stroke): void {
    this.#shapes.push(`<polyline points="${points.join(" ")}"${STROKES[stroke]}/>`);
  }

  /** A line with the open circle that marks its "to" end, which touches the last point. */
  relation(points: readonly [...Point[], Point, Point], stroke: Stroke): void {
    const [[fromX, fromY], [toX, toY]] = points.slice(-2) as [Point, Point];
    const centre: Point = [toX - RADIUS * Math.sign(toX - fromX), toY - RADIUS * Math.sign(toY - fromY)];
    this.line([...points.slice(0, -1), centre], stroke);
    const outline = stroke === "thick" ? ' stroke-width="2"' : "";
    this.#shapes.push(`<circle cx="${centre[0]}" cy="${centre[1]}" r="${RADIUS}" fill="#fff"${outline}/>`);
  }

  /** `x` is at the text's `anchor`, and `y` halfway up. */
  text(text: string, [x, y]: Point, anchor: keyof typeof ANCHORS = "start"): void {
    if (text === "") return;
    const alignment = anchor === "start" ? "" : ` text-anchor="${anchor}"`;
    this.#texts.push(`<text x="${x}" y="${y + FONT_SIZE / 3}"${alignment}>${escaped(text)}</text>`);
    this.#include(x + textWidth(text) * ANCHORS[anchor], y + FONT_SIZE / 2);
  }

  toSvg(title: string): string {
    const [width, height] = [Math.ceil(this.#right + MARGIN), Math.ceil(this.#bottom + MARGIN)];
    const font = `font-family="Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace" font-size="${FONT_SIZE}"`;
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
      `<title>${escaped(title)}</title>`,
      `<rect width="${width}" height="${height}" fill="#fff"/>`,
      '<g fill="none" stroke="#000">',
      ...this.#shapes,
      `</g>\n<g ${font}>`,
      ...this.#texts,
      "</g>\n</svg>",
    ].join("\n");
  }

  #include(x: number, y: number): void {
    this.#right = Math.max(this.#right, x);
    this.#bottom = Math.max(this.#bottom, y);
  }
}
