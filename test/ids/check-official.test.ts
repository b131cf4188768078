import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { validateFile } from "../../ids/check-file.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";

const SUITE = sharedPath("ids", "suite");
const HANDOVER = { ids: sharedPath("ids", "handover.ids"), idsOnly: true };

type Verdicts = Record<string, { applicable: number; failed: number[] }>;

describeWithData("checking against outside verdicts", () => {
  test("of the official suite, the pass- cases pass and no others", async () => {
    const cases = readdirSync(SUITE, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ids"));
    const wrong: string[] = [];
    for (const path of cases) {
      const ids = sharedPath("ids", "suite", path);
      const { specifications = [] } = await validateFile(ids.replace(/\.ids$/, ".ifc"), { ids, idsOnly: true });
      const expected = /(\w+)-[^/\\]*$/.exec(path)?.[1];
      const isPassed = specifications.every(({ passed }) => passed);
      // An audit error must not stand in for the check's own verdict.
      const isChecked = specifications.every(({ message }) => !message?.startsWith("Not checked"));
      if (isPassed !== (expected === "pass") || (expected === "fail" && !isChecked)) wrong.push(path);
    }
    expect({ cases: cases.length, wrong }).toEqual({ cases: 318, wrong: [] });
  });

  test("handover.ids gives ifctester's verdicts on the exports", async () => {
    const text = readFileSync(sharedPath("expected", "handover.json"), "utf8");
    const expected = JSON.parse(text) as Record<string, Verdicts>;
    const actual: typeof expected = {};
    for (const name of Object.keys(expected)) {
      const { specifications = [] } = await validateFile(sharedPath("models", "exports", name), HANDOVER);
      const verdicts: Verdicts = (actual[name] = {});
      for (const { name, applicable, failures } of specifications)
        verdicts[name] = { applicable, failed: failures.map(({ id }) => id).sort((a, b) => a - b) };
    }
    expect(Object.keys(actual)).toHaveLength(5);
    expect(actual).toEqual(expected);
  });
});
