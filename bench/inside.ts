// What the benchmark needs from inside the analysis. It is bundled and run as a process of its own.
import { readFileSync } from "node:fs";
import { Budget, DEFAULT_MAX_STATES } from "../src/analysis/budget.js";
import { decideGeneralized } from "../src/analysis/generalized/decide.js";
import { FaultSearch } from "../src/analysis/soundness/fault-search.js";
import { messagesOf } from "../src/checks/collaboration/messages.js";
import { readBpmn } from "../src/formats/bpmn/read.js";
import { translatePools } from "../src/formats/bpmn/translate/pools.js";
import { translate } from "../src/formats/bpmn/translate/translate.js";
import { formatOf } from "../src/formats/index.js";
import type { Net } from "../src/net/net.js";
import { readPnml } from "../src/formats/pnml/read.js";
import { readXml } from "../src/xml/read.js";

function netsOf(file: string): Net[] {
  const document = readXml(readFileSync(file));
  if (formatOf(document).id === "pnml") return readPnml(document).map(({ net }) => net);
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
console.log(JSON.stringify(modes[mode](files)));
