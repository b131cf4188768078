import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { read } from "../../../generated/ifc4/index.js";
import { generate } from "../../../index.js";
import { Instance } from "../../../templates/model/instance.js";
import { checkoutFolder } from "../../support/bindings.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { programErrors } from "../../support/snippets.js";

function idsFilesIn(folder: string): string[] {
  const paths = readdirSync(sharedPath("ids", folder), { recursive: true, encoding: "utf8" }).sort();
  return paths.filter((path) => path.endsWith(".ids")).map((path) => sharedPath("ids", folder, path));
}

/** A record as an expression, so that the compiler can hold it against the type that was promised. */
function expressionOf(value: unknown): string {
  if (value instanceof Instance) return `instance<ifc.${value.$type}>()`;
  if (value instanceof Uint8Array) return "new Uint8Array()";
  if (Array.isArray(value)) return `[${value.map(expressionOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${expressionOf(item)}`);
  return `{ ${members.join(", ")} }`;
}

describeWithData("the modules of the official suite and the examples", () => {
  const out = checkoutFolder();
  const cases: { file: string; module: string }[] = [];

  async function moduleOf(file: string, release: string, folder: string): Promise<string> {
    const options = { schemas: [file], schema: release, out: join(out, folder), format: false };
    const { bindings, diagnostics } = await generate({
      ...options,
      bindings: `../../../../generated/${release}/index.js`,
    });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    return join(out, folder, bindings[0], "index.ts");
  }

  beforeAll(async () => {
    for (const file of idsFilesIn("suite").filter((path) => !basename(path).startsWith("invalid-")))
      cases.push({ file, module: await moduleOf(file, "ifc4", String(cases.length)) });
  });

  const modelOf = (file: string) => read(readFileSync(file.replace(/ids$/, "ifc")));

  test("each valid case gives its verdict", async () => {
    const verdicts: string[] = [];
    for (const { file, module } of cases) {
      const results: { passed: boolean }[] = (await import(module)).check(modelOf(file));
      verdicts.push(basename(file).replace(/^\w+/, results.every(({ passed }) => passed) ? "pass" : "fail"));
    }
    expect(verdicts).toEqual(cases.map(({ file }) => basename(file)));
    expect(verdicts).toHaveLength(291);
  });

  test("all type-check, and so does each record that the suite's models give", async () => {
    const lines = ['import type * as ifc from "../../generated/ifc4/index.js";', "declare function instance<T>(): T;"];
    for (const { file, module } of cases) {
      const exported = Object.entries<{ passing(model: object): object[] }>(await import(module));
      for (const [name, specification] of exported.filter(([key]) => key !== "check")) {
        const type = `import(${JSON.stringify(module.replace(/ts$/, "js"))}).${name}Values`;
        for (const record of specification.passing(modelOf(file)))
          lines.push(`export const record${lines.length}: ${type} = ${expressionOf(record)};`);
      }
    }
    writeFileSync(join(out, "records.ts"), lines.join("\n"));
    expect(lines.length).toBeGreaterThan(150);

    const examples: string[] = [];
    for (const file of [...idsFilesIn("examples"), sharedPath("ids", "handover.ids")]) {
      const listed = /ifcVersion="([^"]*)"/.exec(readFileSync(file, "utf8"))?.[1] ?? "";
      for (const release of listed.toLowerCase().replace("_add2", "").split(" "))
        examples.push(await moduleOf(file, release, release));
    }
    expect(programErrors([join(out, "records.ts"), ...cases.map(({ module }) => module), ...examples])).toEqual([]);
  });
});
