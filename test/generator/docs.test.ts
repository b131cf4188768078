import { join } from "node:path";
import { expect, test } from "@jest/globals";
import ts from "typescript";
import { deprecationIn } from "../../generator/ifc/deprecation.js";
import { generate } from "../../index.js";
import { bindingTypeErrors, checkoutFolder } from "../support/bindings.js";
import { readTree } from "../support/scratch.js";
import { describeWithData, schemaDir, sharedPath } from "../support/shared-data.js";

const FILES = {
  "plant.exp": `SCHEMA plant;
    TYPE Drive = ENUMERATION OF (BELT, DIRECT); END_TYPE;
    ENTITY Pump; Motor : Drive; Tag : STRING; WHERE Tagged : Tag <> '*/ \`\`\` @deprecated'; END_ENTITY;
    ENTITY Tank; END_ENTITY;
    END_SCHEMA;`,
  "text/a/Types/Drive.md":
    "# Drive\n\nHow power arrives.\n\n## Items\n\n### BELT\nBy a belt.\n> DEPRECATION Use DIRECT.\n\n### DIRECT\nBy a shaft.\n",
  "text/b/pump.md": [
    "\uFEFF# Pump",
    "",
    "Moves water */ export const leak = 1; /* with",
    "/ a slash",
    "@ts-ignore",
    "<!-- end of short definition -->",
    "",
    "Pages of detail.",
    "",
    "## Attributes",
    "",
    "### Motor",
    "The drive. ![a picture](drive.png)",
    "",
    "> IFC4 CHANGE Made required.",
    "",
    "## Formal Propositions",
    "",
    "### Tagged",
    "A tag is needed.",
    "",
    "## Concepts",
    "",
    "### Tag",
    "Not the attribute.",
  ].join("\r\n"),
};

/** Each doc comment's text and tags, by the name of what it stands on. */
function commentsIn(text: string) {
  const found = {};
  const visit = (node) => {
    for (const { comment, tags = [] } of node.jsDoc ?? []) {
      const name = (node.name ?? node.declarationList.declarations[0].name).text;
      found[name] = [ts.getTextOfJSDocComment(comment), ...tags.map((tag) => `@${tag.tagName.text} ${tag.comment}`)];
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest));
  return found;
}

test.each([true, false])("descriptions reach their declarations and stay comments (format: %s)", async (format) => {
  const out = checkoutFolder(FILES);
  await generate({
    schemas: [join(out, "plant.exp")],
    out,
    docs: join(out, "text"),
    runtime: "../../../templates/index.js",
    format,
  });
  const files = readTree(join(out, "plant"));
  expect(commentsIn(files["enums.ts"])).toEqual({
    Drive: ["How power arrives."],
    BELT: [expect.stringContaining("By a belt."), "@deprecated Use DIRECT."],
    DIRECT: ["By a shaft."],
  });
  expect(commentsIn(files["types.ts"])).toEqual({
    Pump: ["Moves water *\\/ export const leak = 1; /* with\n\\/ a slash\n&#64;ts-ignore"],
    Motor: ["The drive.\n\n`Drive`, attribute 1."],
    Tag: ["`STRING`, attribute 2."],
  });
  expect(commentsIn(files["rules.ts"]).Pump_Tagged).toEqual([
    expect.stringMatching(
      /^Pump\.Tagged: Tag .+\n\nA tag is needed\.\n\n````express\nTag <> '\*\\\/ ``` &#64;deprecated'\n````$/,
    ),
  ]);
  expect(bindingTypeErrors(join(out, "plant"))).toEqual([]);
});

describeWithData("the specification of IFC4X3", () => {
  test("describes entities, items and rules, and marks what it deprecates", async () => {
    const out = checkoutFolder();
    await generate({ schemas: ["ifc4x3"], schemaDir, out, docs: sharedPath("spec-docs"), format: false });
    const files = readTree(join(out, "ifc4x3"));
    const found = { ...commentsIn(files["types.ts"]), ...commentsIn(files["enums.ts"]) };
    const isDeprecated = (name: string): boolean => found[name].some((part) => part.startsWith("@deprecated"));
    const deprecated = ["IfcPostalAddress", "LandTitleNumber", "WCSEAT"];
    // Their pages say of other things that they are deprecated.
    const current = ["IfcWall", "IfcDoorType", "IfcSanitaryTerminalTypeEnum", "ELEMENTEDWALL"];
    expect([...deprecated, ...current].filter(isDeprecated)).toEqual(deprecated);
    expect(found.IfcDamper[0]).toMatch(/^\w.+ air\b/);
    expect(found.FIREDAMPER[0]).toMatch(/ fire\b/);
    expect(commentsIn(files["rules.ts"]).IfcDamper_CorrectTypeAssigned[0]).toMatch(
      /^IfcDamper\.CorrectTypeAssigned: .+\n\[Specification\].+\n\n\w.+\n\n```express\n.*SIZEOF/,
    );
  });
});

test("a folder that is missing or holds no text is refused", async () => {
  const out = checkoutFolder({ "plant.exp": FILES["plant.exp"], "empty/notes.txt": "" });
  const run = (docs: string) => generate({ schemas: [join(out, "plant.exp")], out, docs: join(out, docs) });
  await expect(run("absent")).rejects.toThrow("no such file or directory");
  await expect(run("empty")).rejects.toThrow("holds no Markdown file");
});

test.each([
  ["> IFC9.1 DEPRECATION Prefer a tank.", true],
  ["> IFC9 CHANGE Attribute made optional and deprecated.", true],
  ["> IFC9 CHANGE The entity _Pump_ is deprecated now.", true],
  ["[Deprecated] An old kind.", true],
  ["> NOTE The entity _Tank_ has been deprecated, and _Pump_ takes its place.", false],
  ["> DEPRECATION The use of _Tank_ is deprecated.", false],
  ["> IFC9 CHANGE Attribute _Motor_ deprecated.", false],
  ["> IFC9 CHANGE This value is no longer deprecated.", false],
  ["| Belt | An old drive. DEPRECATED. |", false],
])("%s deprecates Pump: %s", (line, expected) => {
  expect(deprecationIn("Pump", line) !== undefined).toBe(expected);
});
