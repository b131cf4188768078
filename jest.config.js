import { availableParallelism } from "node:os";

export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }] },
  setupFiles: ["<rootDir>/test/support/loopback-only.js", "<rootDir>/test/support/own-cache.js"],
  reporters: ["default", "<rootDir>/test/support/skip-reporter.js"],
  maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
  // Node never frees a test file's ES modules, so a process that ran them all would fill its heap.
  workerIdleMemoryLimit: "1GB",
  testTimeout: 900_000,
};
