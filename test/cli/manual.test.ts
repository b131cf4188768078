import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { root } from "../support/bindings.js";
import { readTree } from "../support/scratch.js";
import { snippetErrors } from "../support/snippets.js";

const files = {
  "plant-room.ifc": readFileSync(join(root, "examples", "plant-room.ifc")),
  "house.ifc": "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;",
};

test.each(["README.md", "docs/bindings.md", "docs/reading.md", "docs/validating.md"])("the code of %s runs", (page) => {
  expect(snippetErrors(page, files)).toEqual([]);
});

test("every link between the pages leads to a file and a heading", () => {
  const pages = ["README.md", ...Object.keys(readTree(join(root, "docs"))).map((path) => `docs/${path}`)];
  const anchorsOf = (path: string) =>
    Array.from(readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file === "" ? join(root, page) : join(root, dirname(page), file);
        return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor))
          ? []
          : [`${page}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});
