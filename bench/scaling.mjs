// Work that must not take much longer, or more memory, than its size accounts for.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { decisionTable } from "./decisions.mjs";
import { failsAt, faultyChain } from "./faults.mjs";
import { faultyBlocks } from "./fixes.mjs";
import { FLOWPROOF, folderWith, judged, ms, row, table } from "./harness.mjs";
import { sideBySide, withPeakMemory } from "./measure.mjs";
import { callChain, entryForEachFile, repeatedIds } from "./repositories.mjs";

const MAX_MEGABYTES = 500;

const findingsOf = ({ files }) => files.flatMap(({ findings }) => findings);
const isClean = (report) =>
  findingsOf(report).length === 0 &&
  report.files.every(({ models }) => models.every(({ verdict }) => verdict === "sound"));

/** `make` gives the files for a size, `target` limits the growth of the time, and `isRight` judges a report. */
const ROWS = [
  ...[
    [7, 70],
    [42, 420],
  ].map((sizes) => ({
    name: "Industrial-style nets in a chain, every second one faulty",
    sizes,
    target: 12,
    make: (n) => ({ "model.pnml": faultyChain(n) }),
    isRight: ({ files: [{ models, findings }] }) =>
      models[0].verdict === "unsound" && findings.some(({ trace }) => trace.length > 0),
  })),
  { name: "Files in a chain of calls", sizes: [300, 3000], target: 10, make: callChain, isRight: isClean },
  {
    name: "Files with a config entry each",
    sizes: [300, 3000],
    target: 10,
    make: entryForEachFile,
    isRight: isClean,
  },
  {
    name: "Folders with the same ids and an escalation",
    sizes: [150, 1500],
    target: 10,
    make: repeatedIds,
    isRight: isClean,
  },
  {
    name: "Faults in one file, with `--fix`",
    sizes: [25, 250],
    target: 12,
    flags: ["--fix"],
    make: (n) => ({ "model.bpmn": faultyBlocks(n) }),
    isRight: isClean,
  },
  {
    name: "Cases with which a net first fails",
    sizes: [4, 1000],
    target: 2,
    make: (k) => ({ "model.pnml": failsAt(k) }),
    isRight: (report, k) => findingsOf(report).some(({ cases, trace }) => cases === k && trace.length > 0),
  },
  {
    name: "Rules of a decision table with 10 inputs",
    sizes: [100, 1000],
    target: 10,
    make: (n) => ({ "model.dmn": decisionTable(n) }),
    isRight: (report) =>
      findingsOf(report)
        .map(({ rule }) => rule)
        .join() === "decision-gap",
  },
];

export function scaling({ rounds, rows = "" }) {
  table("What grows", "Sizes", "Result", "Small", "Large", "Growth", "Target", "Memory");
  for (const { name, sizes, target, flags = [], make, isRight } of ROWS) {
    if (!new RegExp(rows, "i").test(name)) continue;
    const commands = sizes.map((size) => {
      const files = make(size);
      const cwd = folderWith(files);
      // A fix changes its file, so each run starts from the faulty one again.
      const prepare = () => {
        if (flags.includes("--fix"))
          for (const [path, content] of Object.entries(files)) writeFileSync(join(cwd, path), content);
      };
      return { args: [...FLOWPROOF, "--format", "json", ...flags, "."], cwd, prepare };
    });
    const [small, large] = sideBySide(commands, undefined, rounds);
    const measured = commands.map(({ args, cwd, prepare }) => {
      prepare();
      return withPeakMemory(args, cwd);
    });
    const { megabytes } = measured[1];
    row(
      name,
      sizes.join(" and "),
      judged(
        "as expected",
        measured.every(({ stdout }, i) => isRight(JSON.parse(stdout), sizes[i])),
      ),
      ms(small),
      ms(large),
      judged((large / small).toFixed(1), large / small <= target),
      target,
      judged(`${Math.round(megabytes)} MB`, megabytes < MAX_MEGABYTES),
    );
  }
}
