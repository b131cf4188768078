import type { Outline } from "../printing/outline.js";

/** A file to finish: an outline to print, or text that is only to be formatted. */
export interface RenderJob {
  readonly content: Outline | string;
  readonly format: boolean;
}

/** ts-morph and Prettier take long to load, so a thread loads each only when it needs it. */
export async function render({ content, format }: RenderJob): Promise<string> {
  const text = typeof content === "string" ? content : (await import("../printing/print.js")).printOutline(content);
  return format ? (await import("./format.js")).formatTypeScript(text) : text;
}

/** Two threads share the jobs through one flag for each. True for the one that came first. */
export function claim(flag: Int32Array): boolean {
  return Atomics.exchange(flag, 0, 1) === 0;
}
