// npm run bench -- [--bpmn FOLDER] [--nets FOLDER] [--repository FOLDER] [--code-repository FOLDER]
//                  [--rounds N] [--only REGEX] [--rows REGEX]
// Prints Markdown tables, and exits with 1 when a target is missed.
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { besideBpmnlint, realRepositories } from "./bpmnlint.mjs";
import { chains } from "./chains.mjs";
import { editor } from "./editor.mjs";
import { FAMILIES, industrialChain, refinedNet, withUndoSteps } from "./families.mjs";
import { filesIn, FLOWPROOF, folderWith, inProject, judged, ms, row, scratch, table } from "./harness.mjs";
import { limits } from "./limits.mjs";
import { benchmarkLogs } from "./logs.mjs";
import { median, runNode, sideBySide, withPeakMemory } from "./measure.mjs";
import { dice, pnml } from "./models.mjs";
import { policyCases } from "./policies.mjs";
import { scaling } from "./scaling.mjs";
import { timeCases } from "./time.mjs";

const TARGETS = { growth: 12, megabytes: 500 };
const MANY_FILES = 300;

const text = { type: "string" };
const texts = { ...text, multiple: true };
const { values: options } = parseArgs({
  options: {
    bpmn: text,
    nets: text,
    repository: texts,
    "code-repository": texts,
    rounds: text,
    only: text,
    rows: text,
  },
});
const rounds = Number(options.rounds ?? 5);
const INSIDE = [join(scratch, "inside.mjs")];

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

/** Each round takes a minute, so there are fewer. */
const eventLogs = () => benchmarkLogs(Math.min(rounds, 3));

const PARTS = [
  besideBpmnlint,
  realRepositories,
  industrialNets,
  families,
  scaling,
  chains,
  generalized,
  policiesAndTime,
  eventLogs,
  editor,
  limits,
];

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
for (const part of PARTS)
  if (new RegExp(options.only ?? "", "i").test(part.name)) await part({ ...options, rounds });
