import { dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const root = import.meta.dirname;

/** What each folder may import besides itself. "packages" includes Node's modules. */
const MAY_IMPORT = {
  express: ["packages"],
  templates: [],
  generator: ["packages", "express", "templates"],
  upgrade: ["packages", "express", "templates", "generator", "generated"],
  cli: ["packages", "express", "templates", "generator", "generated", "upgrade"],
};

const topFolder = (path) => relative(root, path).split(sep)[0];

// no-restricted-imports sees only the specifier, in which templates/express/ and express/ look alike, and skips import().
const importDirection = {
  meta: { type: "problem", messages: { forbidden: "{{from}}/ must not import from {{to}}." } },
  create(context) {
    const from = topFolder(context.filename);
    const check = ({ source }) => {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      if (typeof specifier !== "string") return;
      const to = specifier.startsWith(".") ? topFolder(resolve(dirname(context.filename), specifier)) : "packages";
      if (to === from || MAY_IMPORT[from].includes(to)) return;
      context.report({ node: source, messageId: "forbidden", data: { from, to } });
    };
    return { "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType": check };
  },
};

const PRINT_THROUGH_TERMINAL = "Print through cli/terminal.ts, which keeps control codes from the screen.";
const PRINTING_MODULES = ["console", "process", "readline", "tty"].flatMap((name) => [name, `node:${name}`]);
const PRINTING_SYNTAX = [
  "Identifier[name=/^(console|stdout|stderr|emitWarning)$/]",
  "MemberExpression > Literal[value=/^(console|stdout|stderr)$/]",
  "Literal[value=/^.dev.(stdout|stderr|tty)$/]",
  // A write to file descriptor 1 or 2.
  "CallExpression:matches([callee.name=/^(write|append)/], [callee.property.name=/^(write|append)/])[arguments.0.raw=/^[12]$/]",
  `:matches(ImportDeclaration, ImportExpression) > Literal[value=/^(${PRINTING_MODULES.join("|")}|cli-progress|picocolors)$/]`,
];

export default defineConfig(
  globalIgnores([
    "generated/",
    "dist/",
    ".tmp/",
    "coverage/",
    "test/golden/*/",
    "test/compat/fixtures/",
    "examples/**/generated/",
  ]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" } },
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strict],
  },
  {
    files: ["index.ts", "any.ts", ...Object.keys(MAY_IMPORT).map((folder) => `${folder}/**/*.ts`)],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true, allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
    },
  },
  {
    files: Object.keys(MAY_IMPORT).map((folder) => `${folder}/**/*.ts`),
    plugins: { local: { rules: { "import-direction": importDirection } } },
    rules: { "local/import-direction": "error" },
  },
  {
    files: ["cli/**/*.ts"],
    // The progress bar redraws its line, with control codes of its own.
    ignores: ["cli/terminal.ts", "cli/progress.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...PRINTING_SYNTAX.map((selector) => ({ selector, message: PRINT_THROUGH_TERMINAL })),
      ],
    },
  },
  {
    files: ["any.ts", "templates/**/*.ts"],
    rules: { "no-restricted-globals": ["error", "Buffer", "process", "global", "require", "setImmediate"] },
  },
);
