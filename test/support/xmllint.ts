import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe } from "@jest/globals";
import { scratchFolder } from "./scratch.js";

const { XMLLINT } = process.env;
const command = XMLLINT || "xmllint";
const VALID = 0;
const INVALID = 3;

/** Skips only where `XMLLINT` is unset and there is none on PATH. A `XMLLINT` that leads nowhere is a failure. */
export const describeWithXmllint = XMLLINT || !spawnSync(command, ["--version"]).error ? describe : describe.skip;

/**
 * What xmllint finds wrong with each document, as lines without the namespace.
 *
 * @throws if the XSD does not compile, or a document is not well-formed.
 */
export function validityErrors(xsd: string, documents: readonly string[]): string[][] {
  const files = documents.map((text, index) => [`${index}.xml`, text] as const);
  const cwd = scratchFolder({ "schema.xsd": xsd, ...Object.fromEntries(files) });
  const args = ["--noout", "--nonet", "--schema", join(cwd, "schema.xsd"), ...files.map(([name]) => name)];
  const { status, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 26 });
  if ((status !== VALID && status !== INVALID) || /parser (error|warning)/.test(stderr))
    throw error ?? new Error(stderr);
  const lines = stderr.replace(/\{[^}]*\}/g, "").split("\n");
  return files.map(([name]) =>
    lines.filter((line) => line.startsWith(`${name}:`)).map((line) => line.slice(name.length + 1)),
  );
}

export function namespaceOf(xsd: string): string {
  return /targetNamespace="([^"]*)"/.exec(xsd)?.[1] ?? "";
}

/** An ifcXML document for the XSD. */
export function documentFor(xsd: string, content = ""): string {
  return `<ifcXML xmlns="${namespaceOf(xsd)}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${content}</ifcXML>`;
}

/** None, if the XSD compiles and takes an empty model. */
export function emptyModelErrors(xsd: string): string[] {
  return validityErrors(xsd, [documentFor(xsd)]).flat();
}
