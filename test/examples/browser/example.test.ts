import { spawn, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "@jest/globals";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { house, ifcFile, RELEASES, rooted } from "../../releases/houses.js";
import { root } from "../../support/bindings.js";
import { describeWithChromium, launchChromium } from "./chromium.js";

describeWithChromium("the example in Chromium", () => {
  let server: ChildProcess | undefined;
  let browser: Browser | undefined;
  let address: string;
  let page: Page;
  let errors: string[];
  let requested: string[];

  beforeAll(async () => {
    browser = await launchChromium();
    const child = spawn(process.execPath, [join(root, "examples/browser/serve.js")], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    server = child;
    address = await new Promise((resolve, reject) => {
      child.stdout.once("data", (line) => resolve(String(line).trim()));
      child.once("exit", () => reject(new Error("The example's server stopped")));
    });
  });

  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    if (browser === undefined) throw new Error("Chromium did not start");
    [errors, requested] = [[], []];
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => message.text().includes("Content Security") && errors.push(message.text()));
    page.context().on("request", (request) => requested.push(request.url()));
    await page.goto(address);
  });

  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  const status = (): Promise<string> => page.locator("#status.done, #status.error").innerText();

  async function pick(text: string, name = "house.ifc"): Promise<string> {
    await page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer: Buffer.from(text) });
    return status();
  }

  test.each(RELEASES)("shows the tree and findings of %s, and loads no other release", async (release) => {
    expect(await pick(house(release))).toMatch(`house.ifc: ${release.toUpperCase()}, 10 instances, `);
    expect(await page.innerText("#tree")).toMatch(
      /^House .*\nMain building .*\nGround floor .*\nNorth wall IfcWall #4$/,
    );
    expect(await page.innerText("#findings")).toContain("IfcCartesianPoint #10");

    const scripts = await Promise.all(requested.map(async (url) => (await fetch(url)).text()));
    const schemas = scripts.join().match(/(?<=name:")IFC\w+/g);
    expect(schemas).toEqual([release === "ifc4x3" ? "IFC4X3_ADD2" : release.toUpperCase()]);
  });

  test("takes a dropped file", async () => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.ifc"));
      return transfer;
    }, house("ifc4"));
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    expect(await status()).toMatch("dropped.ifc: IFC4");
  });

  test("shows the model's text as text", async () => {
    const markup = "<img src=x><b>bold</b>";
    const model = house("ifc4", [`#20=IFCCARTESIANPOINT(('${markup}',0.));`]).replace("North wall", markup);
    expect(await pick(model, "<b>.ifc")).toMatch("<b>.ifc: IFC4");
    expect(await page.textContent("#tree")).toContain(markup);
    expect(await page.textContent("#findings")).toContain(markup);
    expect(await page.locator("img, b").count()).toBe(0);
  });

  test("ends on cyclic, deep and broken aggregation", async () => {
    const space = (id: number): string => rooted(id, "IFCSPACE", `Space ${id}`, "$,$,$,$,$,$,$");
    const part = (whole: number, id: number): string =>
      rooted(10_000 + id, "IFCRELAGGREGATES", "", `#${whole},(#${id})`);
    const chain = Array.from({ length: 5000 }, (_, index) => [
      space(101 + index),
      part(100 + index, 101 + index),
    ]).flat();
    const broken = rooted(20, "IFCRELAGGREGATES", "", "#3,$");
    await pick(house("ifc4", [part(3, 2), broken, space(100), part(5100, 100), ...chain]));
    expect(await page.innerText("#tree")).toContain("IfcBuilding #2, listed already");
    expect(await page.textContent("#tree")).not.toContain("Space 104");
    await page.getByText("Space 103").click();
    await page.getByText("Space 104").waitFor();
  });

  test.each([
    ["Dear reader,", "Cannot check house.ifc: This is not an IFC file"],
    ["", "The file is empty"],
    [ifcFile("PLANT", []), "The file's schema is PLANT"],
  ])("says why it cannot read a file, in place of the last report (%#)", async (text, reason) => {
    await pick(house("ifc4"));
    expect(await pick(text)).toContain(reason);
    expect(await page.isVisible("#report")).toBe(false);
  });

  test("the page and the worker are served under a policy without unsafe-eval", async () => {
    for (const path of ["", "worker.js"]) {
      const policy = (await fetch(address + path)).headers.get("Content-Security-Policy");
      expect(policy).toContain("script-src 'self';");
    }
  });

  test("the bindings read, edit, validate and write in the page itself, where eval is refused", async () => {
    const contents = `
      import { read, write } from "./generated/ifc4/index.js";
      import { validate } from "./generated/ifc4/rules.js";
      const model = read(${JSON.stringify(house("ifc4"))});
      model.create("IfcWall", { Name: "Tür" });
      const saved = read(write(model));
      let evaluates = true;
      try { new Function(""); } catch { evaluates = false; }
      const rules = validate(saved, { rules: ["IfcCartesianPoint"] }).map(({ rule }) => rule);
      document.title = JSON.stringify({ evaluates, name: saved.all("IfcWall")[2].Name, rules });`;
    const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, write: false });
    await page.route("**/page.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: outputFiles[0]?.text }),
    );
    await page.reload();
    expect(JSON.parse(await page.title())).toEqual({
      evaluates: false,
      name: "Tür",
      rules: ["IfcCartesianPoint.CP2Dor3D"],
    });
  });
});
