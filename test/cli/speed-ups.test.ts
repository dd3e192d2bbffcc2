import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lintJson, ROOT, runCli, tempFolder } from "../support/cli.js";

const example = (name) => readFileSync(join(ROOT, "examples", name), "utf8");

test("a run that is large enough for threads reports what small runs do, in the same order", () => {
  const contents = [...["order.bpmn", "onboarding.bpmn", "request.pnml"].map(example), "<cut"];
  const names = Array.from({ length: 600 }, (_, i) => `m${1000 + i}.bpmn`);
  const cwd = tempFolder(
    Object.fromEntries(names.map((name, i) => [name, contents[i % 4].replace(/ name="/g, `$&${i} `)])),
  );
  const inSmallRuns = Array.from({ length: 10 }, (_, i) => names.slice(60 * i, 60 * i + 60)).flatMap(
    (some) => lintJson(some, { cwd }).files,
  );
  expect(inSmallRuns.filter(({ findings }) => findings.length > 0)).toHaveLength(450);
  expect(lintJson(["."], { cwd }).files).toEqual(inSmallRuns);
});

// Later versions of Node have a cache of their own.
describe.runIf(process.version.startsWith("v20.") && process.getuid)("the compile cache", () => {
  const lintWith = (TMPDIR, env = {}) =>
    runCli(["examples/order.bpmn"], { env: { TMPDIR, NODE_DISABLE_COMPILE_CACHE: "", ...env } });

  function warmCache() {
    const temp = tempFolder();
    const cold = lintWith(temp);
    const folder = join(temp, readdirSync(temp)[0]);
    const entries = readdirSync(folder).map((name) => join(folder, name));
    expect(cold.stdout).toContain("deadlock");
    expect(entries.length).toBeGreaterThan(0);
    return { temp, cold, folder, entries };
  }

  test("changes no output, and holds nothing from the model", () => {
    const { temp, cold, entries } = warmCache();
    expect(lintWith(temp)).toEqual(cold);
    for (const entry of entries) expect(readFileSync(entry, "latin1")).not.toContain("Ready to ship");
  });

  test("is made again when it is damaged", () => {
    const { temp, cold, entries } = warmCache();
    for (const entry of entries) writeFileSync(entry, readFileSync(entry).subarray(0, 100));
    expect(lintWith(temp)).toEqual(cold);
    for (const entry of entries) expect(readFileSync(entry).length).toBeGreaterThan(100);
  });

  test("is not used in a folder that others can write to", () => {
    const { temp, cold, folder, entries } = warmCache();
    chmodSync(folder, 0o777);
    writeFileSync(entries[0], "stale");
    expect(lintWith(temp)).toEqual(cold);
    expect(readFileSync(entries[0], "utf8")).toBe("stale");
  });

  test("can be turned off", () => {
    const temp = tempFolder();
    expect(lintWith(temp, { NODE_DISABLE_COMPILE_CACHE: "1" }).status).toBe(1);
    expect(readdirSync(temp)).toEqual([]);
  });
});
