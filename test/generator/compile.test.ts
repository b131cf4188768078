import { expect, test } from "@jest/globals";
import { compile } from "../../generator/compile.js";

const compileAs = (release, text: string) =>
  compile([{ release, source: { file: "s.exp", text } }], { schemas: [], out: "unused", format: false });

test.each(["ifc2x3", "ifc4", "ifc4x3"])("nothing that cannot be compiled is left out of %s", async (release) => {
  const text = "SCHEMA s; ENTITY e; t : STRING; WHERE\nr : t > 1; END_ENTITY; END_SCHEMA;";
  expect(await compileAs(release, text)).toMatchObject({
    folders: [],
    omittedRules: [],
    diagnostics: [{ severity: "error", line: 2, message: "STRING cannot be compared with INTEGER" }],
  });
});

test.each([
  [undefined, () => ""],
  [
    "ifc4x3",
    (page) => `\n * [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/${page}.htm)`,
  ],
])(
  "the rules of types, entities and RULEs have their names, sentences and links in doc comments (%s)",
  async (release, link) => {
    const { folders } = await compileAs(
      release,
      `SCHEMA s; TYPE Id = STRING; WHERE Filled : SELF <> ''; END_TYPE;
    ENTITY IfcRoot; GlobalId : Id; WHERE EXISTS(GlobalId); END_ENTITY;
    RULE Few FOR (IfcRoot); WHERE WR1 : SIZEOF(IfcRoot) < 9; END_RULE; END_SCHEMA;`,
    );
    const comments = folders[0].files
      .get("rules.ts")
      .matchAll(/(\w+\.\w+): .*must.*?((?:\n \* .+)?)\s\s?\*\/\s*export function (\w+_\w+)/g);
    expect(Array.from(comments, ([, rule, address, name]) => [name, rule + address])).toEqual([
      ["Id_Filled", `Id.Filled${link("Id")}`],
      ["IfcRoot_1", `IfcRoot.1${link("IfcRoot")}`],
      ["Few_WR1", `Few.WR1${link("Few")}`],
    ]);
  },
);
