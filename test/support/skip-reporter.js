import process from "node:process";

/** Names the skipped suites after Jest's summary, where a count alone is easily overlooked. */
export default class SkipReporter {
  onRunComplete(_contexts, { testResults }) {
    const { IFC_TEST_DATA, IFC_SCHEMA_DIR } = process.env;
    const skipped = testResults.flatMap((file) => file.testResults).filter(({ status }) => status === "pending");
    if (skipped.length === 0) return;
    const suites = new Set(skipped.map(({ ancestorTitles, title }) => ancestorTitles.join(" > ") || title));
    const lines = [
      "!".repeat(100),
      `SKIPPED: ${skipped.length} tests did not run. They need outside data, Chromium or xmllint.`,
      ...[...suites].sort().map((suite) => `  - ${suite}`),
      ...(IFC_TEST_DATA ? [] : ["Set IFC_TEST_DATA to the folder of test data to run those on models."]),
      ...(IFC_SCHEMA_DIR ? [] : ["Those on the official schemas need `ifc-bindgen fetch`, or IFC_SCHEMA_DIR."]),
      "!".repeat(100),
    ];
    process.stderr.write(`\n${lines.join("\n")}\n`);
  }
}
