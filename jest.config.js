export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }] },
  setupFiles: ["<rootDir>/test/support/loopback-only.js", "<rootDir>/test/support/own-cache.js"],
  reporters: ["default", "<rootDir>/test/support/skip-reporter.js"],
  testTimeout: 900_000,
};
