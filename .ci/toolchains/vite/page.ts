const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

function show(text: string): void {
  document.body.appendChild(document.createElement("output")).textContent = text;
}

worker.onmessage = ({ data }: MessageEvent<string>) => show(data);
worker.onerror = ({ message }) => show(`The worker failed: ${message}`);
