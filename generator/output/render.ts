import type { Outline } from "../printing/outline.js";

/** The text of each file. ts-morph and Prettier take long to load, so each is loaded only when it is needed. */
export async function renderFiles(
  outlines: ReadonlyMap<string, Outline>,
  format: boolean,
): Promise<Map<string, string>> {
  const { printOutline } = await import("../printing/print.js");
  const formatter = format ? await import("./format.js") : undefined;
  const files = new Map<string, string>();
  for (const [path, outline] of outlines) {
    const text = printOutline(outline);
    files.set(path, formatter === undefined ? text : await formatter.formatTypeScript(text));
  }
  return files;
}
