// flowproof's time as a share of bpmnlint's, on the same files.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { nestedProcess } from "./families.mjs";
import { filesIn, FLOWPROOF, folderWith, inProject, judged, ms, row, scratch, table } from "./harness.mjs";
import { sideBySide } from "./measure.mjs";
import { bpmn } from "./models.mjs";

const TARGETS = {
  oneFile: 0.7,
  withFix: 0.8,
  manyFiles: 0.35,
  repository: 0.3,
  staged: 1,
  stagedWithCode: 4,
};
const MANY_FILES = 300;
const STAGED_SAMPLES = 9;

const CONFIG = join(scratch, "bpmnlintrc.json");
writeFileSync(CONFIG, '{ "extends": "bpmnlint:recommended" }');
const BPMNLINT = [inProject("node_modules/bpmnlint/bin/bpmnlint.js"), "--config", CONFIG];

function timed(folder, ours, files, rounds) {
  const [flowproof, bpmnlint] = sideBySide(
    [
      [...FLOWPROOF, ...ours],
      [...BPMNLINT, ...files],
    ],
    folder,
    rounds,
  );
  return { flowproof, bpmnlint, share: flowproof / bpmnlint };
}

function show(name, { flowproof, bpmnlint, share }, target) {
  const figure = judged(share.toFixed(2), target === undefined || share <= target);
  row(name, ms(flowproof), ms(bpmnlint), figure, target?.toFixed(2) ?? "");
}

const heading = () => table("Work", "flowproof", "bpmnlint", "Share", "Target");

export function besideBpmnlint({ bpmn: source, rounds }) {
  const real = source && filesIn(source, /\.bpmn$/).map((file) => readFileSync(file, "utf8"));
  // Each copy gets other labels, so that no result can serve twice.
  const copy = (i) =>
    real
      ? real[i % real.length].replace(/ name="/g, `$&${i} `)
      : bpmn([nestedProcess(2 + (i % 12), `p${i}`)], { drawn: true });
  const many = Object.fromEntries(Array.from({ length: MANY_FILES }, (_, i) => [`model${i}.bpmn`, copy(i)]));
  const example = (name) => ({ "model.bpmn": readFileSync(inProject(`examples/${name}.bpmn`)) });
  heading();
  for (const [name, files, target, repeats] of [
    ["One small BPMN file", example("onboarding"), TARGETS.oneFile, 4 * rounds + 1],
    ["The same with a deadlock, and its fix verified", example("order"), TARGETS.withFix, 4 * rounds + 1],
    [`${MANY_FILES} ${real ? "real" : "generated"} BPMN files`, many, TARGETS.manyFiles, rounds],
  ]) {
    const names = Object.keys(files);
    show(name, timed(folderWith(files), names, names, repeats), target);
  }
}

export function realRepositories({ repository = [], "code-repository": withCode = [], rounds }) {
  if (repository.length + withCode.length > 0) heading();
  for (const folder of repository) oneRepository(resolve(folder), rounds, TARGETS.repository, TARGETS.staged);
  for (const folder of withCode) oneRepository(resolve(folder), rounds, undefined, TARGETS.stagedWithCode);
}

/** The staged files are spread evenly from the smallest model to the largest, and are checked as the hook does. */
function oneRepository(folder, rounds, wholeTarget, stagedTarget) {
  const size = (file) => statSync(join(folder, file)).size;
  const files = execFileSync("git", ["ls-files", "-z", "*.bpmn"], { cwd: folder, encoding: "utf8" })
    .split("\0")
    .filter(Boolean);
  show(`All ${files.length} files of ${basename(folder)}`, timed(folder, ["."], files, rounds), wholeTarget);
  const bySize = files.toSorted((a, b) => size(a) - size(b));
  const staged = Array.from({ length: STAGED_SAMPLES }, (_, i) => {
    const file = bySize[Math.round((i * (files.length - 1)) / (STAGED_SAMPLES - 1))];
    return timed(folder, ["--affected", file], [file], rounds);
  }).sort((a, b) => a.share - b.share);
  show(`One staged file of it, the median of ${STAGED_SAMPLES}`, staged[STAGED_SAMPLES >> 1], stagedTarget);
  show(`The same, the worst of ${STAGED_SAMPLES}`, staged.at(-1));
}
