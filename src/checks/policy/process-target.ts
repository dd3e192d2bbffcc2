import { atomsOf, type Formula } from "./analysis/formula.js";
import { NO_STEP } from "./analysis/subject.js";
import { thrownBy } from "../../formats/bpmn/catching.js";
import { formDomainsOf, writerOf } from "../data/bpmn/variables.js";
import { readConditions, type Conditions } from "../data/bpmn/conditions.js";
import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { isBorder, stepsOfProcess, type SteppedProcess } from "../../formats/bpmn/steps.js";
import { isCompensation, isGateway, nodesIn, scopesIn } from "../../formats/bpmn/structure.js";
import { bpmnTrace } from "../../formats/bpmn/trace.js";
import type { VariableDomain } from "../../model/settings.js";
import { namesOf, type Guard } from "../../expr/guard.js";
import { inferVariables } from "../../expr/types.js";
import type { Net } from "../../net/net.js";
import type { SourceElement } from "../../xml/document.js";
import type { Vocabulary } from "./names.js";
import { dataOf, decidesItself } from "./process-data.js";
import type { Target, View } from "./target.js";

export function processTarget(
  process: Scope,
  isSound: boolean,
  configured: ReadonlyMap<string, VariableDomain>,
): Target {
  const { guards } = readConditions(process, configured);
  const declared = new Map([...formDomainsOf(process), ...configured]);
  return new ProcessTarget(process, isSound, { guards, declared });
}

class ProcessTarget implements Target {
  readonly element: SourceElement;
  readonly vocabulary: Vocabulary;
  readonly border: ReadonlySet<number>;
  readonly isUnderstood: boolean;
  readonly outsideTheFlow: ReadonlySet<SourceElement>;
  private readonly numbers: ReadonlyMap<FlowNode, number>;
  private readonly flat: SteppedProcess;

  constructor(
    private readonly process: Scope,
    private readonly isSound: boolean,
    private readonly conditions: Pick<Conditions, "guards" | "declared">,
  ) {
    const nodes = nodesIn(process);
    const steps = nodes.filter((node) => !isGateway(node));
    const read = [...conditions.guards.values()].flatMap((guard) => namesOf(guard));
    this.element = process.element;
    this.numbers = new Map(steps.map((node, index) => [node, index]));
    this.border = new Set([...steps.keys()].filter((index) => isBorder(steps[index])));
    this.isUnderstood = scopesIn(process).every(
      ({ broken, unsupported }) => broken.length + unsupported.length === 0,
    );
    this.outsideTheFlow = new Set(nodes.filter(isCompensation).flatMap((node) => [node, ...insideOf(node)]));
    this.flat = this.translated(() => true);
    this.vocabulary = {
      steps,
      // Labels such as "yes" are too common on flows to name one.
      places: this.flat.spots.map((spot) =>
        spot.kind === "flow" ? { ...spot.flow, label: undefined } : undefined,
      ),
      routing: nodes.filter(isGateway),
      variables: new Set([...read, ...conditions.declared.keys()]),
    };
  }

  mistyped(comparisons: readonly Guard[]): ReadonlySet<string> {
    const { guards, declared } = this.conditions;
    return inferVariables([...guards.values(), ...comparisons], declared).clashing;
  }

  view(comparisons: readonly Guard[]): View {
    return this.viewOf(this.flat, this.guardsOn(comparisons), comparisons);
  }

  strictView(comparisons: readonly Guard[]): View | undefined {
    const { guards } = this.conditions;
    return guards.size > this.guardsOn(comparisons).size
      ? this.viewOf(this.flat, guards, comparisons)
      : undefined;
  }

  /** A sound sub-process that throws nothing always completes, and nothing else of it shows outside. */
  coarseView(formula: Formula, comparisons: readonly Guard[]): View | undefined {
    const atoms = atomsOf(formula);
    const isFlat = this.process.nodes.every(({ body }) => !body);
    if (isFlat || !this.isSound || atoms.some(({ kind }) => kind === "place")) return undefined;
    const guards = this.guardsOn(comparisons);
    const variables = [...guards.values(), ...comparisons].flatMap((guard) => namesOf(guard));
    const matters = (node: FlowNode): boolean =>
      atoms.some((atom) => atom.kind === "step" && atom.steps.has(this.numbers.get(node) ?? NO_STEP)) ||
      thrownBy(node) !== undefined ||
      node.outgoing.some((flow) => guards.has(flow)) ||
      (variables.length > 0 && variables.some(writerOf(node)));
    const coarse = this.translated((node) => node.isEventSubProcess || insideOf(node).some(matters));
    const isSmaller = coarse.net.transitions.length < this.flat.net.transitions.length;
    return isSmaller ? this.viewOf(coarse, guards, comparisons) : undefined;
  }

  private translated(inline: (subProcess: FlowNode) => boolean): SteppedProcess {
    const lingers = (node: FlowNode): boolean => decidesItself(node, this.conditions.guards);
    const stepped = stepsOfProcess(this.process, { inline, lingers });
    return this.isSound ? stepped : { ...stepped, net: withRoomForMore(stepped.net) };
  }

  /** The conditions of the nodes that test a variable of the comparisons. */
  private guardsOn(comparisons: readonly Guard[]): Conditions["guards"] {
    const observed = new Set(comparisons.flatMap((guard) => namesOf(guard)));
    const all = [...this.conditions.guards];
    const testing = all.filter(([, guard]) => namesOf(guard).some((name) => observed.has(name)));
    const deciders = new Set(testing.map(([flow]) => flow.source));
    return new Map(all.filter(([flow]) => deciders.has(flow.source)));
  }

  private viewOf(stepped: SteppedProcess, guards: Conditions["guards"], comparisons: readonly Guard[]): View {
    const hasData = guards.size + comparisons.length > 0;
    return {
      subject: {
        net: stepped.net,
        steps: stepped.steps.map((node) => (node && this.numbers.get(node)) ?? NO_STEP),
        border: this.border,
        data: hasData ? dataOf(stepped, { ...this.conditions, guards }, comparisons) : undefined,
      },
      traceOf: (run) => bpmnTrace(stepped, run),
    };
  }
}

function insideOf({ body }: FlowNode): FlowNode[] {
  return body ? nodesIn(body) : [];
}

/** An engine carries on when a flow gets a second token, and what it then does can break a policy. */
function withRoomForMore(net: Net): Net {
  return { ...net, places: net.places.map((place) => ({ ...place, holds: "many" })) };
}
