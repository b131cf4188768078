import { findingsView, treeView } from "./views.js";
import type { Message } from "./worker.js";

function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`The page has no #${id}`);
  return found;
}

function showStatus(text: string, state: "busy" | "done" | "error"): void {
  byId("status").textContent = text;
  byId("status").className = state;
}

let worker: Worker | undefined;

/** Each file gets a worker of its own: ending it frees the model, and stops the work on a file that was replaced. */
function check(file: File | undefined): void {
  if (file === undefined) return;
  worker?.terminate();
  byId("report").hidden = true;
  showStatus(`Reading ${file.name}…`, "busy");

  let summary = "";
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.addEventListener("error", () => showStatus("The worker could not start. Reload the page.", "error"));
  worker.addEventListener("message", ({ data: message }: MessageEvent<Message>) => {
    if (message.kind === "model") {
      summary = `${file.name}: ${message.release.toUpperCase()}, ${counted(message.size, "instance")}`;
      showStatus(`${summary}. Validating…`, "busy");
      byId("tree").replaceChildren(treeView(message.tree));
      byId("findings").replaceChildren();
      byId("report").hidden = false;
      return;
    }
    worker?.terminate();
    if (message.kind === "failure") return showStatus(`Cannot check ${file.name}: ${message.reason}`, "error");
    showStatus(`${summary}, ${counted(message.issues.length, "finding")}.`, "done");
    byId("findings").replaceChildren(findingsView(message.issues));
  });
  worker.postMessage(file);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

byId("file").addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  check(target.files?.[0]);
  // Otherwise picking the same file again, once it is fixed, would be no change.
  target.value = "";
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  check(event.dataTransfer?.files[0]);
});
