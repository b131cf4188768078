import { read, ReadError, validate, type Issue, type Release } from "ifc-bindgen/any";
import { spatialTree, type TreeNode } from "./spatial-tree.js";

export type Message =
  | { readonly kind: "model"; readonly release: Release; readonly size: number; readonly tree: readonly TreeNode[] }
  | { readonly kind: "findings"; readonly issues: readonly Issue[] }
  | { readonly kind: "failure"; readonly reason: string };

const MAX_FINDINGS = 10_000;

function send(message: Message): void {
  postMessage(message);
}

addEventListener("message", async ({ data: file }: MessageEvent<File>) => {
  try {
    const model = await read(await file.arrayBuffer());
    send({ kind: "model", release: model.release, size: model.size, tree: spatialTree(model) });
    send({ kind: "findings", issues: await validate(model, { maxIssues: MAX_FINDINGS }) });
  } catch (error) {
    send({ kind: "failure", reason: error instanceof ReadError ? error.message : String(error) });
  }
});
