import { readdirSync, readFileSync } from "node:fs";
import Module from "node:module";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { CLI, ROOT, run, tempFolder } from "../support/cli.js";
import { testCompileCache } from "./compile-cache-suite.js";

const example = (name) => readFileSync(join(ROOT, "examples", name), "utf8");

test("a small BPMN file is checked with the core alone", () => {
  const cwd = tempFolder({
    "a.bpmn": example("onboarding.bpmn"),
    "list.cjs": `process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));`,
  });
  const { status, stderr } = run(process.execPath, ["--require", "./list.cjs", CLI, "a.bpmn"], { cwd });
  expect(status).toBe(0);
  const loaded = JSON.parse(stderr).map((path) => basename(path));
  expect(loaded.sort()).toEqual(["cli.js", "core.js", "list.cjs", "rolldown-runtime.js"]);

  const core = readFileSync(join(ROOT, "dist/core.js"), "utf8");
  const packages = [...core.matchAll(/^\/\/ node_modules\/([^/]+)/gm)].map(([, name]) => name);
  expect(packages.filter((name) => name !== "fastest-levenshtein")).toEqual(["saxen"]);
});

test("no module is bundled twice for Node", () => {
  const modules = readdirSync(join(ROOT, "dist"))
    .filter((name) => name.endsWith(".js") && name !== "browser.js")
    .flatMap((name) => [
      ...new Set(readFileSync(join(ROOT, "dist", name), "utf8").match(/^\/\/ (src|node_modules)\/.*/gm)),
    ]);
  expect(modules.length).toBeGreaterThan(300);
  expect(modules).toHaveLength(new Set(modules).size);
});

// Node 20 has no compile cache. test/install runs these on Node 24.
if ("enableCompileCache" in Module) testCompileCache(process.execPath);
