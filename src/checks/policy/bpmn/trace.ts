import type { FlowNode } from "../../../formats/bpmn/model.js";
import { isActivity } from "../../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../../formats/bpmn/trace.js";
import type { Spot, Translation } from "../../../formats/bpmn/translate/translation.js";
import { quote } from "../../../model/draft.js";
import type { Run } from "../../../net/net.js";
import { replay, type DraftStep } from "../../../net/trace.js";
import { sourceOfError, throwerAt } from "./errors.js";

/** A policy counts a task as it completes, so a run says which of those that it shows did not. */
export function caseTrace(
  translation: Translation,
  run: Run,
  isDrawnOut: (node: FlowNode) => boolean,
): DraftStep[] {
  const trace = bpmnTrace(translation, run);
  for (const [position, note] of notesOf(translation, run, isDrawnOut)) {
    const index = bpmnTrace(translation, run.slice(0, position + 1)).length - 1;
    trace[index] = { ...trace[index], note: [trace[index].note ?? [], note].flat().join(", "), quiet: false };
  }
  return trace;
}

/** By position in the run. */
function notesOf(
  translation: Translation,
  run: Run,
  isDrawnOut: (node: FlowNode) => boolean,
): Map<number, string> {
  const { net, moves, spots } = translation;
  const notes = new Map<number, string>();
  let running: { node: FlowNode; position: number }[] = [];
  for (const [position, { firing, taken }] of replay(net, run).entries()) {
    const move = moves[firing.transition];
    if (!move) continue;
    const { node, phase } = move;
    const source = sourceOfError(translation, firing.transition);
    const thrower = source && taken.map((place) => throwerAt(spots[place], isDrawnOut)).find(Boolean);
    if (source && thrower !== source)
      notes.set(position, `assuming that ${thrower ? quote(thrower) : "a listener"} throws`);
    if (phase === "throw" && move.thrown) notes.set(position, `ends at ${quote(move.thrown.event)}`);
    const own = phase === "enter" ? -1 : running.findIndex((entry) => entry.node === node);
    if (own >= 0) running.splice(own, 1);
    const { aborts, reset = [], produce } = net.transitions[firing.transition];
    const emptied = [...taken, ...reset].filter((place) => !produce.some((arc) => arc.place === place));
    const left = new Set(emptied.flatMap((place) => holderOf(spots[place], reset.includes(place)) ?? []));
    // A terminate event ends its own scope, which then completes.
    const isTerminated = (activity: FlowNode): boolean => activity === node.parent.owner && !move.thrown;
    const isInterrupted = (entry: (typeof running)[number]): boolean =>
      aborts === true || (entry.node !== node && left.has(entry.node) && !isTerminated(entry.node));
    for (const entry of running.filter(isInterrupted))
      notes.set(
        entry.position,
        entry.node === thrower ? "interrupted: assumed to throw an error" : "interrupted",
      );
    running = running.filter((entry) => !isInterrupted(entry));
    if (phase === "enter" && isActivity(node) && !node.isEventSubProcess) running.push({ node, position });
  }
  for (const { node, position } of running)
    if (!isDrawnOut(node) && position < run.length - 1) notes.set(position, "not finished yet");
  return notes;
}

/** The activity that no longer runs once this place is emptied. */
function holderOf(spot: Spot, isReset: boolean): FlowNode | undefined {
  if (spot.kind === "inside") return spot.node;
  return isReset && spot.kind === "scope" && spot.state === "done" ? spot.scope.owner : undefined;
}
