import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import { isCompensation, isGateway, startsOf } from "../../../formats/bpmn/structure.js";
import { quote, quoteAll } from "../../../model/draft.js";
import { both, type Pair } from "../analysis/labelled-net.js";
import { inWords } from "../properties/vocabulary.js";
import type { Change } from "../rules/behavior-change.js";
import type { ElementPairs } from "./elements.js";
import { firstStepsAt, isStep, stepsAfter } from "./steps.js";

/** Steps that only one version has. The one sequence that is shown need not have them all. */
export function loneSteps(
  processes: Pair<Scope>,
  elements: ElementPairs,
  wanted: (step: FlowNode) => boolean,
): Change[] {
  const copies = new Set(elements.copies.flat());
  return elements.nodes.rest.flatMap((nodes, side) =>
    nodes
      .filter((node) => isStep(node) && !copies.has(node) && wanted(node))
      .map((step): Change => {
        const place = side === 1 ? { at: step } : { at: processes[1].element, was: step };
        return { kind: "step", ...place, step, isNew: side === 1 };
      }),
  );
}

export function isInCompensation(node: FlowNode): boolean {
  for (let at: FlowNode | undefined = node; at; at = at.parent.owner) if (isCompensation(at)) return true;
  return false;
}

/** Compares what follows each step in the diagram, for the parts that the sequences of finished cases do not show. */
export function rewired(
  processes: Pair<Scope>,
  elements: ElementPairs,
  wanted: (step: FlowNode) => boolean,
): Change[] {
  const changes: Change[] = [];
  const compare = (pair: Pair<FlowNode | Scope["element"]>, name: string, steps: Pair<FlowNode[]>): void => {
    if (elements.keyOf(steps[0]) === elements.keyOf(steps[1])) return;
    const values = both(steps, (list) => quoteAll(list) || "nothing");
    changes.push({ kind: "successor", at: pair[1], was: pair[0], of: name, values });
  };
  const starts = both(processes, (process) => startsOf(process).flat());
  if (starts[1].some(wanted))
    compare(
      both(processes, ({ element }) => element),
      "the start",
      both(starts, firstStepsAt),
    );
  for (const pair of [...elements.nodes.pairs, ...elements.copies].filter(([, node]) => wanted(node))) {
    const [was, at] = pair;
    if (isStep(at)) compare(pair, quote(at), both(pair, stepsAfter));
    const forksOrJoins = Math.max(at.incoming.length, at.outgoing.length) > 1;
    if (isGateway(at) && forksOrJoins && was.kind !== at.kind) {
      const values = both(pair, ({ xml }) => inWords(xml.name));
      changes.push({ kind: "setting", at, was, of: quote(at), name: "gateway type", values });
    }
    if (was.host && at.host && elements.twinOf(was.host) !== at.host) {
      const values = both([was.host, at.host], (host) => host.label ?? host.id);
      changes.push({ kind: "setting", at, was, of: quote(at), name: "activity", values });
    }
  }
  return changes;
}
