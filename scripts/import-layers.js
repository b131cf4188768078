// The ESLint rule that keeps imports between the top folders pointing one way.
import { dirname, relative, resolve, sep } from "node:path";

/** A folder imports only from the lines above its own. */
export const LAYERS = [
  ["express", "templates"],
  ["generator", "generated", "ifcxml"],
  ["releases"],
  ["ids", "upgrade"],
  ["describe", "project"],
  ["cli"],
];

/** Stands for npm's packages and Node's modules, which are above every folder. */
const PACKAGES = "packages";

/** What a folder must not import although it is above it. */
const EXCLUDED = {
  templates: [PACKAGES],
  generated: [PACKAGES, "express"],
  ifcxml: ["express"],
  releases: ["generator"],
};

function mayImport(from, to) {
  const layer = LAYERS.findIndex((folders) => folders.includes(from));
  const above = [PACKAGES, ...LAYERS.slice(0, layer).flat()];
  return to === from || (above.includes(to) && !EXCLUDED[from]?.includes(to));
}

const topFolder = (path) => relative(resolve(import.meta.dirname, ".."), path).split(sep)[0];

function targetOf(specifier, importer) {
  if (specifier.startsWith(".")) return topFolder(resolve(dirname(importer), specifier));
  // The package's own name leads to its entry points, and so around the layers.
  return /^ifc-bindgen(\/|$)/.test(specifier) ? specifier : PACKAGES;
}

// no-restricted-imports sees only the specifier, in which templates/express/ and express/ look alike, and skips import().
export const importLayers = {
  meta: { type: "problem", messages: { forbidden: "{{from}}/ must not import from {{to}}." } },
  create(context) {
    const from = topFolder(context.filename);
    const check = ({ source }) => {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      if (typeof specifier !== "string") return;
      const to = targetOf(specifier, context.filename);
      if (!mayImport(from, to)) context.report({ node: source, messageId: "forbidden", data: { from, to } });
    };
    return { "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType": check };
  },
};
