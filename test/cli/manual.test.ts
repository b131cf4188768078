import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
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

test("every link between the pages leads to a heading in a file that is shipped", () => {
  const { files: shipped } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  // npm adds these two by itself.
  const isShipped = (path: string) => [...shipped, "README.md", "LICENSE"].includes(relative(root, path).split(sep)[0]);
  const pages = [
    "README.md",
    "CHANGELOG.md",
    ...Object.keys(readTree(join(root, "docs")))
      .filter((path) => path.endsWith(".md"))
      .map((path) => `docs/${path}`),
  ];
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
        return existsSync(target) && isShipped(target) && (anchor === undefined || anchorsOf(target).includes(anchor))
          ? []
          : [`${page}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});
