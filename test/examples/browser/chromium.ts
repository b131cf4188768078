import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "@jest/globals";
import { chromium, type Browser } from "playwright-core";

const { CHROMIUM, PATH = "" } = process.env;
const onPath = PATH.split(delimiter).flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")]);
const executablePath = CHROMIUM || onPath.find((path) => existsSync(path));
const MISSING = "There is no chromium on PATH. Install it, or set CHROMIUM to its path.";

const isSkipped = executablePath === undefined;
if (isSkipped)
  process.stderr.write(`\n${"!".repeat(100)}\nSKIPPED: the browser test. ${MISSING}\n${"!".repeat(100)}\n`);

/** A `CHROMIUM` that leads to no browser is a failure. */
export const describeWithChromium = isSkipped ? describe.skip : describe;

export function launchChromium(): Promise<Browser> {
  if (executablePath === undefined) throw new Error(MISSING);
  // Playwright turns background networking off; without name resolution nothing else can leave the machine either.
  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args });
}
