import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { dataFolders } from "./data-folders.js";
import { scratchFolder } from "./scratch.js";

test("outside data is absent when no variable is set", () => {
  expect(dataFolders({ IFC_TEST_DATA: "", IFC_BINDGEN_CACHE: scratchFolder() })).toEqual({
    data: undefined,
    schemas: undefined,
  });
});

test("without a variable, the schemas are in the cache once it has them all", () => {
  const names = [
    "IFC2X3_TC1.exp",
    "IFC4_ADD2_TC1.exp",
    "IFC4X3_ADD2.exp",
    "Pset_IFC2X3.ifc",
    "Pset_IFC4_ADD2.ifc",
    "Pset_IFC4X3.ifc",
  ];
  const [full, partial] = [names, names.slice(1)].map((some) =>
    scratchFolder(Object.fromEntries(some.map((name) => [name, ""]))),
  );
  expect(dataFolders({ IFC_BINDGEN_CACHE: full }).schemas).toBe(full);
  expect(dataFolders({ IFC_BINDGEN_CACHE: partial }).schemas).toBeUndefined();
});

test("the schemas are in the test data unless IFC_SCHEMA_DIR says otherwise", () => {
  const [data, other] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(data, "schemas"));
  expect(dataFolders({ IFC_TEST_DATA: data })).toEqual({ data, schemas: join(data, "schemas") });
  expect(dataFolders({ IFC_TEST_DATA: data, IFC_SCHEMA_DIR: other })).toEqual({ data, schemas: other });
});

test.each(["IFC_TEST_DATA", "IFC_SCHEMA_DIR"])("%s naming a missing folder fails", (variable) => {
  expect(() => dataFolders({ [variable]: join(scratchFolder(), "gone") })).toThrow(`${variable} is set, but`);
});
