import { Budget } from "../analysis/budget.js";
import { checkSoundness } from "../analysis/soundness/check.js";
import type { Scope } from "../formats/bpmn/model.js";
import { readBpmn } from "../formats/bpmn/read.js";
import { isCompensation, nodesIn, scopesIn } from "../formats/bpmn/structure.js";
import { checkBpmn } from "../checks/check-bpmn.js";
import { contextFor } from "../checks/file-context.js";
import { quote, quoteAll } from "../model/draft.js";
import type { SourceElement, XmlDocument } from "../xml/document.js";
import { lower, type Lowered } from "./lower/lower.js";
import { choose, ConvertError, type SourceNet } from "./source.js";

const CANNOT_FINISH = new Set(["deadlock", "livelock", "lack-of-synchronization"]);
/** A fault that needs a non-interrupting event to overtake itself more often than this is not looked for. */
const MAX_REPEATS = 3;

/** The workflow net of one process. Both are checked, and a note says so if their answers differ. */
export async function netFromBpmn(
  document: XmlDocument,
  maxStates: number,
  wanted?: string,
): Promise<SourceNet> {
  const { processes } = readBpmn(document);
  const { model: process, notes } = choose(processes, "process", ({ nodes }) => nodes.length === 0, wanted);
  refuseGaps(process, document);

  const context = contextFor({ maxStates, data: false });
  const checked = await checkBpmn({ processes, collaborations: [] }, context);
  const { drafts } = checked[processes.indexOf(process)];
  const blamed = new Set(drafts.filter(({ rule }) => CANNOT_FINISH.has(rule)).map(({ at }) => at));
  const holdsFault = ({ element, nodes, flows, owner }: Scope): boolean =>
    [...nodes, ...flows, ...(owner ? [] : [element])].some((part: SourceElement) => blamed.has(part));
  const faulty = new Set(scopesIn(process).filter(holdsFault));
  const isDecided = faulty.size > 0 || drafts.every(({ rule }) => rule !== "inconclusive");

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

function refuseGaps(process: Scope, document: XmlDocument): void {
  const refusal = (at: SourceElement, message: string): ConvertError =>
    new ConvertError(`Line ${document.positionAt(at.start).line}: ${message}`);
  for (const { broken, unsupported } of scopesIn(process)) {
    if (broken.length > 0) throw refusal(broken[0].at, broken[0].message);
    if (unsupported.length > 0)
      throw refusal(unsupported[0], `${quote(unsupported[0])} has no known meaning.`);
  }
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
