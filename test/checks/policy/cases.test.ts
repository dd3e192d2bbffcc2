import { expect, test } from "vitest";
import { NO_SETTINGS } from "../../../src/checks/settings.js";
import { checkText } from "../../support/check.js";
import { compareOnSeeds } from "../../support/compared.js";
import { bpmnXml } from "../../support/process-spec.js";
import { seeded, type Random } from "../../support/random.js";
import { processesOf, randomBlock, shuffles, wordsOf, type Block } from "./blocks.js";

const at = { file: "config", line: 1, column: 1 };
const TASKS = ["A", "B", "C", "D", "E"];

const TEMPLATES: Record<string, (word: string[], a: string, b: string) => boolean> = {
  Precedence: (word, a, b) => !word.includes(b) || word.slice(0, word.indexOf(b)).includes(a),
  Response: (word, a, b) => !word.includes(a) || word.slice(word.indexOf(a)).includes(b),
  NotSuccession: (word, a, b) => !word.includes(a) || !word.slice(word.indexOf(a)).includes(b),
  NotCoExistence: (word, a, b) => !word.includes(a) || !word.includes(b),
};

function twoOf(random: Random, ids: string[]) {
  const a = random.pick(ids);
  return [a, random.pick(ids.filter((id) => id !== a))];
}

function declared(id: string, { sets = {}, writes = [] as string[], requires = [] as string[] }) {
  const listsWrites = requires.length === 0;
  const conditions = requires.map((text) => ({ text, at }));
  return {
    task: { text: id, at },
    sets: new Map(Object.entries<boolean>(sets)),
    writes,
    requires: conditions,
    listsWrites,
  };
}

/** The severities of the violations, of any model in the file. */
function violations(xml: string, settings: object) {
  const { findings } = checkText(xml, { settings: { ...NO_SETTINGS, ...settings } });
  expect(findings.filter(({ rule }) => rule === "inconclusive")).toEqual([]);
  return findings.filter(({ rule }) => rule === "policy-violation").map(({ severity }) => severity);
}

const policy = (language: string, text: string) => ({
  policies: [{ name: "it", language, formula: { text, at } }],
});

test("a policy through calls agrees with a list of all runs", () => {
  compareOnSeeds(30, 30, (seed) => {
    const random = seeded(seed);
    const block = randomBlock(random, TASKS, ["seq", "seq", "xor", "and", "call", "call"]);
    const [template, [a, b]] = [random.pick(Object.keys(TEMPLATES)), twoOf(random, TASKS)];
    const found = violations(
      bpmnXml(processesOf("P", block)),
      policy("declare", `${template}["${a}"?, "${b}"?]`),
    );
    expect(found.length === 0).toBe(wordsOf(block).every((word) => TEMPLATES[template](word, a, b)));
    return 1;
  });
});

test("a policy across messages agrees with a list of all runs", () => {
  compareOnSeeds(20, 20, (seed) => {
    const random = seeded(seed);
    const part = (...ids: string[]) => randomBlock(random, ids, ["seq", "xor", "and", "call"]);
    const step = (id: string): Block => ({ kind: "task", id });
    const row = (...parts: Block[]) => parts.reduce((a, b): Block => ({ kind: "seq", parts: [a, b] }));
    const asking: Block = { kind: random.pick(["seq", "and"] as const), parts: [part("A"), step("Ask")] };
    const answering: Block = {
      kind: random.pick(["seq", "and"] as const),
      parts: [part("C", "D"), step("Answer")],
    };
    const [buyer, seller] = [row(asking, step("Hear"), part("B")), row(step("Asked"), answering)];
    const [sends, receives] = [{ tag: "sendTask" }, { tag: "receiveTask" }];
    const details = { Ask: sends, Answer: sends, Asked: receives, Hear: receives };
    const messages: [string, string][] = [
      ["Ask", "Asked"],
      ["Answer", "Hear"],
    ];
    const xml = bpmnXml(
      { ...processesOf("P", buyer, details), ...processesOf("Q", seller, details) },
      messages,
    );
    const words = wordsOf(buyer)
      .flatMap((own) => wordsOf(seller).flatMap((other) => shuffles(own, other)))
      .filter((word) => messages.every(([from, to]) => word.indexOf(from) < word.indexOf(to)));
    const template = random.pick(Object.keys(TEMPLATES));
    const [a, b] = twoOf(random, ["A", "B", "C", "D", "Ask", "Answer"]);
    const found = violations(xml, policy("declare", `${template}[${a}, ${b}]`));
    expect(found.length === 0).toBe(words.every((word) => TEMPLATES[template](word, a, b)));
    return 1;
  });
});

