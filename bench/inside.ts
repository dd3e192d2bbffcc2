// What the benchmark needs from inside the analysis. It is bundled and run as a process of its own.
import { readFileSync } from "node:fs";
import { Budget, DEFAULT_MAX_STATES } from "../src/analysis/budget.js";
import { decideGeneralized } from "../src/analysis/generalized/decide.js";
import { FaultSearch } from "../src/analysis/soundness/fault-search.js";
import { messagesOf } from "../src/checks/collaboration/messages.js";
import { readBpmn } from "../src/formats/bpmn/read.js";
import { translatePools } from "../src/formats/bpmn/translate/pools.js";
import { translate } from "../src/formats/bpmn/translate/translate.js";
import { checkNet } from "../src/checks/soundness/check-net.js";
import { contextFor } from "../src/checks/file-context.js";
import { tuneForManyFiles } from "../src/runner/tuning.js";
import type { Net } from "../src/net/net.js";
import { readPnml } from "../src/formats/pnml/read.js";
import { formatOf } from "../src/xml/format.js";
import { readXml } from "../src/xml/read.js";

function netsOf(file: string): Net[] {
  const document = readXml(readFileSync(file));
  if (formatOf(document) === "pnml") return readPnml(document).map(({ net }) => net);
  const { processes, collaborations } = readBpmn(document);
  const together = collaborations.map((each) =>
    translatePools(processes, messagesOf(each, "once"), new Set(), {}),
  );
  return [...processes.map((process) => translate(process)), ...together].map(({ net }) => net);
}

const modes: Record<string, (files: string[]) => unknown> = {
  /** The search alone: no reduction, no composition, no stubborn sets. */
  plain: (files) =>
    files
      .flatMap(netsOf)
      .map((net) => new FaultSearch(net, new Budget(DEFAULT_MAX_STATES), false).finish().verdict),

  /** Milliseconds for reading the files into nets, and for checking them. */
  async phases(files) {
    tuneForManyFiles();
    const spent = { reading: 0, analysis: 0 };
    for (const file of files) {
      const start = performance.now();
      const models = readPnml(readXml(readFileSync(file)));
      const read = performance.now();
      for (const model of models) await checkNet(model, contextFor({}));
      spent.reading += read - start;
      spent.analysis += performance.now() - read;
    }
    return spent;
  },

  generalized: (files) =>
    files.flatMap(netsOf).map((net) => {
      const start = performance.now();
      const { verdict } = decideGeneralized(net, new Budget(DEFAULT_MAX_STATES));
      return {
        verdict,
        milliseconds: performance.now() - start,
        places: net.places.length,
        transitions: net.transitions.length,
      };
    }),
};

const [mode, ...files] = process.argv.slice(2);
console.log(JSON.stringify(await modes[mode](files)));
