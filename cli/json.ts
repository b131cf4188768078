import { printable } from "../express/printable.js";

/** `JSON.stringify` escapes only C0. With the other controls escaped too, printing leaves every value as it is. */
export function toJson(value: object | string): string {
  return printable(JSON.stringify(value), (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
