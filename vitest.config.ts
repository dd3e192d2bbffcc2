import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const MINUTES = 60_000;

const testsWith = (pattern: RegExp) =>
  readdirSync("test", { recursive: true, encoding: "utf8" })
    .map((name) => `test/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".test.ts") && pattern.test(readFileSync(path, "utf8")));

const ALL = ["test/**/*.test.ts"];
/** These need pre-commit, a second Node and a terminal. */
const INSTALL = ["test/install/*.test.ts"];
/** These take too long for `npm test`. */
const LONG = ["test/**/*.long.test.ts"];
/** These try random models. The project "long" runs them again, on three times as many. */
const RANDOM = testsWith(/\b(runs|forSeeds|compareOnSeeds)\(|PROPERTY_RUNS/);
/** These need Chromium, and are skipped without it. */
const BROWSER = testsWith(/support\/browser\.js/);
/** These replace a module, so each needs the modules to itself. The others share them, which saves a minute. */
const MOCKING = testsWith(/vi\.mock\(/);

const project = (name: string, test: object) => ({ extends: true as const, test: { name, ...test } });

export default defineConfig({
  test: {
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 5 * MINUTES,
    hookTimeout: 5 * MINUTES,
    projects: [
      project("quick", {
        include: ALL,
        exclude: [...LONG, ...INSTALL, ...BROWSER, ...MOCKING],
        isolate: false,
      }),
      project("quick-mocked", { include: MOCKING }),
      project("long", {
        include: [...LONG, ...RANDOM],
        exclude: [...INSTALL, ...BROWSER],
        env: { PROPERTY_RUNS: process.env.PROPERTY_RUNS ?? "3" },
      }),
      project("browser", { include: BROWSER }),
      project("install", { include: INSTALL }),
    ],
  },
});
