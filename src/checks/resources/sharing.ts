import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { stepsOfProcess } from "../../formats/bpmn/steps.js";
import { isGateway, nodesIn } from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import { netTrace, placeOf, transitionOf } from "../../formats/pnml/trace.js";
import { ConfigError, type ConfigText } from "../../model/settings.js";
import { adjacencyOf, specialArcsOf } from "../../net/graph.js";
import { arcsOf, markingOf, tokensOn } from "../../net/marking.js";
import type { Arc, Marking, Net, Run } from "../../net/net.js";
import type { DraftStep } from "../../net/trace.js";
import { didYouMean } from "../../util/nearest.js";
import type { SourceElement } from "../../xml/document.js";
import { nameOf } from "../../xml/elements.js";
import { stepsNamed } from "../data/tasks.js";
import type { ResourceNet } from "./one-case.js";
import type { ResourceSetting } from "./settings.js";

/** A model whose cases share resources, with the way back to its file. */
export interface Sharing extends ResourceNet {
  readonly names: readonly string[];
  /** In a net, the ids of the resources. */
  readonly places?: readonly string[];
  /** The steps of which one round was counted, though more would take or give more at once. */
  readonly repeated?: readonly SourceElement[];
  elementOf(transition: number): SourceElement | undefined;
  /** For each firing of one case: its step, unless it only does bookkeeping. */
  stepsOf(run: Run): readonly (DraftStep | undefined)[];
}

/** Throws for a name that is no step of these processes. */
export function refuseUnknownSteps(resources: readonly ResourceSetting[], processes: readonly Scope[]): void {
  const nodes = processes.flatMap(nodesIn);
  const unknown = resources
    .flatMap(({ take, give }) => [...take, ...give])
    .find(({ text }) => stepsNamed(text, nodes).length === 0);
  if (!unknown) return;
  const known = nodes.filter((node) => !isGateway(node)).map(({ id, label }) => label ?? id);
  throw new ConfigError(`Unknown step "${unknown.text}".${didYouMean(unknown.text, known)}`, unknown.at);
}

/** A step takes its units as it starts, and gives them as it completes. Undefined when no step uses a resource. */
export function sharingOfProcess(
  process: Scope,
  configured: readonly ResourceSetting[],
): Sharing | undefined {
  const nodes = nodesIn(process);
  const named = (names: readonly ConfigText[]): FlowNode[] =>
    names.flatMap(({ text }) => stepsNamed(text, nodes));
  const resources = configured
    .map((resource) => ({ ...resource, takers: named(resource.take), givers: named(resource.give) }))
    .map(({ takers, givers, ...rest }) => ({
      ...rest,
      takers,
      givers: [...givers, ...interruptersOf(takers, givers)],
    }))
    .filter(({ takers, givers }) => takers.length + givers.length > 0);
  if (resources.length === 0) return undefined;
  const translation = stepsOfProcess(process, { repeats: false });
  const { net, moves } = translation;
  const entered = new Set(moves.filter((move) => move?.phase === "enter").map((move) => move?.node));
  const uses = moves.map((move) => {
    if (!move) return undefined;
    const { node, phase } = move;
    const starts = phase === (entered.has(node) ? "enter" : "complete");
    const units = resources.map(({ takers, givers }) => {
      const [taken, given] = [takers, givers].map((steps) => steps.filter((step) => step === node).length);
      // What a task takes and gives itself is free again however the task ends, so it is only needed at the start.
      const own = node.body ? 0 : Math.min(taken, given);
      return {
        take: starts ? taken : 0,
        give: (starts ? own : 0) + (phase === "complete" ? given - own : 0),
      };
    });
    const use = { take: units.map(({ take }) => take), give: units.map(({ give }) => give) };
    return units.some(({ take, give }) => take + give > 0) ? use : undefined;
  });
  return {
    net,
    uses,
    counts: resources.map(({ count }) => count),
    names: resources.map(({ name }) => name.text),
    repeated: [
      ...new Set(
        moves.flatMap((move, index) => (move && uses[index] ? (repeaterOf(move.node, resources) ?? []) : [])),
      ),
    ],
    elementOf: (transition) => moves[transition]?.node,
    stepsOf(run) {
      // A firing that recurs in the run needs an identity for each time.
      const firings = run.map((firing) => ({ ...firing }));
      const steps = new Map(bpmnTrace(translation, firings).map((step) => [step.firing, step]));
      return firings.map((firing) => steps.get(firing));
    },
  };
}

