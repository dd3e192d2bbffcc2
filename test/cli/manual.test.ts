import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../../src/config/parse.js";
import { ACTION } from "../support/action.js";
import { ROOT } from "../support/cli.js";

const page = (name: string) => readFileSync(join(ROOT, "docs", name), "utf8");
const yamlIn = (name: string) => [...page(name).matchAll(/^```yaml\n([^]*?)^```/gm)].map((match) => match[1]);

test("the config on the config page loads", () => {
  expect(
    parseConfig(yamlIn("config.md")[0], "/repo/.flowproof.yml", "/repo").models[0].policies,
  ).toHaveLength(3);
});

test("the action's page has each input and output, and the recipes use no other", () => {
  for (const name of Object.keys({ ...ACTION.inputs, ...ACTION.outputs }))
    expect(page("action.md")).toContain(`\`${name}\``);
  const used = yamlIn("ci.md")
    .flatMap((text) => parse(text).jobs?.flowproof.steps ?? [])
    .flatMap((step) => (step.id === "flowproof" ? Object.keys(step.with) : []));
  expect(used).toContain("shard");
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(used));
});
