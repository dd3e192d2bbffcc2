import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const MINUTES = 60_000;

const testsWith = (text: string) =>
  readdirSync("test", { recursive: true, encoding: "utf8" })
    .map((name) => `test/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".test.ts") && readFileSync(path, "utf8").includes(text));

const ALL = ["test/**/*.test.ts"];
/** These need pre-commit, a second Node and a terminal. */
const INSTALL = ["test/install/*.test.ts"];
/** These need Chromium, and are skipped without it. */
const BROWSER = testsWith("support/browser.js");
/** These replace a module, so each needs the modules to itself. The others share them, which saves a minute. */
const MOCKING = testsWith("vi.mock(");

const project = (name: string, test: object) => ({ extends: true as const, test: { name, ...test } });

export default defineConfig({
  test: {
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 5 * MINUTES,
    hookTimeout: 5 * MINUTES,
    projects: [
      project("quick", { include: ALL, exclude: [...INSTALL, ...BROWSER, ...MOCKING], isolate: false }),
      project("quick-mocked", { include: MOCKING }),
      project("browser", { include: BROWSER }),
      project("install", { include: INSTALL }),
    ],
  },
});
