// No false proof, no false alarm and no harmful fix, on the real bundle. One run checks many models.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { runAction } from "../support/action.js";
import { lintJson, ROOT, runCli, tempFolder } from "../support/cli.js";
import { engineModel, extensions, process, scope, type Details } from "../support/engine-model.js";

const c7 = (paths: string, details: Details = {}, ...rest: string[]) =>
  engineModel("camunda7", paths, details, ...rest);
const call = (id: string, content = "") => `callActivity calledElement="${id}"|${content}`;
const split = (id: string, first: string, second: string, engine = "camunda7", join = "xor2") =>
  engineModel(engine, `start > U > ${id} > A > ${join} > C > end; ${id} > B > ${join}`, {
    [`${id} > A`]: first,
    [`${id} > B`]: second,
  });

/** Each model with what it must give: its verdict, then its findings. */
function expectResults(cases: Record<string, [model: string, expected: string]>) {
  const entries = Object.entries(cases);
  const cwd = tempFolder(Object.fromEntries(entries.map(([name, [model]]) => [`${name}.bpmn`, model])));
  const results = lintJson([], { cwd }).files.map(({ path, models, findings }) => [
    path.replace(".bpmn", ""),
    [models[0].verdict, ...findings.map(({ rule, severity }) => `${rule}:${severity}`)].join(" "),
  ]);
  expect(Object.fromEntries(results)).toEqual(
    Object.fromEntries(entries.map(([name, [, expected]]) => [name, expected])),
  );
}

test("no false proof", () => {
  const CALLS = "start > A > K > end";
  const recursive = (marker: string) => engineModel("standard", CALLS, { K: call("P", marker) });
  const many = (content: string) =>
    `<multiInstanceLoopCharacteristics>${content}</multiInstanceLoopCharacteristics>`;
  const quantities = (details: Details) => engineModel("standard", "start > A > B > end", details);
  expectResults({
    circle: [
      c7(CALLS, { K: call("Q") }, process("Q", scope("start2 > K2 > end2", { K2: call("P") }))),
      "unsound livelock:error livelock:error",
    ],
    "calls-itself-twice": [recursive(many("<loopCardinality>2</loopCardinality>")), "unsound livelock:error"],
    "calls-itself-in-a-loop": [recursive("<standardLoopCharacteristics/>"), "unsound livelock:error"],
    "calls-itself-for-each-part": [recursive(many("<loopDataInputRef>parts</loopDataInputRef>")), "sound"],
    "calls-itself-while": [recursive('<standardLoopCharacteristics testBefore="true"/>'), "sound"],
    "two-tokens-out": [quantities({ A: ' completionQuantity="2"' }), "unsound lack-of-synchronization:error"],
    "two-tokens-out-and-in": [quantities({ A: ' completionQuantity="2"', B: ' startQuantity="2"' }), "sound"],
  });
});

test("no false alarm", () => {
  const ESCALATION = '<escalationEventDefinition escalationRef="X"/>';
  const escalates = (paths: string) =>
    engineModel(
      "standard",
      "start > Sub > and > end; Caught > H > and",
      {
        Caught: `boundaryEvent attachedToRef="Sub" cancelActivity="false"|${ESCALATION}`,
        Sub: `subProcess|${scope(paths, { Throw: `intermediateThrowEvent|${ESCALATION}` })}`,
      },
      '<escalation id="X" escalationCode="x"/>',
    );
  const error = (id: string) => `|<errorEventDefinition errorRef="${id}"/>`;
  const form = extensions(
    '<c:formData><c:formField id="t" type="enum"><c:value id="a"/><c:value id="b"/><c:value id="c"/></c:formField></c:formData>',
  );
  const withForm = (task: string) =>
    c7("start > U > xor > A > end; xor > B > end", {
      "xor > A": "${t == 'a'}",
      "xor > B": "${t == 'b'}",
      [task]: `|${form}`,
    });
  expectResults({
    "always-escalates": [escalates("start2 > A > Throw > end2"), "sound"],
    "may-escalate": [escalates("start2 > xor > Throw > end2; xor > end2"), "unsound deadlock:error"],
    "form-after": [withForm("A"), "sound"],
    "form-before": [withForm("U"), "sound condition-gap:warning"],
    "not-null": [split("xor", "=not(x > 1)", "=x = null or x > 1", "camunda8"), "sound"],
    spaces: [
      split("or", "${execution.getVariable( 'x' ) > 5}", '${execution.getVariable("x" ) <= 5}'),
      "sound",
    ],
    exclusive: [split("T", "${s == 'a'}", "${s != 'a'}"), "sound"],
    overlapping: [split("or", "${x >= 5}", "${x <= 5}"), "unsound lack-of-synchronization:error"],
    switch: [split("xor", "${false}", "default"), "sound dead-branch:notice"],
    "one-code-twice": [
      c7(
        "start > K > end",
        { K: call("Q") },
        process(
          "Q",
          scope("start2 > A > xor > end2; xor > end3; xor > end4", {
            "xor > end2": "default",
            "xor > end3": "${n == 1}",
            "xor > end4": "${n == 2}",
            end3: error("E1"),
            end4: error("E2"),
          }),
        ),
        '<error id="E1" errorCode="x"/><error id="E2" errorCode="x"/>',
      ),
      "sound uncaught-error:warning",
    ],
  });
});

