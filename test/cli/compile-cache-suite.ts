import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, run, tempFolder } from "../support/cli.js";

/** The tests of the compile cache, for a Node binary that has one. */
export function testCompileCache(node: string) {
  const lintWith = (TMPDIR, env = {}) =>
    run(node, [CLI, "examples/order.bpmn"], {
      env: { TMPDIR, NODE_COMPILE_CACHE: undefined, NODE_DISABLE_COMPILE_CACHE: undefined, ...env },
    });

  function warmCache() {
    const temp = tempFolder();
    const cold = lintWith(temp);
    const folder = join(temp, readdirSync(temp)[0]);
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    expect(cold.stdout).toContain("deadlock");
    expect(entries.length).toBeGreaterThan(0);
    return { temp, cold, folder, entries };
  }

  describe.runIf(process.getuid)("the compile cache", () => {
    test("changes no output, and holds nothing from the model", () => {
      const { temp, cold, entries } = warmCache();
      expect(lintWith(temp)).toEqual(cold);
      for (const entry of entries) expect(readFileSync(entry, "latin1")).not.toContain("Ready to ship");
    });

    test.each([
      ["cut short", (bytes) => bytes.subarray(0, 100)],
      ["damaged in the middle", (bytes) => bytes.fill(0xff, bytes.length >> 2, bytes.length >> 1)],
    ])("is made again when it is %s", (_, damage) => {
      const { temp, cold, entries } = warmCache();
      const damaged = entries.map((entry) => damage(readFileSync(entry)));
      entries.forEach((entry, i) => writeFileSync(entry, damaged[i]));
      expect(lintWith(temp)).toEqual(cold);
      entries.forEach((entry, i) => expect(readFileSync(entry).equals(damaged[i])).toBe(false));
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
}
