import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { dataFolders } from "./data-folders.js";
import { scratchFolder } from "./scratch.js";

test("outside data is absent when no variable is set", () => {
  expect(dataFolders({ IFC_TEST_DATA: "" })).toEqual({ data: undefined, schemas: undefined });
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
