/* global document, navigator, setTimeout */
import { create } from "./dom.js";

const CONFIRMATION_MS = 1500;

/**
 * @param {string} label
 * @param {string} text
 */
export function copyButton(label, text) {
  const button = create("button", "", label);
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    if (!(await copy(text, button))) return;
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
  });
  return button;
}

/**
 * A page that is opened from a file may lack the clipboard API, or be refused. Then the older command is tried on a
 * selection, and if that fails too the selection stays, for the reader to copy.
 *
 * @param {string} text
 * @param {HTMLElement} button
 */
async function copy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const field = create("textarea", "", text);
    field.readOnly = true;
    const prompt = create("label", "by-hand", "Press Ctrl+C or ⌘C to copy:", field);
    document.querySelector(".by-hand")?.remove();
    button.after(prompt);
    field.focus();
    field.select();
    if (!document.execCommand("copy")) return false;
    button.focus();
    prompt.remove();
    return true;
  }
}
