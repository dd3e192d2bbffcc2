import { Budget } from "../../analysis/budget.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { isGateway, scopesIn } from "../../formats/bpmn/structure.js";
import { translate } from "../../formats/bpmn/translate/translate.js";
import type { Net } from "../../net/net.js";
import type { SourceElement } from "../../xml/document.js";
import { Draft, isOrdinary, netOf, type DraftPlace, type Step } from "./draft.js";
import { addPlainSink, addSink } from "./ending.js";
import { addUnreachedNodes, allowNoInterruption, stopAtTwoTokens } from "./faults.js";
import { lowerBlockJoins, lowerOtherJoins } from "./joins.js";
import { pruneByCheck, pruneBySearch, pruneByStructure, type Survey } from "./prune.js";
import { limitRepetition } from "./repetition.js";
import { lowerSubProcess } from "./scopes.js";
import { lowerSplits } from "./splits.js";

/** These searches only make the net smaller, and a wide process exhausts any budget, so they give up early. */
const PRUNING_SHARE = 0.2;

export interface LoweringOptions {
  /** The scopes in which a case cannot always finish. */
  readonly faulty: ReadonlySet<Scope>;
  /** How many tokens a non-interrupting event may send to one place before it waits. */
  readonly repeats: number;
  readonly maxStates: number;
}

export interface Lowered {
  readonly net: Net;
  /** The sources of the transitions that stand for no task or event. */
  readonly silent: ReadonlySet<SourceElement>;
  /** The nodes that have an inhibitor or reset arc. */
  readonly special: readonly FlowNode[];
  /** The nodes that wait before they send more tokens. */
  readonly limited: readonly FlowNode[];
  /** The inclusive joins that can wait longer than the standard's. */
  readonly widened: readonly FlowNode[];
  /** Whether it has steps that only keep a fault of the diagram from being hidden. */
  readonly exposesFault: boolean;
}

/** The net of a process, with one source, one sink and only plain, inhibitor and reset arcs. */
export function lower(process: Scope, { faulty, repeats, maxStates }: LoweringOptions): Lowered {
  const draft = new Draft(process, translate(process, { inline: () => true }));
  const innermostFirst = scopesIn(process).reverse();
  const search = (): Survey => pruneBySearch(draft, new Budget(maxStates * PRUNING_SHARE));

  const deciding = lowerSplits(draft);
  const undisturbed = innermostFirst.filter(
    (scope) => faulty.has(scope) && allowNoInterruption(draft, scope),
  );
  for (const scope of innermostFirst) {
    lowerBlockJoins(draft, scope);
    lowerSubProcess(draft, scope);
  }
  const widened = lowerOtherJoins(draft, deciding);
  const limited = limitRepetition(draft, repeats);
  pruneByStructure(draft);

  // Free-choice nets need no search. In the others it can free a sub-process of its last inhibitor arcs.
  let sink = addPlainSink(draft);
  let overfull: DraftPlace | undefined;
  if (!sink) {
    const { endsAlone = false } = search();
    for (const scope of innermostFirst) lowerSubProcess(draft, scope);
    pruneByStructure(draft);
    sink = addPlainSink(draft) ?? addSink(draft, endsAlone);
    const survey = search();
    const isSettled = survey.overfull !== undefined || survey.endsAlone !== undefined;
    overfull = isSettled ? survey.overfull : pruneByCheck(draft, sink, new Budget(maxStates));
    if (overfull) stopAtTwoTokens(draft, overfull);
  }
  addUnreachedNodes(draft, sink);
  return {
    ...named(draft, sink),
    special: nodesOf(draft.remainingTransitions().filter((step) => !isOrdinary(step))),
    limited: nodesOf(limited.filter((step) => !step.removed && step.inhibit.size > 0)),
    widened: nodesOf(widened),
    exposesFault: undisturbed.length > 0 || overfull !== undefined,
  };
}

function nodesOf(steps: readonly Step[]): FlowNode[] {
  return [...new Set(steps.flatMap(({ move }) => move?.node ?? []))];
}

function named(draft: Draft, sink: DraftPlace): Pick<Lowered, "net" | "silent"> {
  const { start } = draft;
  const isUsed = ({ producers, consumers }: DraftPlace): boolean => producers.size + consumers.size > 0;
  const inner = draft.remainingPlaces().filter((place) => place !== start && place !== sink && isUsed(place));
  const places = [start, ...inner, sink];
  const steps = draft.remainingTransitions();
  const net = netOf(places, steps, start, { kind: "markings", markings: [[places.length - 1, 1]] });
  const element = (id: string, label?: string): SourceElement => ({ id, label, start: 0, end: 0 });
  const silent = new Set<SourceElement>();
  const transitions = net.transitions.map((transition, index) => {
    const { move } = steps[index];
    if (!move) return transition;
    const { node, phase } = move;
    const source = element(phase === "complete" ? node.id : `${node.id}_${phase}`, node.label);
    // The steps inside a sub-process stand for it, and an event without a label says nothing.
    const isTask = node.kind === "task" || node.kind === "callActivity" || node.body?.nodes.length === 0;
    const isEvent = !node.body && !isGateway(node) && node.label !== undefined;
    if (phase !== "complete" || !(isTask || isEvent)) silent.add(source);
    return { ...transition, source };
  });
  const sourceOf = (place: DraftPlace): SourceElement =>
    place === start ? element("source") : place === sink ? element("sink") : element(place.id, place.label);
  return {
    net: { ...net, places: places.map((place) => ({ source: sourceOf(place) })), transitions },
    silent,
  };
}