test("--fix never runs together the branches that their names show to be alternatives", () => {
  const files = {
    "answers.bpmn": split("and", ":Ja", ":Nein", "standard"),
    "denial.bpmn": split("and", ":in stock", ":not in stock", "standard"),
    "limit.bpmn": split("and", ":&gt; 1000", ":up to 1000", "standard"),
    "verdicts.bpmn": split("and", ":Claim approved", ":Claim rejected", "standard"),
    "named-choice.bpmn": split("xor", ":Express", ":Standard", "camunda7", "and").replace(
      'id="U"',
      '$& c:assignee="ann"',
    ),
  };
  const kept = {
    "task.bpmn": split("T", ":yes", ":no", "standard"),
    "fork.bpmn": split("and", ":Hardware", ":Software", "standard"),
  };
  const cwd = tempFolder({ ...files, ...kept });
  runCli(["--fix"], { cwd });
  const saved = (name: string) => readFileSync(join(cwd, name), "utf8");
  for (const [name, text] of Object.entries(files))
    expect(saved(name), name).toBe(text.replaceAll("parallelGateway", "exclusiveGateway"));
  expect(saved("task.bpmn")).toBe(kept["task.bpmn"]);
  expect(saved("fork.bpmn")).toBe(kept["fork.bpmn"].replace("exclusiveGateway", "parallelGateway"));
});

test("the text, the JSON and the job summary say what was proved and what was not", () => {
  const cwd = tempFolder({
    "a.bpmn": c7("start > U > xor > K > end; xor > end", {
      "xor > K": "${dice.next()}",
      "xor > end": "default",
      K: call("${target}"),
    }),
    ".flowproof.yml": "models: [{ files: a.bpmn, policies: [{ name: looked at, ltl: F U }] }]",
  });
  const COUNTS = /1 policy holds.*1 condition not understood.*1 call not resolved/;
  const ENTRIES = ["looked at", "dice.next()", "by a constant id"];
  const short = runCli([], { cwd }).stdout;
  expect(short.trimEnd().split("\n").at(-1)).toMatch(COUNTS);
  expect(short).not.toContain(ENTRIES[0]);
  expect(lintJson([], { cwd }).files[0].models[0].coverage).toMatchObject({
    policiesThatHold: [{ element: "P" }],
    conditionsNotUnderstood: [{ element: "xor_K" }],
    callsNotResolved: [{ element: "K" }],
  });
  for (const output of [runCli(["--verbose"], { cwd }).stdout, runAction(cwd).summary]) {
    const text = output.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).replaceAll("\\", "");
    expect(text).toMatch(COUNTS);
    expect(ENTRIES.filter((entry) => !text.includes(entry))).toEqual([]);
  }
});

test("the code-scanning recipe may read the run, as a private repository demands", () => {
  const recipes = [...readFileSync(join(ROOT, "docs/ci.md"), "utf8").matchAll(/```ya?ml\n([^]*?)```/g)]
    .map(([, yaml]) => yaml)
    .filter((yaml) => yaml.includes("upload-sarif") && yaml.includes("permissions:"));
  expect(recipes).not.toEqual([]);
  for (const recipe of recipes) expect(JSON.stringify(parse(recipe))).toContain('"actions":"read"');
});
