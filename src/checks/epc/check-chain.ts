import { Budget } from "../../analysis/budget.js";
import type { ChainModel } from "../../formats/epc/index.js";
import { isConnector, startsOf, targetsOf, type Chain, type ChainNode } from "../../formats/epc/model.js";
import { tryStartSet } from "../../formats/epc/trial.js";
import { reportOf, type Checking } from "../../model/check.js";
import { counted } from "../../model/counts.js";
import { quote, type CheckedModel } from "../../model/draft.js";
import { firstOfRegions, reachable } from "../../net/graph.js";
import { brokenReference } from "../soundness/rules/broken-reference.js";
import { undecided } from "../soundness/rules/inconclusive.js";
import { verdictOf } from "../soundness/verdict.js";
import { searchStartSets, type StartSearch } from "./start-sets.js";
import { faultDrafts, unconnectedNode, unreachedNode } from "./words.js";

export function checkChain(model: ChainModel, { context, coverage }: Checking): CheckedModel {
  const { chain } = model;
  const { element, nodes, broken, startSets } = chain;
  if (broken.length > 0)
    return { report: reportOf(element, "process", "unknown"), drafts: broken.map(brokenReference) };

  const budget = new Budget(context.maxStates);
  const { failures, isUndecided, trials } = startSets
    ? tryConfigured(chain, budget)
    : searchStartSets(chain, budget);
  // A token of a good set gets past every join that it meets, so whatever a path reaches can run.
  const reached = reachable(startSets?.flat() ?? startsOf(chain), targetsOf);
  const isAlone = ({ incoming, outgoing }: ChainNode): boolean => incoming.length + outgoing.length === 0;
  const dead = firstOfRegions(
    nodes.filter((node) => !reached.has(node) && !isAlone(node)),
    targetsOf,
  );

  const outcome = failures.length > 0 ? "faulty" : isUndecided ? "unknown" : "finishes";
  const report = reportOf(element, "process", verdictOf(outcome, dead.length > 0));
  if (context.verbose)
    report.method = [
      `${counted(startsOf(chain).length, "start event")}; ${counted(trials, "set")} of them checked`,
    ];
  for (const at of nodes.filter(
    (node) => !isConnector(node) && Math.max(node.incoming.length, node.outgoing.length) > 1,
  ))
    coverage.push({
      model,
      kind: "notChecked",
      at,
      text: `${quote(at)} has several arcs and no connector. It is taken to merge like XOR and to split like AND.`,
    });
  if (isUndecided && outcome === "faulty")
    coverage.push({
      model,
      kind: "notChecked",
      at: element,
      text: `${quote(element)} may have more faults: the search for sets of start events used up its budget.`,
    });
  const drafts = [
    ...faultDrafts(chain, failures),
    ...dead.map(unreachedNode),
    ...nodes.filter(isAlone).map(unconnectedNode),
    ...(outcome === "unknown" ? [undecided(element, "budget", context.maxStates)] : []),
  ];
  return { report, drafts };
}

function tryConfigured({ nodes, startSets = [] }: Chain, budget: Budget): StartSearch {
  const trials = startSets.map((set) => tryStartSet(nodes, set, budget));
  return {
    failures: trials.filter(({ outcome }) => outcome === "faulty").map((trial) => ({ starts: [], trial })),
    isUndecided: trials.some(({ outcome }) => outcome === "unknown"),
    trials: trials.length,
  };
}
