import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { read } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { instancesOf, saved, valuesIn } from "./writer/contents.js";
import { attribute, fileOf, readRecords, readShop, summary } from "./shop.js";

const bytesOf = (text) => Buffer.from(text, "latin1");
const wrap = (text, width, end = "\n") =>
  text.replace(/[\r\n]/g, "").replace(new RegExp(`[^]{${width}}`, "g"), `$&${end}`);
const withoutLines = (findings) => findings.map((finding) => ({ ...finding, line: undefined }));
const meaning = (model) => ({ header: model.header, values: valuesIn(model), problems: withoutLines(model.problems) });

const SAMPLE = fileOf(
  [
    String.raw`#101=BOLT('T\X2\00FC\X0\r \S\' it''s \\S\\ \X\E4\PB\\S\9\N\\S\'',-1.25E-30,#102);`,
    "/* it's #999=TEXT('gone'); **/",
    "#102=(BOLT(*,$)ITEM('\xc3\xbc')STANDARDBOLT());",
    "#103=PICK(NEST((#101/* #104 */,LABEL('x'),COLOUR(.GREEN.),length(.5e+1))));",
    "#104=GRID(((+100,-200),(300)));",
    "#105=CRATE((#101,#102,#106));",
    "#106 = bolt('spare',12345.678901234567890,$) ;",
    '#107=BITS("092A");',
    "#108=MAYBE(.U.);",
    "#109=LINK(#250);",
    "#110=WIDGET(#102);",
    "ENDSEC;DATA('more',('SHOP'));",
    "#111=POINT((0.,1.E2));",
  ].join(""),
)
  .replace("DATA;", "ANCHOR;<EndSec;>=#101;ENDSEC;DATA;")
  .replaceAll("\n", "");

describe.each(["\n", "\r\n", "\r"])("the line break %j", (end) => {
  const widths = [1, 2, 3, 4, 5, 7, 11, 16, 29, 72, 80];
  const expected = meaning(readShop(bytesOf(SAMPLE)));

  test("means nothing, wherever it is", () => {
    expect(expected.values).toHaveLength(10);
    expect(expected.values[0]).toContain(String.raw`"Name":"Tür § it's \\S\\ äš§","Size":-1.25e-30,"Mate":"#102"`);
    for (let at = 0; at <= SAMPLE.length; at++) {
      const text = SAMPLE.slice(0, at) + end + SAMPLE.slice(at);
      expect([at, meaning(readShop(bytesOf(text)))]).toEqual([at, expected]);
    }
  });

  test.each(widths)("after every %i characters is read, and saved as it was", (width) => {
    const text = wrap(SAMPLE, width, end);
    const model = readShop(bytesOf(text));
    expect(meaning(model)).toEqual(expected);
    expect(saved(model)).toBe(text);
    expect(valuesIn(readShop(bytesOf(saved(model, { normalize: true }))))).toEqual(expected.values);
  });

  test.each(widths)("after every %i characters changes no edit", (width) => {
    const edited = (text, normalize) => {
      const model = readShop(bytesOf(text));
      model.get(101).Size = 2;
      model.get(111).Value = [3, 4];
      model.add(model.get(105), "Value", model.create("Bolt", { Name: "new" }));
      model.remove(model.get(106), { detach: true });
      model.remove(model.get(108));
      model.header = { name: "other.stp" };
      expect(() => model.remove(model.get(102), { detach: true })).toThrow(/opaque record #110/);
      return meaning(readShop(bytesOf(saved(model, { normalize }))));
    };
    for (const normalize of [false, true]) {
      expect(edited(wrap(SAMPLE, width, end), normalize)).toEqual(edited(SAMPLE, normalize));
    }
  });
});

describe("a line that is broken by itself", () => {
  test.each([
    ["FILE_SCHEMA", "oops\nFILE_SCHEMA", "error syntax"],
    ["ENDSEC;\nDATA", "oops\nENDSEC;\nDATA", "error syntax"],
    ["ENDSEC;\nDATA", "ENDSEC\nDATA", "error syntax"],
    ["ENDSEC;\nEND", "oops\nENDSEC;\nEND", "error syntax"],
    ["ENDSEC;\nEND", "ENDSEC\nEND", "error syntax"],
    ["ENDSEC;\nEND", "#2=TEXT\nENDSEC;\nEND", "error syntax #2"],
  ])("does not take in the next: %j as %j", (good, bad, problem) => {
    const model = readShop(fileOf("#1=TEXT('a');").replace(good, bad));
    expect([attribute(model, 1), summary(model)]).toEqual(["a", [problem]]);
  });

  test("harms no later record in a wrapped file", () => {
    const text = fileOf("#10=BOLT('Bob's',1.5,#200)#200=BOLT('a,1.,$);#300=TEXT('b');#400=TEXT('c'");
    for (const width of [1, 2, 3, 5])
      expect(meaning(readShop(wrap(text, width)))).toEqual(meaning(readShop(wrap(text, 1000))));
  });

  test("stays in the comment that an edit makes of it", () => {
    const model = readRecords("#1=BOLT('it's',$/* c *\n/,$);");
    model.get(1).Name = "fixed";
    const again = readShop(saved(model));
    expect([attribute(again, 1, "Name"), again.problems]).toEqual(["fixed", []]);
  });
});

test("a space still ends a number", () => {
  expect(attribute(readRecords("#1=WHOLE(1\n 2);"), 1)).toBeUndefined();
});

test("a banner whose lines each open a comment is one comment", () => {
  expect(readRecords("/*****\n/* by Ann *\n/*****/\n#1=TEXT('a');").problems).toEqual([]);
});

describeWithData("an export that is wrapped", () => {
  const inversesIn = (model) =>
    instancesOf(model).flatMap((instance) =>
      instance.$kind.layout.members
        .filter(({ inverse }) => inverse)
        .map(({ name }) => `${instance.$id} ${name} ${[instance[name] ?? []].flat().map(({ $id }) => $id)}`),
    );
  const findingsOf = (text) => {
    const model = read(bytesOf(text));
    return { ...meaning(model), inverses: inversesIn(model), verdicts: withoutLines(validate(model)) };
  };

  test.each([
    [72, "\n"],
    [72, "\r\n"],
    [80, "\n"],
    [13, "\r\n"],
    [1, "\n"],
  ])("at %i columns with %j has the same values, inverses and verdicts", (width, end) => {
    const text = readFileSync(sharedPath("models", "exports", "IfcOpenHouse_IFC4.ifc"), "latin1");
    const wrapped = wrap(text, width, end);
    expect(findingsOf(wrapped)).toEqual(findingsOf(text));
    expect(valuesIn(read(saved(read(wrapped), { normalize: true })))).toEqual(valuesIn(read(text)));
  });
});
