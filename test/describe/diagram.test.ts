import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { Canvas } from "../../describe/express-g/canvas.js";
import { diagram } from "../../describe/index.js";
import { scratchFolder } from "../support/scratch.js";

const SCHEMA = `SCHEMA plant;
TYPE label = STRING; END_TYPE;
TYPE medium = ENUMERATION OF (water, steam); END_TYPE;
TYPE source = SELECT (tank, pump); END_TYPE;
ENTITY item ABSTRACT SUPERTYPE; tag : OPTIONAL label; END_ENTITY;
ENTITY priced; prices : LIST [1:?] OF REAL; END_ENTITY;
ENTITY tank SUBTYPE OF (item, priced); SELF\\item.tag : label; holds : medium;
DERIVE count : INTEGER := SIZEOF(prices);
INVERSE pumps : SET [0:2] OF pump FOR feeds;
END_ENTITY;
ENTITY silo SUBTYPE OF (tank); END_ENTITY;
ENTITY pump; feeds : tank; END_ENTITY;
END_SCHEMA;`;

const own = (name: string) => diagram(name, { schema: join(scratchFolder({ "plant.exp": SCHEMA }), "plant.exp") });
const textsOf = (svg: string): string[] => svg.match(/(?<=>)[^<]+(?=<\/text>)/g) ?? [];
const count = (svg: string, pattern: RegExp): number => svg.match(pattern)?.length ?? 0;

test("an entity has its supertypes, attributes and subtypes in EXPRESS-G's symbols", async () => {
  const svg = await own("tank");
  expect(textsOf(svg).join(" | ")).toBe(
    "tank in plant | (ABS) item | label | tag | priced | REAL | prices L[1:?] | tank | medium | holds | label | (RT) tag | " +
      "INTEGER | (DER) count | pump | (INV) pumps S[0:2] | feeds | silo",
  );
  expect(count(svg, /<polyline [^>]*stroke-width="3"/g)).toBe(3);
  expect(count(svg, /<polyline [^>]*dasharray/g)).toBe(1);
  expect(count(svg, /<circle /g)).toBe(9);
  expect(svg.match(/(?<=<rect class=")\w+(?=[^>]*dasharray)/g)).toEqual(["defined", "enumeration", "defined"]);
});

test("a select has its members, and an enumeration its items and uses", async () => {
  expect(textsOf(await own("source"))).toEqual(["source in plant", "source", "tank", "pump"]);
  expect(textsOf(await own("medium"))).toEqual(["medium in plant", "medium", "tank", "holds", "Items: water, steam"]);
});

test.each(["IfcDamper", "IfcDistributionFlowElementType", "IfcBuiltElement", "IfcDerivedMeasureValue", "IfcLabel"])(
  "no box of %s covers another or leaves the picture",
  async (name) => {
    const svg = await diagram(name, { schema: "ifc4x3" });
    const [width = 0, height = 0] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg)?.slice(1).map(Number) ?? [];
    const boxes = [...svg.matchAll(/<rect class="\w+" x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g)].map(
      (match) => {
        const [x = NaN, y = NaN, w = NaN, h = NaN] = match.slice(1).map(Number);
        return { x, y, right: x + w, bottom: y + h };
      },
    );
    expect(boxes.length).toBeGreaterThan(10);
    expect(boxes.filter((box) => !(box.x >= 0 && box.y >= 0 && box.right <= width && box.bottom <= height))).toEqual(
      [],
    );
    expect(
      boxes.filter((a) =>
        boxes.some((b) => a !== b && a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom),
      ),
    ).toEqual([]);
  },
);

test("text stays text", () => {
  const canvas = new Canvas();
  canvas.text("<b>&", [0, 0]);
  expect(canvas.toSvg("</title>")).toMatch(/<title>&#60;\/title&#62;<\/title>[^]*>&#60;b&#62;&#38;<\/text>/);
});

test("the picture in the docs is up to date", async () => {
  const committed = readFileSync(new URL("../../docs/IfcDistributionFlowElementType.svg", import.meta.url), "utf8");
  expect(committed.replaceAll("\r", "").trim()).toBe(
    await diagram("IfcDistributionFlowElementType", { schema: "ifc4x3" }),
  );
});
