import { originalOf, type UnfollowedCall } from "../../../formats/bpmn/inline.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { nodesIn } from "../../../formats/bpmn/structure.js";
import { quote, quoteAll } from "../../../model/draft.js";
import { childNamed, flagOf } from "../../../xml/elements.js";
import { Budget } from "../../../analysis/budget.js";
import { lower } from "../analysis/ctl-core.js";
import { noticesUnnamedSteps } from "../analysis/linear.js";
import type { Question } from "../target.js";
import { roundsOfActivity } from "./rounds.js";
import { handlersRunBy, isSpawned, restartedPools, withOwners, type Case } from "./case.js";

const STATES_FOR_AN_AUTOMATON = 20_000;

// Each sentence here completes "It is assumed that …".

/** Where the net runs the named steps less freely than an engine does. */
export function structuralAssumptions(
  subject: Case,
  named: readonly FlowNode[],
  question: Question,
): string[] {
  const { logic, formula, comparisons } = question;
  const seesNeighbours = (): boolean =>
    logic === "ctl"
      ? lower(formula).countsSteps
      : noticesUnnamedSteps(formula, new Budget(STATES_FOR_AN_AUTOMATON));
  const around = [...new Set(named.flatMap(withOwners))];
  // One step can meet itself in another instance, if the policy speaks of neighbours or of data.
  const couldMix = (node: FlowNode): boolean => {
    const inside = named.filter((step) => step !== node && withOwners(step).includes(node)).length;
    return inside > 1 || (inside === 1 && (comparisons.length > 0 || seesNeighbours()));
  };
  const concurrent = around.filter(
    (node) => (node.repeats === "parallel" || isSpawned(node)) && couldMix(node),
  );
  const serial = [...concurrent, ...[...restartedPools(subject)].map(({ element }) => element)];
  const skippable = around.filter(mayRunNever);
  const sketched = subject.messages.flatMap(({ target, isSketch }) => (isSketch ? target : []));
  const compensates =
    subject.nodes.some((node) => handlersRunBy(subject, node).length > 0) && seesNeighbours();
  return [
    ...(compensates ? ["a compensation handler does not count as a step"] : []),
    ...(sketched.length > 0
      ? [`no message reaches ${quoteAll(sketched, "or")} before a step that sends it has begun`]
      : []),
    ...(serial.length > 0 ? [`instances of ${quoteAll(serial, "or")} do not overlap`] : []),
    ...(skippable.length > 0
      ? [`${quoteAll(skippable)} ${skippable.length > 1 ? "run" : "runs"} at least once`]
      : []),
  ];
}

function mayRunNever(node: FlowNode): boolean {
  const { repeats, xml } = node;
  if (repeats === "loop")
    return flagOf(childNamed(xml, "standardLoopCharacteristics")?.attributes.testBefore) === true;
  const count =
    childNamed(childNamed(xml, "multiInstanceLoopCharacteristics"), "loopCardinality")?.text ?? "";
  return repeats !== undefined && !roundsOfActivity(node) && !/^\s*[1-9]\d*\s*$/.test(count);
}

const WHY_UNFOLLOWED: Record<UnfollowedCall["reason"], string> = {
  unresolved: "whose process was not found",
  recursive: "which calls a process that is already running",
  broken: "whose process has a broken reference or an unsupported element",
  "too large": "whose process is too large or too deep to follow",
};

/** The calls that were not followed, though a step of the policy may lie in them. */
export function blindCalls(
  { unfollowed }: Case,
  named: readonly FlowNode[],
  lacksName: boolean,
): UnfollowedCall[] {
  const originals = new Set(named.map(originalOf));
  const mayHide = ({ reason, callee }: UnfollowedCall): boolean => {
    if (!callee || reason === "too large") return lacksName || reason === "too large";
    const nodes = nodesIn(callee.process);
    const isBelow =
      reason === "recursive" &&
      named.some((step) => withOwners(step).some((node) => nodes.includes(originalOf(node))));
    return isBelow || nodes.some((node) => originals.has(node)) || (lacksName && reason === "broken");
  };
  return unfollowed.filter(mayHide);
}

/** A plain task does not wait for a message, though the drawing may mean it to. */
export function unheededMessages({ unheeding }: Case, visited: readonly unknown[]): string[] {
  const early = unheeding.filter((node) => visited.includes(node));
  return early.length > 0
    ? [
        `the message to ${quoteAll(early, "or")} is not waited for, as only a receive task or a message event waits`,
      ]
    : [];
}

export function nothingHiddenIn(calls: readonly UnfollowedCall[]): string[] {
  const [first] = calls as Partial<UnfollowedCall[]>;
  if (!first) return [];
  const others = new Set(calls.map(({ call }) => originalOf(call))).size - 1;
  const more = others > 0 ? `, or in ${others} other such ${others > 1 ? "calls" : "call"}` : "";
  return [`none of its steps happens in ${quote(first.call)}, ${WHY_UNFOLLOWED[first.reason]}${more}`];
}
