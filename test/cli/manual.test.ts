import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { RULE_IDS, RULES } from "../../src/checks/index.js";
import { parseConfig } from "../../src/runner/config/parse.js";
import { ACTION } from "../support/action.js";
import { ROOT, runCli } from "../support/cli.js";

const page = (name: string) => readFileSync(join(ROOT, "docs", name), "utf8");
const PAGES = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const yamlIn = (name: string) => [...page(name).matchAll(/^```yaml\n([^]*?)^```/gm)].map((match) => match[1]);

test("the config on the config page loads", () => {
  expect(
    parseConfig(yamlIn("config.md")[0], "/repo/.flowproof.yml", "/repo").models[0].settings.policies,
  ).toHaveLength(3);
});

test("the config page has every key of the schema", () => {
  const keysOf = (schema): string[] => [
    ...Object.keys(schema.properties ?? {}),
    ...Object.values(schema).flatMap((part) => (part && typeof part === "object" ? keysOf(part) : [])),
  ];
  const keys = keysOf(JSON.parse(page("../flowproof.schema.json")));
  const known = [...page("config.md").matchAll(/`([\w.]+)`/g)].flatMap(([, key]) => key.split("."));
  expect(keys).toContain("requires");
  expect(keys.filter((key) => ![...known, ...RULE_IDS].includes(key))).toEqual([]);
});

test("the library's page has every field of the report", () => {
  const fields = [...page("../src/model/report.ts").matchAll(/^ {2}(\w+)\??:/gm)].map(([, field]) => field);
  const known = page("library.md")
    .replace(/^```[^]*?^```/gm, "")
    .match(/`.+?`/g)
    .join()
    .split(/\W+/);
  expect(fields).toContain("coverage");
  expect(fields.filter((field) => !known.includes(field))).toEqual([]);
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

const firstOutputIn = (name: string) => page(name).match(/^```text\n([^]*?)^```/m)[1];

test("the README's first command prints the finding that it shows", () => {
  const command = page("../README.md").match(/^node dist\/cli\.js (.*)$/m)[1];
  const { status, stdout } = runCli(command.split(" "));
  expect(status).toBe(0);
  expect(stdout).toContain(firstOutputIn("../README.md"));
});

test("--verbose prints what the page on how it works shows", () => {
  const [command, ...lines] = firstOutputIn("internals/how-it-works.md").split("\n");
  expect(runCli(command.split(" ").slice(2)).stdout).toContain(lines.join("\n"));
});

test("every link between pages leads to a file and a heading", () => {
  const anchorsIn = (name: string) =>
    [...page(name).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["../README.md", "../CONTRIBUTING.md", "../SECURITY.md", ...PAGES].flatMap((name) =>
    [...page(name).matchAll(/\]\(([^):#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(name), path) : name;
        return !existsSync(join(ROOT, "docs", target)) || (anchor && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the index leads to every page", () => {
  const unlisted = PAGES.filter(
    (name) => !page(name.startsWith("rules/") ? "rules.md" : "README.md").includes(`(${name})`),
  );
  expect(unlisted).toEqual(["README.md"]);
});

test("the list of rules has each rule once, with its default severity", () => {
  const rows = [...page("rules.md").matchAll(/^\| \[`(.+?)`\]\S+ +\| (\w+)/gm)];
  expect(rows.map(([, id, severity]) => `${id} ${severity}`).sort()).toEqual(
    RULES.map(({ id, severity }) => `${id} ${severity}`).sort(),
  );
});

test("the page on coverage shows the last lines of a real run", () => {
  const { stdout } = runCli(["broken.bpmn"], { cwd: join(ROOT, "fixtures/rules/unresolved-reference") });
  expect(stdout).toContain(firstOutputIn("coverage.md"));
});
