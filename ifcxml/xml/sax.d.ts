// What we use of sax. @types/sax lacks some of it, and would bring Node's types into code that must do without them.

export interface SaxParser {
  /** From 0. */
  readonly line: number;
  readonly column: number;
  readonly position: number;
  /** The last character that was read. */
  readonly c: string;
  readonly entity: string;
  readonly tagName: string;
  readonly tag: { attributes: Record<string, string> };
  attribValue: string;
  comment: string;
  /** The position at which the lengths of its buffers are checked next. */
  bufferCheckPosition: number;
  onerror: (error: Error) => void;
  ondoctype: (text: string) => void;
  onopentagstart: (tag: { readonly name: string }) => void;
  onattribute: (attribute: { readonly name: string; readonly value: string }) => void;
  onopentag: (tag: { readonly name: string; readonly attributes: Record<string, string> }) => void;
  ontext: (text: string) => void;
  oncdata: (text: string) => void;
  onclosetag: () => void;
  write(text: string): void;
  close(): void;
}

declare const sax: { parser(strict: boolean, options: { strictEntities: boolean }): SaxParser };
export default sax;
