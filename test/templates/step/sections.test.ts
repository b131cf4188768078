import { describe, expect, test } from "@jest/globals";
import { attribute, fileOf, readShop, summary } from "./shop.js";

const clean = fileOf("#1=TEXT('a');");

describe("a section of edition 3", () => {
  test.each([
    "ANCHOR;<WestEndSection>=#1;ENDSEC;",
    "ANCHOR;<ENDSEC;DATA;>=#1;<it's>=#1;ENDSEC;",
    "ANCHOR;<a>='ENDSEC; it''s <'{note:'ENDSEC;'};ENDSEC;",
    "ANCHOR;/* ENDSEC; */<a>=.ENDSEC.;ENDSEC /* c */ ;",
    "ANCHOR;<open=#1;ENDSEC;",
    "ANCHOR;<a>='open;ENDSEC;",
    "REFERENCE;#2=<other.stp/*endsec;#p>;endsec;",
    "SIGNATURE\nAb+ENDSEC/DATA\nxyENDSEC;",
  ])("ends at its own ENDSEC: %s", (section) => {
    const model = readShop(clean.replace("DATA;", `${section}\nDATA;`));
    expect([attribute(model, 1), summary(model)]).toEqual(["a", ["warning syntax"]]);
  });

  test.each(["ANCHOR;<a>=#1;", "ANCHOR;<a>=#1;ENDSEC"])("that is not ended leaves the data: %s", (section) => {
    const model = readShop(clean.replace("DATA;", `${section}\nDATA;`));
    expect([attribute(model, 1), summary(model)]).toEqual(["a", ["warning syntax", "error syntax"]]);
  });
});

describe("the header", () => {
  test.each([
    ["('Ann')", "author"],
    ["('Acme','Tools')", "organization"],
    ["('stock')", "description"],
  ])("with () for %s has a warning, which strict passes", (list, field) => {
    const model = readShop(clean.replace(list, "()"), { strict: true });
    expect([model.header[field], summary(model)]).toEqual([[], ["warning header"]]);
  });

  test("with () for the schemas is still refused by strict", () => {
    expect(() => readShop(clean.replace("('SHOP')", "()"), { strict: true })).toThrow(/names no schema/);
  });

  test("with a record that the standard lacks has a warning", () => {
    expect(readShop(clean.replace("ENDSEC;", "FILE_INFO('x');\nENDSEC;"), { strict: true }).problems).toEqual([
      {
        ...{ kind: "header", severity: "warning", id: null, line: 6, entity: "FILE_INFO" },
        message: "ISO 10303-21 has no header record FILE_INFO",
      },
    ]);
  });

  test.each(["SECTION_LANGUAGE($,'ger');", "SECTION_CONTEXT($,('a'));", "SCHEMA_POPULATION(());", "!MINE(1);"])(
    "may have %s",
    (record) => {
      expect(readShop(clean.replace("ENDSEC;", `${record}ENDSEC;`)).problems).toEqual([]);
    },
  );
});
