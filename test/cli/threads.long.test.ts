import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lintJson, ROOT, tempFolder } from "../support/cli.js";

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
