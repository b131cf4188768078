// Builds the page with the Vite package that the argument names, and opens it in the Chromium that CHROMIUM names.
import assert from "node:assert/strict";
import { chromium } from "playwright-core";

const { build, preview } = await import(process.argv[2]);
const config = { root: import.meta.dirname, logLevel: "error", preview: { host: "127.0.0.1", port: 0 } };
await build(config);
const server = await preview(config);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
try {
  const page = await browser.newPage();
  const loaded = [];
  page.context().on("request", (request) => loaded.push(request.url()));
  await page.goto(server.resolvedUrls.local[0]);
  const answer = await page.locator("output").innerText({ timeout: 120_000 });
  assert.equal(
    answer,
    "ifc4, North wall, IfcCartesianPoint.CP2Dor3D, saved whole, a bed of 6, 1 named, 0 slabs, 0 0 0 1 2 3",
  );
  assert.equal(loaded.filter((url) => url.includes("/rules-")).length, 1, "Only IFC4's rules are to be loaded");
  console.log(`ok: ${answer}`);
} finally {
  await browser.close();
  await server.close();
}