/** Whether some values let a word be run so that `breaks` is true of the values before and after each step. */
function canBreak(
  word: string[],
  start: boolean[],
  effect: (id: string, ok: boolean) => boolean[],
  breaks: (steps: [string, boolean, boolean][]) => boolean,
) {
  const go = (index: number, ok: boolean, steps: [string, boolean, boolean][]): boolean => {
    const id = word.at(index);
    if (id === undefined) return breaks(steps);
    if (id.startsWith("?")) return id === `?${ok}` && go(index + 1, ok, steps);
    return effect(id, ok).some((next) => go(index + 1, next, [...steps, [id, ok, next]]));
  };
  return start.some((ok) => go(0, ok, []));
}

test("requires agrees with a list of all runs and values", () => {
  compareOnSeeds(35, 35, (seed) => {
    const random = seeded(seed);
    const ids = TASKS.map((id) => [random.below(100), id] as const)
      .sort(([x], [y]) => x - y)
      .map(([, id]) => id);
    const block = randomBlock(random, ids, ["seq", "seq", "seq", "xor", "and", "if", "call"]);
    const needed = random.chance(0.5);
    const tasks = [
      declared("A", { sets: { ok: true } }),
      declared("B", { sets: { ok: false } }),
      declared("C", { writes: ["ok"] }),
      declared("D", { requires: [needed ? "ok" : "!ok"] }),
    ];
    const effect = (id: string, ok: boolean) => ({ A: [true], B: [false], C: [true, false] })[id] ?? [ok];
    const isBroken = wordsOf(block).some((word) =>
      canBreak(word, [false], effect, (steps) =>
        steps.some(([id, before]) => id === "D" && before !== needed),
      ),
    );
    expect(violations(bpmnXml(processesOf("P", block)), { tasks }).length > 0).toBe(isBroken);
    return 1;
  });
});

test("a policy on data is an error, a warning or true, as a list of all runs and unseen writes says", () => {
  const seen = new Set<string | undefined>();
  compareOnSeeds(40, 20, (seed) => {
    const random = seeded(seed);
    const block = randomBlock(random, TASKS, ["seq", "seq", "if", "if", "and"]);
    const words = wordsOf(block);
    if (!words.flat().includes("?true")) return 0;
    const users = TASKS.filter(() => random.chance(0.4));
    const details = Object.fromEntries(users.map((id) => [id, { tag: "userTask" }]));
    const [a, b] = twoOf(random, TASKS);
    const breaks = (steps: [string, boolean, boolean][]) =>
      steps.some(
        ([id, , after], index) => id === a && !after && steps.slice(index).some(([later]) => later === b),
      );
    const isBroken = (writers: string[]) =>
      words.some((word) =>
        canBreak(word, [true, false], (id, ok) => (writers.includes(id) ? [true, false] : [ok]), breaks),
      );
    const [found] = violations(
      bpmnXml(processesOf("P", block, details)),
      policy("ltl", `G(${a} & !ok -> G !${b})`),
    );
    expect(found).toBe(isBroken([]) ? "error" : isBroken(users) ? "warning" : undefined);
    seen.add(found);
    return 1;
  });
  expect(seen.size).toBe(3);
});