/** A sub-process that holds a unit while it runs also gives it back when a boundary event ends it. */
function interruptersOf(takers: readonly FlowNode[], givers: readonly FlowNode[]): FlowNode[] {
  return givers
    .filter((step) => step.body && takers.includes(step))
    .flatMap(({ boundaries }) => boundaries.filter((event) => event.interrupting && !givers.includes(event)));
}

function repeaterOf(
  step: FlowNode,
  resources: readonly { takers: readonly FlowNode[]; givers: readonly FlowNode[] }[],
): FlowNode | undefined {
  const isBalanced = resources.every(({ takers, givers }) => takers.includes(step) === givers.includes(step));
  if (step.repeats && !isBalanced) return step;
  let around = step.parent.owner;
  while (around && around.repeats !== "parallel") around = around.parent.owner;
  return around;
}

/** The marked places beside the source that transitions take from and give to, and that are full again at the end. */
export function sharingOfNet(whole: Net): Sharing | undefined {
  const { initial, end } = whole;
  if (end.kind !== "markings") return undefined;
  const { producers, consumers } = adjacencyOf(whole);
  const { inhibited, resetters } = specialArcsOf(whole);
  const resources = arcsOf(initial).filter(
    ({ place, weight }) =>
      producers[place].length > 0 &&
      consumers[place].length > 0 &&
      inhibited[place].length + resetters[place].length === 0 &&
      end.markings.every((final) => tokensOn(final, place) === weight),
  );
  if (resources.length === 0 || resources.length === initial.length / 2) return undefined;
  const own = (arcs: readonly Arc[]): Arc[] =>
    arcs.filter(({ place }) => !resources.some((resource) => resource.place === place));
  const ownTokens = (marking: Marking): Marking => markingOf(own(arcsOf(marking)));
  const unitsOf = (arcs: readonly Arc[]): number[] =>
    resources.map(({ place }) => tokensOn(markingOf(arcs), place));
  return {
    net: {
      places: whole.places,
      transitions: whole.transitions.map((each) => ({
        ...each,
        consume: own(each.consume),
        produce: own(each.produce),
      })),
      initial: ownTokens(initial),
      end: { kind: "markings", markings: end.markings.map(ownTokens) },
    },
    uses: whole.transitions.map(({ consume, produce }) => {
      const use = { take: unitsOf(consume), give: unitsOf(produce) };
      return [...use.take, ...use.give].some((units) => units > 0) ? use : undefined;
    }),
    counts: resources.map(({ weight }) => weight),
    names: resources.map(({ place }) => nameOf(placeOf(whole, place))),
    places: resources.map(({ place }) => placeOf(whole, place).id),
    elementOf: (transition) => transitionOf(whole, transition),
    stepsOf: (run) => netTrace(whole, run),
  };
}

/** For a net with one sink that declares no end: a case ends there, with every other marked place as it was. */
export function withResourcesRestored(net: Net): Net | undefined {
  const { initial, end } = net;
  const { producers } = adjacencyOf(net);
  const inner = arcsOf(initial).filter(({ place }) => producers[place].length > 0);
  if (end.kind !== "markings" || inner.length === 0 || inner.length !== initial.length / 2 - 1)
    return undefined;
  return { ...net, end: { kind: "markings", markings: [markingOf([...arcsOf(end.markings[0]), ...inner])] } };
}
