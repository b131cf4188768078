import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import { importLayers, LAYERS } from "./scripts/import-layers.js";

const root = import.meta.dirname;
const layered = LAYERS.flat().map((folder) => `${folder}/**/*.ts`);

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
    files: ["*.ts", ...layered],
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
    files: layered,
    plugins: { local: { rules: { "import-layers": importLayers } } },
    rules: { "local/import-layers": "error" },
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
    files: ["releases/{any*,loaders}.ts", "templates/**/*.ts"],
    rules: { "no-restricted-globals": ["error", "Buffer", "process", "global", "require", "setImmediate"] },
  },
);
