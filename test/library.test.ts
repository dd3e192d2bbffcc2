import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { lintJson, ROOT, tempFolder } from "./support/cli.js";
import { DEADLOCK, SOUND } from "./support/models.js";

const library: typeof import("../src/index.js") = await import(
  pathToFileURL(join(ROOT, "dist/index.js")).href
);
const { lint, lintSource, replay } = library;

test("it exports three functions, to import and to require", () => {
  expect([lint, lintSource, replay].map((exported) => typeof exported)).toEqual([
    "function",
    "function",
    "function",
  ]);
  expect(Object.keys(createRequire(import.meta.url)("../dist/index.js"))).toEqual([
    "lint",
    "lintSource",
    "replay",
  ]);
});

test("lint returns what --format json prints", async () => {
  const cwd = tempFolder({
    "a.bpmn": DEADLOCK,
    "m/b.bpmn": SOUND,
    ".flowproof.yml": "rules: { deadlock: notice }",
  });
  expect(await lint([], { cwd })).toEqual(lintJson([], { cwd }));
  expect((await lint("m", { cwd })).files).toMatchObject([{ path: "m/b.bpmn" }]);
});

test("lintSource takes text or bytes", async () => {
  const expected = lintJson([], { cwd: tempFolder({ "a.bpmn": DEADLOCK }) });
  expect(await lintSource(DEADLOCK, { path: "a.bpmn" })).toEqual(expected);
  expect(await lintSource(new TextEncoder().encode(DEADLOCK), { path: "a.bpmn" })).toEqual(expected);
  expect((await lintSource("no model")).files[0].findings).toMatchObject([{ rule: "unreadable-file" }]);
});

test("a wrong call is rejected", async () => {
  await expect(lint("missing.bpmn", { cwd: tempFolder() })).rejects.toThrow("missing.bpmn: no such file");
  await expect(lintSource(SOUND, { maxStates: 0 })).rejects.toThrow("maxStates must be a whole number");
  await expect(lintSource(undefined as never)).rejects.toThrow("the text or the bytes of a model");
});
