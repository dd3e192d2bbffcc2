import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { policyCases } from "../../../bench/policies.mjs";
import { lintJson, ROOT, runCli, tempFolder } from "../../support/cli.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const order = {
  "order.bpmn": read("fixtures/policies/order.bpmn"),
  "order.decl": read("fixtures/policies/order.decl"),
};
const loan = { "loan.bpmn": read("examples/loan.bpmn"), "loan.csv": read("examples/loan.csv") };
const lint = (files: object, config: string, flags: string[] = []) =>
  runCli(flags, { cwd: tempFolder({ ...files, ".flowproof.yml": config }) }).stdout;

describe.each([
  ["policies.md", order],
  ["force.md", loan],
  ["log-policies.md", loan],
])("%s", (name, files) => {
  const page = read(`docs/${name}`);
  const examples = [...page.matchAll(/```yaml\n([^`]*)```\s*```text\n([^`]*)```/g)];

  test("shows every config with its output", () => {
    expect(examples).toHaveLength(page.split("```yaml").length - 1);
  });

  test.each(examples.map(([, config, output]) => [config, output]))(
    "example %# prints that",
    (config, output) => {
      if (!output.startsWith("holds")) expect(lint(files, config)).toBe(output);
      else expect(lint(files, config, ["--verbose"])).toContain(output.trim().replace(/\s*\n\s*/g, " "));
    },
  );
});

test("each constraint of a .decl file is a policy", () => {
  const config = "models:\n  - files: order.bpmn\n    policies:\n      - decl: order.decl\n";
  expect(lint(order, config)).toContain("3 policies hold");
});

test.each([
  [
    `ltl: 'F "Ship good"'`,
    {},
    '.flowproof.yml:4:17: Unknown task "Ship good" in "Order". Did you mean "Ship goods"?',
  ],
  [
    "declare: |\n          End[Ship]\n          Init[Proces]",
    {},
    '.flowproof.yml:6:16: Unknown task "Proces"',
  ],
  ["decl: rules.decl", { "rules.decl": "activity Ship\nEnd[Ship | |\n" }, 'rules.decl:2:13: Expected "]"'],
])("a wrong policy exits with 2 and its position: %j", (policy, files, message) => {
  const config = `models:\n  - files: order.bpmn\n    policies:\n      - ${policy}\n`;
  const { status, stderr } = runCli([], {
    cwd: tempFolder({ ...order, ...files, ".flowproof.yml": config }),
  });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test.each(policyCases())("the benchmark gets its answer: $name", (benchmark) => {
  expect(benchmark.expect(lintJson([], { cwd: tempFolder(benchmark.files) }))).toBe(true);
});
