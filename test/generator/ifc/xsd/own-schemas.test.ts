import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { scratchFolder } from "../../../support/scratch.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { describeWithXmllint, documentFor, emptyModelErrors, validityErrors } from "../../../support/xmllint.js";
import { withOpenRoot, xsdOf } from "./support.js";

/** Declarations, then what a document may hold, then what it may not. */
const CASES: Record<string, [express: string, valid: string[], invalid: string[]]> = {
  "simple values": [
    `TYPE code = STRING(2) FIXED; END_TYPE; TYPE hand = ENUMERATION OF (Left, RIGHT); END_TYPE; TYPE side = hand; END_TYPE;
     ENTITY e; c : code; s : side; n : INTEGER; l : LOGICAL; t : STRING(3); END_ENTITY;`,
    ['<e c="ab" s="left" n="-3" l="unknown" t="abc"/>', "<e/>"],
    ['<e c="a"/>', '<e s="RIGHT"/>', '<e n="1.5"/>', '<e l="maybe"/>', '<e t="abcd"/>'],
  ],
  "nested lists are flat": [
    `TYPE pair = ARRAY [0:1] OF REAL; END_TYPE; TYPE point = pair; END_TYPE;
     ENTITY e; p : point; ps : LIST [2:3] OF point; gaps : ARRAY [1:3] OF OPTIONAL REAL; END_ENTITY;`,
    ['<e p="1 2" ps="1 2 3 4" gaps="1"/>', '<e ps="1 2 3 4 5 6"/>'],
    ['<e p="1"/>', '<e ps="1 2 3"/>', '<e ps="1 2 3 4 5 6 7"/>'],
  ],
  binaries: [
    "TYPE bits = BINARY; END_TYPE; ENTITY e; one : bits; raw : OPTIONAL BINARY; many : LIST OF bits; END_ENTITY;",
    ['<e many="0A FF"><one extraBits="2">0A</one><raw>FF</raw></e>'],
    ["<e><one>xyz</one></e>", "<e/>"],
  ],
  "entities and their aggregates": [
    `ENTITY part; END_ENTITY; ENTITY bolt SUBTYPE OF (part); END_ENTITY; TYPE parts = SET [1:2] OF part; END_TYPE;
     ENTITY e; main : part; rest : OPTIONAL parts; grid : OPTIONAL LIST [2:?] OF LIST [2:2] OF bolt; END_ENTITY;`,
    [
      '<part id="a"/><e><main ref="a" xsi:nil="true"/></e>',
      '<e><main xsi:type="bolt"/><rest><bolt/><part/></rest><grid><bolt/><bolt/><bolt/><bolt/></grid></e>',
    ],
    ["<e/>", '<e><main xsi:type="e"/></e>', "<e><main/><rest/></e>", "<e><main/><grid><bolt/><bolt/></grid></e>"],
  ],
  "selects that overlap or nest": [
    `ENTITY part; END_ENTITY; ENTITY bolt SUBTYPE OF (part); END_ENTITY; TYPE mass = REAL; END_TYPE;
     TYPE things = LIST OF thing; END_TYPE; TYPE inner = SELECT (bolt, mass); END_TYPE;
     TYPE thing = SELECT (part, inner, things); END_TYPE; TYPE other = thing; END_TYPE; ENTITY e; v : other; END_ENTITY;`,
    ["<e><v><bolt/></v></e>", "<e><v><things-wrapper><part/><mass-wrapper>2</mass-wrapper></things-wrapper></v></e>"],
    ["<e><v><mass-wrapper>heavy</mass-wrapper></v></e>", "<e><v><part/><part/></v></e>"],
  ],
  "several supertypes": [
    `ENTITY a; tag : STRING; END_ENTITY; ENTITY b; tag : INTEGER; price : REAL; END_ENTITY;
     ENTITY c SUBTYPE OF (a, b); END_ENTITY; ENTITY e; one : OPTIONAL b; all : OPTIONAL SET OF b; END_ENTITY;`,
    ['<c tag="x" b_tag="1" price="2"/>', '<e><one xsi:type="c"/><all><b/><c/></all></e>'],
    ['<c b_tag="x"/>', "<e><all><a/></all></e>"],
  ],
  "derived in a subtype": [
    `ENTITY p; END_ENTITY; ENTITY a; x, y, z : p; END_ENTITY;
     ENTITY b SUBTYPE OF (a); DERIVE SELF\\a.x : p := z; END_ENTITY;
     ENTITY c SUBTYPE OF (b); DERIVE SELF\\a.y : p := z; END_ENTITY;`,
    ["<a><x/><y/><z/></a>", "<b><y/><z/></b>", "<c><z/></c>"],
    ["<b><x/><y/><z/></b>", "<c><y/><z/></c>", "<c/>"],
  ],
  "names that the frame has too": [
    "TYPE hexBinary = REAL; END_TYPE; ENTITY uos; id : INTEGER; ref : hexBinary; constructor : REAL; END_ENTITY;",
    ['<Uos id="a" Id="7" Ref="1.5" constructor="2"/>'],
    ['<Uos id="7"/>'],
  ],
  "bounds at their limits, and types that only rename": [
    `ENTITY part; END_ENTITY; TYPE piece = part; END_TYPE; TYPE open = EXTENSIBLE SELECT; END_TYPE;
     ENTITY e; n : INTEGER; xs : LIST [1:n] OF REAL; p : OPTIONAL piece; o : OPTIONAL open;
       none : OPTIONAL LIST [0:0] OF part; vast : OPTIONAL LIST [0:100000] OF LIST [0:100000] OF part; END_ENTITY;
     ENTITY holder ABSTRACT; one : GENERIC_ENTITY; many : SET OF GENERIC_ENTITY; END_ENTITY;`,
    ['<e xs="1 2"><p/><vast><part/></vast></e>'],
    ['<e xs="x"/>', "<holder/>"],
  ],
  "IFC's names, which get no exceptions here": [
    "ENTITY IfcItem; END_ENTITY; ENTITY IfcStyledItem; Item : IfcItem; END_ENTITY;",
    ["<IfcStyledItem><Item/></IfcStyledItem>"],
    ["<IfcStyledItem/>"],
  ],
};

describeWithXmllint("a schema of the user's own in xmllint", () => {
  test.each(Object.entries(CASES))("%s", async (_, [express, valid, invalid]) => {
    const xsd = await xsdOf(join(scratchFolder({ "s.exp": `SCHEMA s; ${express} END_SCHEMA;` }), "s.exp"));
    const contents = [...valid, ...invalid];
    const errors = validityErrors(
      xsd,
      contents.map((content) => documentFor(xsd, content)),
    );
    expect(contents.filter((_, index) => errors[index]?.length === 0)).toEqual(valid);
  });

  describeWithData("other people's schemas", () => {
    const folder = sharedPath("schemas", "small");
    const small = existsSync(folder) ? readdirSync(folder).filter((file) => !file.startsWith("fail_")) : [];

    test.each([...small.map((file) => `small/${file}`), "more/ap203.exp", "more/AP214E3_2010.exp"])(
      "%s compiles",
      async (path) => {
        const xsd = await xsdOf(sharedPath("schemas", path));
        expect(emptyModelErrors(path.startsWith("more") ? withOpenRoot(xsd) : xsd)).toEqual([]);
      },
    );
  });
});
