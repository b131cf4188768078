import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "../support/bindings.js";

export interface Place {
  readonly line: number;
  readonly offset: number;
}

/** Where an editor's go-to-definition leads from each place in a file, according to TypeScript's language server. */
export async function definitionsOf(file: string, places: Place[]): Promise<{ file: string; start: Place }[]> {
  const command = [join(root, "node_modules/typescript/lib/tsserver.js"), "--disableAutomaticTypingAcquisition"];
  const server = spawn(process.execPath, command, { stdio: ["pipe", "pipe", "inherit"] });
  const send = (command: string, args: object) =>
    server.stdin.write(`${JSON.stringify({ seq: 0, type: "request", command, arguments: args })}\n`);
  send("open", { file });
  for (const place of places) send("definition", { file, ...place });
  const found = [];
  try {
    for await (const line of createInterface({ input: server.stdout })) {
      const message = line.startsWith("{") ? JSON.parse(line) : {};
      if (message.command === "definition") found.push(message.body?.[0]);
      if (found.length === places.length) break;
    }
    return found;
  } finally {
    server.kill();
  }
}
