import { defineConfig } from "vitest/config";

const MINUTES = 60_000;

export default defineConfig({
  test: {
    // test/install needs pre-commit, a second Node and a terminal, so .ci/run asks for it by this variable.
    include: [process.env.FLOWPROOF_INSTALL_TESTS ? "test/install/*.test.ts" : "test/**/*.test.ts"],
    exclude: process.env.FLOWPROOF_INSTALL_TESTS ? [] : ["test/install/**"],
    testTimeout: 5 * MINUTES,
    hookTimeout: 5 * MINUTES,
  },
});
