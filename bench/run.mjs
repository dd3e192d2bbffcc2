// npm run bench -- [--bpmn FOLDER] [--nets FOLDER] [--rounds N] [--only REGEX]
// Prints Markdown tables, and exits with 1 when a target is missed.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { FAMILIES, industrialChain, nestedProcess, refinedNet, withUndoSteps } from "./families.mjs";
import { median, runNode, sideBySide, withPeakMemory } from "./measure.mjs";
import { bpmn, dice, pnml } from "./models.mjs";
import { policyCases } from "./policies.mjs";
import { timeCases } from "./time.mjs";

const TARGETS = { oneFile: 0.7, withFix: 0.8, manyFiles: 0.35, growth: 12, megabytes: 500 };
const MANY_FILES = 300;

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const FLOWPROOF = [inProject("dist/cli.js")];
const BPMNLINT = [inProject("node_modules/bpmnlint/bin/bpmnlint.js")];

const text = { type: "string" };
const { values: options } = parseArgs({ options: { bpmn: text, nets: text, rounds: text, only: text } });
const rounds = Number(options.rounds ?? 5);
const scratch = mkdtempSync(join(tmpdir(), "flowproof-bench-"));
const INSIDE = [join(scratch, "inside.mjs")];

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  // Marks the top of a repository, so that called processes are looked for here only.
  mkdirSync(join(folder, ".git"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

function filesIn(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
  return names.sort().map((name) => resolve(folder, name));
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const ms = (time) => `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`;

function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
}

function judged(figure, holds) {
  if (!holds) process.exitCode = 1;
  return holds ? figure : `${figure} MISSED`;
}

function againstBpmnlint() {
  const real = options.bpmn && filesIn(options.bpmn, /\.bpmn$/).map((file) => readFileSync(file, "utf8"));
  // Each copy gets other labels, so that no result can serve twice.
  const copy = (i) =>
    real
      ? real[i % real.length].replace(/ name="/g, `$&${i} `)
      : bpmn([nestedProcess(2 + (i % 12), `p${i}`)], { drawn: true });
  const many = Object.fromEntries(Array.from({ length: MANY_FILES }, (_, i) => [`model${i}.bpmn`, copy(i)]));
  const one = { "model.bpmn": readFileSync(inProject("examples/onboarding.bpmn")) };
  const faulty = { "model.bpmn": readFileSync(inProject("examples/order.bpmn")) };
  table("Work", "flowproof", "bpmnlint", "Share", "Target", "Empty Node");
  for (const [name, files, target, repeats] of [
    ["One small BPMN file", one, TARGETS.oneFile, 4 * rounds + 1],
    ["The same with a deadlock, and its fix verified", faulty, TARGETS.withFix, 4 * rounds + 1],
    [`${MANY_FILES} ${real ? "real" : "generated"} BPMN files`, many, TARGETS.manyFiles, rounds],
  ]) {
    const names = Object.keys(files);
    const folder = folderWith({
      ...files,
      ".bpmnlintrc": '{ "extends": "bpmnlint:recommended" }',
      "empty.cjs": "",
    });
    const [ours, theirs, empty] = sideBySide(
      [[...FLOWPROOF, ...names], [...BPMNLINT, ...names], ["empty.cjs"]],
      folder,
      repeats,
    );
    row(
      name,
      ms(ours),
      ms(theirs),
      judged((ours / theirs).toFixed(2), ours / theirs <= target),
      target.toFixed(2),
      ms(empty),
    );
  }
}

function industrialNets() {
  const generated = () =>
    Array.from({ length: MANY_FILES }, (_, i) => [`net${i}.pnml`, pnml(industrialChain(1, 16, dice(i)))]);
  const folder = resolve(options.nets ?? folderWith(Object.fromEntries(generated())));
  const files = filesIn(folder, /\.pnml$/);
  const [time] = sideBySide([[...FLOWPROOF, ...files]], folder, rounds);
  table("Work", "Time");
  row(`${files.length} ${options.nets ? "real" : "generated"} nets`, ms(time));
}

function families() {
  table("Family", "n", "Verdict", "At n", "At 10 n", "Growth", "Memory at 10 n", "Plain search at n");
  for (const { name, n, verdict, make } of FAMILIES) {
    const folder = folderWith({ small: make(n), large: make(10 * n) });
    const commands = ["small", "large"].map((file) => [...FLOWPROOF, "--format", "json", file]);
    const [small, large] = sideBySide(commands, folder, rounds);
    const measured = commands.map((args) => withPeakMemory(args, folder));
    const models = measured.flatMap(({ stdout }) => JSON.parse(stdout).files[0].models);
    const isRight =
      models.length > 0 &&
      models.every((model) => model.verdict === verdict && model.generalized !== "unknown");
    const { megabytes } = measured[1];
    const plain = runNode([...INSIDE, "plain", "small"], folder);
    const gaveUp = JSON.parse(plain.stdout).includes("unknown");
    row(
      name,
      n,
      judged(verdict, isRight),
      ms(small),
      ms(large),
      judged((large / small).toFixed(1), large / small <= TARGETS.growth),
      judged(`${Math.round(megabytes)} MB`, megabytes < TARGETS.megabytes),
      `${gaveUp ? "gives up after " : ""}${ms(plain.milliseconds)}`,
    );
  }
}

function generalized() {
  const nets = Array.from({ length: 200 }, (_, i) =>
    withUndoSteps(i % 2 ? refinedNet(i % 4 === 1 ? 1 : 2, dice(i)) : industrialChain(1, 3, dice(i)), 25),
  );
  const folder = folderWith(Object.fromEntries(nets.map((net, i) => [`net${i}.pnml`, pnml(net, dice(i))])));
  const results = JSON.parse(runNode([...INSIDE, "generalized", ...filesIn(folder, /\.pnml$/)]).stdout);
  const [places, transitions, middle] = ["places", "transitions", "milliseconds"].map((key) =>
    median(results.map((result) => result[key])),
  );
  const allSound = results.every(({ verdict }) => verdict === "sound");
  table("Generalized procedure, unreduced", "Verdicts", "Median", "Slowest");
  const slowest = Math.max(...results.map(({ milliseconds }) => milliseconds));
  row(
    `${results.length} nets of about ${places} places and ${transitions} transitions`,
    judged("sound", allSound),
    ms(middle),
    ms(slowest),
  );
}

function policiesAndTime() {
  table("Policies and time", "Result", "Time", "Memory");
  for (const { name, files, expect } of [...policyCases(), ...timeCases()]) {
    const folder = folderWith(files);
    const args = [...FLOWPROOF, "--format", "json", "model.bpmn"];
    const [time] = sideBySide([args], folder, rounds);
    const { stdout, megabytes } = withPeakMemory(args, folder);
    row(name, judged("as expected", expect(JSON.parse(stdout))), ms(time), `${Math.round(megabytes)} MB`);
  }
}

try {
  buildSync({
    entryPoints: [inProject("bench/inside.ts")],
    outfile: INSIDE[0],
    bundle: true,
    format: "esm",
    platform: "node",
  });
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${rounds} rounds or more`,
  );
  for (const part of [againstBpmnlint, industrialNets, families, generalized, policiesAndTime]) {
    if (new RegExp(options.only ?? "", "i").test(part.name)) part();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
