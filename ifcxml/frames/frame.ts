import type { XmlHandler, XmlTag } from "../xml/index.js";

/** Reads what one element holds. */
export interface Frame {
  /** Gives the frame for a child. */
  open(tag: XmlTag): Frame;
  text(text: string): void;
  close?(): void;
}

/** Keeps the frames of the open elements in a list, so that deep nesting takes no call stack. */
export function frameHandler(document: Frame): XmlHandler {
  const parents: Frame[] = [];
  let frame = document;
  return {
    open(tag) {
      parents.push(frame);
      frame = frame.open(tag);
    },
    text(text) {
      frame.text(text);
    },
    close() {
      frame.close?.();
      frame = parents.pop() ?? document;
    },
  };
}
