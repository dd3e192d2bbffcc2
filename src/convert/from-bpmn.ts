import { Budget } from "../analysis/budget.js";
import { checkSoundness } from "../analysis/soundness/check.js";
import type { Scope } from "../formats/bpmn/model.js";
import { isCompensation, nodesIn, scopesIn } from "../formats/bpmn/structure.js";
import { contextFor } from "../checks/file-context.js";
import { quoteAll } from "../model/draft.js";
import type { SourceElement } from "../xml/document.js";
import { lower, type Lowered } from "./lower/lower.js";
import { refusalOf, choose, type SourceNet } from "./source.js";
import { INCONCLUSIVE } from "../checks/soundness/rules/inconclusive.js";
import { obstacleIn } from "../formats/bpmn/behaviour.js";
import { isProcess, type BpmnFile } from "../formats/bpmn/index.js";
import { runChecks } from "../checks/check-file.js";
import { SOUNDNESS } from "../checks/soundness/index.js";
import { DEAD_ELEMENT } from "../checks/soundness/rules/dead-element.js";
import { resultOf } from "../model/check.js";

/** A fault that needs a non-interrupting event to overtake itself more often than this is not looked for. */
const MAX_REPEATS = 3;

/** The workflow net of one process. Both are checked, and a note says so if their answers differ. */
export function netFromBpmn(file: BpmnFile, maxStates: number, wanted?: string): SourceNet {
  const { model, notes } = choose(
    file.models.filter(isProcess),
    "process",
    ({ process }) => process.nodes.length === 0,
    wanted,
  );
  const { process } = model;
  const obstacle = obstacleIn(process);
  if (obstacle) throw refusalOf(obstacle, file.document);

  const { drafts } = resultOf(runChecks(file, contextFor({ maxStates }), [SOUNDNESS]), model);
  const blamed = new Set(
    drafts.filter(({ rule }) => rule.bearsOnVerdict && rule !== DEAD_ELEMENT).map(({ at }) => at),
  );
  const holdsFault = ({ element, nodes, flows, owner }: Scope): boolean =>
    [...nodes, ...flows, ...(owner ? [] : [element])].some((part: SourceElement) => blamed.has(part));
  const faulty = new Set(scopesIn(process).filter(holdsFault));
  const isDecided = faulty.size > 0 || drafts.every(({ rule }) => rule !== INCONCLUSIVE);

  let lowered: Lowered;
  let differs: boolean;
  let repeats = 0;
  do {
    lowered = lower(process, { faulty, repeats: ++repeats, maxStates });
    const verdict = isDecided
      ? checkSoundness(lowered.net, new Budget(maxStates)).outcome.verdict
      : "unknown";
    differs = verdict !== "unknown" && (verdict === "finishes") !== (faulty.size === 0);
  } while (differs && lowered.limited.length > 0 && repeats < MAX_REPEATS);

  if (differs) {
    notes.push(
      faulty.size > 0
        ? "The process has a fault that the net does not show: every case of the net can finish."
        : "Every case of the process can finish, but not every case of the net. Trust the check of the process.",
    );
  }
  const special = lowered.special.length > 0 ? quoteAll(lowered.special) : "the end of the case";
  return {
    ...lowered,
    element: process.element,
    special,
    notes: [...notes, ...departures(process, lowered)],
  };
}

/** Where the net does not behave as the diagram does. */
function departures(process: Scope, { limited, widened, exposesFault }: Lowered): string[] {
  const nodes = nodesIn(process);
  const lists: [readonly SourceElement[], string][] = [
    [limited, "To keep the net bounded, these wait for the tokens that they sent before"],
    [widened, "These wide inclusive joins can wait longer than in BPMN"],
    [nodes.filter(({ kind }) => kind === "complex"), "Complex gateways are read as inclusive"],
    [nodes.filter(isCompensation), "Compensation is left out"],
  ];
  return [
    ...lists.filter(([list]) => list.length > 0).map(([list, remark]) => `${remark}: ${quoteAll(list)}.`),
    ...(exposesFault
      ? ["The process has a fault, and the net has silent steps that keep it from being hidden."]
      : []),
  ];
}
