import { describe, expect, test } from "@jest/globals";
import { ifcConventions } from "../../../templates/ifc/conventions.js";
import { releaseOf } from "../../../templates/ifc/release.js";
import { bind } from "../../../templates/model/binding.js";
import { ReadError } from "../../../templates/step/read-error.js";
import { readModel } from "../../../templates/step/read.js";
import { HEADER_RECORDS, fileOf, summary } from "./shop.js";

const fileNaming = (schema: string): string =>
  fileOf("", [...HEADER_RECORDS.slice(0, 2), `FILE_SCHEMA(('${schema}'));`]);

function readAs(own: string, file: string): string[] {
  const schema = { name: own, entities: {}, types: {} };
  return summary(readModel(bind({ schema, derivations: () => ({}), conventions: ifcConventions }), file));
}

const SCHEMAS = { ifc2x3: "IFC2X3", ifc4: "IFC4", ifc4x3: "IFC4X3_ADD2" } as const;

describe("the schema that a file names", () => {
  test.each([
    ["IFC2X3", "ifc2x3", false],
    ["IFC2x3_TC1", "ifc2x3", false],
    ["IFC2X3_FINAL", "ifc2x3", true],
    ["Ifc4", "ifc4", false],
    ["IFC4_ADD2_TC1", "ifc4", false],
    ["IFC4_ADD1", "ifc4", true],
    ["IFC2X4_RC3", "ifc4", true],
    ["IFC4X1", "ifc4", true],
    ["IFC4X2", "ifc4x3", true],
    ["IFC4X3_ADD2", "ifc4x3", false],
    ["IFC4X3", "ifc4x3", true],
    ["IFC4X3_ADD1", "ifc4x3", true],
    ["IFC4X3_TC1", "ifc4x3", true],
    ["IFC4X3_RC2", "ifc4x3", true],
  ] as const)("%s is read by %s; warning: %s", (name, release, warns) => {
    expect(releaseOf(fileNaming(name))).toBe(release);
    expect(readAs(SCHEMAS[release], fileNaming(name))).toEqual(warns ? ["warning header"] : []);
  });

  test("between two releases is read by the later one too", () => {
    expect(readAs("IFC4X3_ADD2", fileNaming("IFC4X1"))).toEqual(["warning header"]);
  });

  test.each(["IFC4X1", "IFC4X3_ADD1", "IFC4X3_DEV_738df036"])(
    "%s is read by its own bindings without a warning",
    (name) => {
      expect(readAs(name, fileNaming(name))).toEqual([]);
    },
  );

  test.each([
    ["IFC4", "IFC2X3", "ifc2x3"],
    ["IFC4", "IFC4X3_RC2", "ifc4x3"],
    ["IFC4X3_ADD2", "IFC4", "ifc4"],
    ["IFC2X3", "IFC4X1", "ifc4"],
    ["IFC4X1", "IFC4", "ifc4"],
  ])("for bindings of %s is refused when it is %s, with the import to use", (own, name, release) => {
    expect(() => readAs(own, fileNaming(name))).toThrow(new RegExp(`^Line 5: .*${name}.*"ifc-bindgen/${release}"`));
  });

  test.each([
    [fileNaming("IFC2X2_FINAL"), /IFC2X2_FINAL.*Generate bindings/],
    [fileNaming("IFC4X4"), /IFC4X4.*Generate bindings/],
    [fileNaming("AUTOMOTIVE_DESIGN { 1 0 }"), /AUTOMOTIVE_DESIGN.*Generate bindings/],
    ["<?xml version='1.0'?><ifcXML/>", /ifcXML with `readXml` of "ifc-bindgen\/ifcxml"/],
    ["PK\x03\x04", /\.ifczip.*Unzip/],
    ["hello there", /not an IFC file/],
  ])("is refused where there is no release for it (%#)", (file, message) => {
    expect(() => releaseOf(file)).toThrow(ReadError);
    expect(() => releaseOf(file)).toThrow(message);
    expect(() => readAs("IFC4", file)).toThrow(message);
  });

  test("if none, is an error for bindings that the caller chose, and gives no release", () => {
    expect(readAs("IFC4", fileNaming(""))).toEqual(["error header"]);
    expect(() => releaseOf(fileNaming(""))).toThrow(/names no schema/);
  });
});
