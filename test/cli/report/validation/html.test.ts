import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "@jest/globals";
import type { Browser, Page } from "playwright-core";
import { describeWithChromium, launchChromium } from "../../../examples/browser/chromium.js";
import { runCli } from "../../../support/cli.js";
import { scratchFolder } from "../../../support/scratch.js";
import { cascade, clean, damperId, dampers, encoded, faulty } from "./models.js";

const MARKUP = "</script><!--<script><img src=x>&amp;";
const ODD_FILE = "<!--<img src=x>\u202E\n.ifc";
const folder = scratchFolder({
  "clean.ifc": clean,
  "faulty.ifc": faulty,
  "cascade.ifc": cascade,
  "dampers.ifc": dampers(2000),
  [ODD_FILE]: faulty.replace("Riser damper", encoded(`${MARKUP}\u2028\u202E\u001b.`)),
});

describeWithChromium("the HTML report", () => {
  let browser: Browser;
  let page: Page;
  let errors: string[];
  let requested: string[];
  const path = join(folder, "report.html");

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  beforeEach(async () => {
    [errors, requested] = [[], []];
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("request", (request) => requested.push(request.url()));
  });

  afterEach(async () => {
    await page.close();
    expect({ errors, requested }).toEqual({ errors: [], requested: [pathToFileURL(path).href] });
  });

  async function open(...files: string[]) {
    const { status, stdout } = await runCli(folder, ["validate", "--format", "html", ...files]);
    writeFileSync(path, stdout);
    await page.goto(pathToFileURL(path).href);
    return status;
  }

  const texts = (selector: string) => page.locator(selector).allTextContents();
  const button = (name: string) => page.getByRole("button", { name, exact: true }).first();

  async function filter(text: string, status: string) {
    await page.getByRole("searchbox").fill(text);
    await page.getByRole("status").getByText(status, { exact: true }).waitFor();
  }

  async function pasted() {
    await page.evaluate(() => document.body.append(document.createElement("textarea")));
    await page.locator("body > textarea").press("ControlOrMeta+V");
    return page.locator("body > textarea").inputValue();
  }

  test("sums up every file, and lists the findings by rule", async () => {
    expect(await open("clean.ifc", "absent.ifc", "faulty.ifc")).toBe(2);
    expect(await texts("tbody th, tbody td")).toEqual([
      ...["clean.ifc", "IFC4X3_ADD2", "12", "0", "0"],
      ...["absent.ifc", expect.stringContaining("no such file")],
      ...["faulty.ifc", "IFC4X3_ADD2", "12", "2", "0"],
    ]);
    expect(await texts("h2, summary b")).toEqual([
      "faulty.ifc",
      "IfcDamper.CorrectPredefinedType",
      "IfcDamper.CorrectTypeAssigned",
    ]);
    expect(await texts(".requirement")).toContain("If PredefinedType is USERDEFINED, ObjectType must be set.");
    expect(await page.getByRole("link").first().getAttribute("href")).toMatch(/^https:.*IfcDamper\.htm$/);
  });

  test("folds consequences under their cause, unless the filter hides it, and lists them by element", async () => {
    await open("cascade.ifc");
    expect(await texts("summary b")).toEqual(["reference in IfcAxis2Placement3D.Location"]);
    await page.getByText("2 consequences of this").press("Enter");
    await page.getByText("IfcLocalPlacement #22 breaks").waitFor();
    await filter("RISER 0PlantRoom000000000011", "1 of 3 findings");
    expect(await texts("summary b")).toEqual(["IfcLocalPlacement.WR21"]);
    await filter("", "3 findings");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await texts("summary")).toEqual([
      "IfcFan #10 Supply fan 2 findings",
      "IfcDamper #11 Riser damper 1 finding",
    ]);
  });

  test("shows a model's text and a file's name as text", async () => {
    await open(ODD_FILE, `absent${ODD_FILE}`, "faulty.ifc");
    expect((await texts(".name"))[0]).toBe(`${MARKUP}\uFFFD\uFFFD\uFFFD.`);
    expect(await texts("h2")).toEqual(["<!--<img src=x>\uFFFD\uFFFD.ifc", "faulty.ifc"]);
    expect([await page.locator("img").count(), await page.locator("tbody tr").count()]).toEqual([0, 3]);
    expect(await page.locator("body").innerText()).not.toMatch(/[\u2028\u202E]/);
  });

  test("draws a long list as far as it is asked for, and filters and copies all of it", async () => {
    await open("dampers.ifc");
    expect(await texts(".message")).toHaveLength(3);
    await button("Show 100 of 1,997 more elements").press("Enter");
    expect(await texts(".message")).toHaveLength(103);
    expect(await texts(":focus .name")).toEqual(["Damper 3"]);
    await button("Copy 2,000 GlobalIds").click();
    expect(await pasted()).toBe(Array.from({ length: 2000 }, (_, index) => damperId(index)).join("\n"));
    await filter(damperId(1999), "1 of 2,000 findings");
    expect(await texts(".name")).toEqual(["Damper 1999"]);
  });

  test("copies a GlobalId without the clipboard API, or else selects it", async () => {
    await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
    await open("cascade.ifc");
    await button("Copy").press("Enter");
    expect(await pasted()).toBe("0PlantRoom000000000010");
    await page.evaluate(() => void (document.execCommand = () => false));
    await button("Copy").press("Enter");
    expect(await page.getByLabel("Press Ctrl+C").inputValue()).toBe("0PlantRoom000000000010");
    expect(await page.locator(".by-hand :focus").count()).toBe(1);
  });

  test("follows the reader's colour scheme", async () => {
    await open("clean.ifc");
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(255, 255, 255)");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).toBe("rgb(20, 24, 28)");
  });
});
