import { atomsOf, mapAtoms, type Formula, type Proposition } from "../analysis/formula.js";
import { NO_STEP } from "../analysis/subject.js";
import { thrownBy } from "../../../formats/bpmn/catching.js";
import type { CallingFile } from "../../../formats/bpmn/inline-callees.js";
import { callsAround, originalOf } from "../../../formats/bpmn/inline.js";
import type { FlowNode, SequenceFlow } from "../../../formats/bpmn/model.js";
import { isBorder } from "../../../formats/bpmn/steps.js";
import { isCompensation, isGateway, processOf, scopesIn } from "../../../formats/bpmn/structure.js";
import type { Move, Translation } from "../../../formats/bpmn/translate/translation.js";
import { namesOf, type Guard } from "../../../expr/guard.js";
import { inferVariables } from "../../../expr/types.js";
import type { DraftStep } from "../../../net/trace.js";
import { cached, memoized } from "../../../util/collections.js";
import type { SourceElement } from "../../../xml/document.js";
import type { Vocabulary } from "../names.js";
import type { Question, Reading, SilentWrite, Target, View } from "../target.js";
import type { Undecided } from "../undecided-policy.js";
import { blindCalls, nothingHiddenIn, structuralAssumptions, unheededMessages } from "./assumptions.js";
import { handlersRunBy, insideOf, isSpawned, withOwners, type Case } from "./case.js";
import { narrowedExits, type ExitsOf } from "../../data/bpmn/narrowed-exits.js";
import { isCountedCycle } from "./cycles.js";
import { CaseData, decidesItself } from "./data.js";
import { doubtsOf, guessesIn } from "./guesses.js";
import { stepsMeantBy } from "./names.js";
import { netOf } from "./net.js";
import { transitionsOwnedBy } from "./owned.js";
import { lanesOf } from "./performers.js";
import { without } from "./refine.js";
import { roundsOfActivity, startsNextRound, withRounds } from "./rounds.js";
import { refinementsOf } from "./triggers.js";
import { caseTrace } from "./trace.js";
import { CaseVariables, type Guards } from "./variables.js";

/**
 * A case of a process or of several pools. Each question gets its own net, in which a call is drawn out only if
 * the question names something in it, or it sets a variable that matters. Any other call is one step.
 */
export class CaseTarget implements Target {
  readonly element: SourceElement;
  readonly vocabulary: Vocabulary;
  readonly border: ReadonlySet<number>;
  readonly isUnderstood: boolean;
  readonly variables: CaseVariables;
  private readonly exits: ExitsOf;
  private readonly steps: readonly FlowNode[];
  private readonly flows: readonly SequenceFlow[];
  private readonly numbers: ReadonlyMap<FlowNode, number>;
  private readonly shownWrites = new Map<string, boolean>();

  constructor(
    readonly subject: Case,
    private readonly isSound: boolean,
    private readonly home: CallingFile & { readonly data?: boolean },
  ) {
    const { nodes, pools } = subject;
    const steps = nodes.filter((node) => !isGateway(node));
    const scopes = pools.flatMap(scopesIn);
    this.element = subject.element;
    this.steps = steps;
    this.exits = home.data ? narrowedExits(home.settings.variables) : () => undefined;
    this.flows = scopes.flatMap(({ flows }) => flows);
    this.variables = new CaseVariables(subject, home);
    this.numbers = new Map(steps.map((node, index) => [node, index]));
    this.border = new Set([...steps.keys()].filter((index) => isBorder(originalOf(steps[index]))));
    this.isUnderstood = scopes.every(({ broken, unsupported }) => broken.length + unsupported.length === 0);
    this.vocabulary = {
      steps,
      // Labels such as "yes" are too common on flows to name one.
      places: this.flows.map((flow) => ({ id: flow.id, start: flow.start, end: flow.end })),
      routing: nodes.filter(isGateway),
      variables: this.variables.names,
      lanes: () => pools.flatMap((pool) => lanesOf(pool)),
      narrow: (found, name) => stepsMeantBy(found as readonly FlowNode[], name),
    };
  }

  mistyped(comparisons: readonly Guard[]): ReadonlySet<string> {
    const { guards, typing, domains } = this.variables;
    return inferVariables([...guards.values(), ...typing, ...comparisons], domains).clashing;
  }

  obstacleTo(question: Question): Undecided | undefined {
    if (variablesOf(question).some((name) => this.variables.isAmbiguous(name))) return "ambiguous";
    return this.namedBy(question).flatMap(withOwners).some(isCompensation) ? "compensation" : undefined;
  }

  silentWrite(step: SourceElement, variable: string): SilentWrite | undefined {
    const node = step as FlowNode;
    const handlers = this.variables.isWithinReach(node, variable) ? handlersRunBy(this.subject, node) : [];
    if (handlers.some((handler) => this.variables.isSetBy(handler, variable))) return "unseen";
    // A task may have written before it was interrupted, and compensation runs while the case waits at its event.
    const agents = [node, ...handlers, ...(node.host && !node.host.body ? [node.host] : [])];
    const isUnseen =
      this.variables.isWithinReach(node, variable) &&
      agents.some((agent) => this.variables.mayWriteUnseen(agent, variable));
    if (!isUnseen && !(node.kind === "task" && isPlain(node) && this.variables.isWithinReach(node, variable)))
      return undefined;
    return this.variables.declared.has(variable) ? "declared" : isUnseen ? "unseen" : "drawn";
  }

  showsWrite(variable: string, step?: SourceElement): boolean {
    const { variables, subject } = this;
    if (step) return variables.declared.has(variable) || variables.writes(step as FlowNode, variable);
    const isShown = (): boolean =>
      variables.declared.has(variable) || subject.nodes.some((node) => variables.writes(node, variable));
    return cached(this.shownWrites, variable, isShown);
  }

  assumptionsOf(question: Question): string[] {
    const named = this.namedBy(question);
    const offered = variablesOf(question).filter((name) => {
      const domain = this.variables.domains.get(name);
      return domain && domain.type !== "boolean" && !this.home.settings.variables.has(name);
    });
    return [
      ...nothingHiddenIn(blindCalls(this.subject, named, lacksName(question))),
      ...structuralAssumptions(this.subject, named, question),
      ...offered.map((name) => `"${name}" has only the values that its form allows`),
    ];
  }

  doubtsAbout(question: Question, trace: readonly DraftStep[]): string[] {
    const calls = blindCalls(this.subject, this.namedBy(question), lacksName(question));
    const visited = trace.map(({ at }) => at);
    const passed = calls.filter(({ call }) => withOwners(call).some((node) => visited.includes(node)));
    return [...nothingHiddenIn(passed), ...unheededMessages(this.subject, visited)];
  }

  view(question: Question, reading: Reading = {}): View {
    return this.viewOf(question, reading, false);
  }

  /** A sound sub-process that throws nothing always completes, and nothing else of it shows outside. */
  coarseView(question: Question): View | undefined {
    const hasSubProcess = this.steps.some(({ body, kind }) => body && kind !== "callActivity");
    if (!hasSubProcess || !this.isSound || atomsOf(question.formula).some(({ kind }) => kind === "place"))
      return undefined;
    return this.viewOf(question, {}, true);
  }

  /** The steps that a question names, and those before the flows that it names. */
  namedBy({ formula, about = [] }: Question): FlowNode[] {
    const named = atomsOf(formula).flatMap((atom) => {
      if (atom.kind === "step") return [...atom.steps].map((step) => this.steps[step % this.steps.length]);
      return atom.kind === "place" ? atom.places.map((place) => this.flows[place].source) : [];
    });
    return [...named, ...(about as readonly FlowNode[])];
  }

  private viewOf(question: Question, reading: Reading, isCoarse: boolean): View {
    const { subject, steps, numbers } = this;
    const named = this.namedBy(question);
    const shown = new Set(named.flatMap((node) => withOwners(node).slice(1)));
    const { open, guards, data, omitsConditions } = this.dataFor(question, reading, shown);
    if (isCoarse) {
      const talkers = subject.messages.flatMap(({ source, target }) => [source, target]);
      const needed = subject.nodes.filter(
        (node) => thrownBy(node) ?? (talkers.includes(node) || decidesItself(node, guards)),
      );
      for (const node of needed.filter((each) => callsAround(each).every((call) => open.has(call))))
        for (const owner of withOwners(node).slice(1)) open.add(owner);
    }
    const isDrawnOut = (node: FlowNode): boolean =>
      node.body !== undefined &&
      (open.has(node) || node.isEventSubProcess || (!isCoarse && node.kind !== "callActivity"));
    const entered = new Set(
      atomsOf(question.formula)
        .flatMap((atom) => (atom.kind === "step" ? [...atom.steps] : []))
        .flatMap((step) => steps[step - steps.length] ?? []),
    );
    const hasInsidePlace = (node: FlowNode): boolean =>
      entered.has(node) || (decidesItself(node, guards) && (!isGateway(node) || data.hasEffect(node)));
    const counted = [...new Set(named.flatMap(withOwners))].filter(
      (node) => roundsOfActivity(node) && !isSpawned(node),
    );
    const hasCounts = counted.length > 0 || subject.nodes.some(isCountedCycle);
    // More rounds than there are can make a CTL formula true.
    const countsCycles = hasCounts && (reading.countsCycles === true || question.logic === "ctl");
    let translation = netOf(subject, this.isSound, {
      inline: isDrawnOut,
      hasInsidePlace,
      countsCycles,
      exits: this.exits,
    });
    if (countsCycles) translation = counted.reduce(withRounds, translation);
    const refinements = refinementsOf(subject, translation, isDrawnOut);
    if (reading.needsCauses) translation = refinements.reduce((net, { apply }) => apply(net), translation);
    const guesses = memoized((net: Translation) =>
      guessesIn(subject, net, variablesOf(question), isDrawnOut),
    );
    if (reading.omitsGuesses) translation = without(translation, new Set(guesses(translation).keys()));

    // The steps of a called process or of another pool count only if the question names one of them.
    const pools = new Set(named.map(({ parent }) => processOf(parent)));
    const isHeard = (node: FlowNode): boolean =>
      callsAround(node).every((call) => shown.has(call)) &&
      (pools.size === 0 || pools.has(processOf(node.parent)));
    const withEntry = new Set(translation.moves.map((move) => move?.phase === "enter" && move.node));
    // A boundary event is reached as it happens, and an activity again for each further round.
    const isReached = ({ node, phase }: Move, index: number): boolean =>
      phase === "enter" ||
      (phase === "complete" && !withEntry.has(node)) ||
      (node.repeats !== "parallel" && startsNextRound(translation, index));
    const stepOf = (move: Move | undefined, index: number): number => {
      const number = move && isHeard(move.node) ? numbers.get(move.node) : undefined;
      if (!move || number === undefined) return NO_STEP;
      if (entered.has(move.node) && isReached(move, index)) return number + steps.length;
      return move.phase === "complete" ? number : NO_STEP;
    };
    const hasData = guards.size + question.comparisons.length > 0;
    return {
      subject: {
        net: translation.net,
        steps: translation.moves.map(stepOf),
        border: new Set([...this.border, ...[...shown].flatMap((node) => numbers.get(node) ?? [])]),
        data: hasData ? data.on(translation, isDrawnOut) : undefined,
      },
      formula: this.withPlacesOf(translation, question.formula),
      causes: refinements.map(({ assumption }) => assumption),
      guessesOf: (run) => doubtsOf(guesses(translation), translation, run),
      omitsConditions,
      omitsCounts: hasCounts && !countsCycles,
      insideOf: (step) => (isDrawnOut(step as FlowNode) ? [] : insideOf(step as FlowNode)),
      ownedBy: (parts) => transitionsOwnedBy(translation, parts),
      traceOf: (run) => caseTrace(translation, run, isDrawnOut),
    };
  }

  /** Draws out whatever sets a variable that matters. The conditions in there may bring in more variables. */
  private dataFor(
    { comparisons }: Question,
    reading: Reading,
    shown: ReadonlySet<FlowNode>,
  ): { open: Set<FlowNode>; guards: Guards; data: CaseData; omitsConditions: boolean } {
    const observed = new Set(comparisons.flatMap((guard) => namesOf(guard)));
    const open = new Set(shown);
    for (;;) {
      const all = [...this.variables.guards].filter(([flow]) =>
        callsAround(flow).every((call) => open.has(call)),
      );
      const testing = all.filter(
        ([, guard]) => reading.allConditions || namesOf(guard).some((name) => observed.has(name)),
      );
      const deciders = new Set(testing.map(([flow]) => flow.source));
      const guards = new Map(all.filter(([flow]) => deciders.has(flow.source)));
      const data = new CaseData(this.subject, this.variables, guards, comparisons, reading);
      const { size } = open;
      for (const node of this.subject.nodes)
        if (data.isWriter(node)) for (const owner of withOwners(node).slice(1)) open.add(owner);
      if (open.size === size) return { open, guards, data, omitsConditions: guards.size < all.length };
    }
  }

  private withPlacesOf({ spots }: Translation, formula: Formula): Formula {
    const moved = new Map<Proposition, Proposition>();
    return mapAtoms(formula, (atom) => {
      if (atom.kind !== "place") return { op: "atom", atom };
      const flows = atom.places.map((place) => this.flows[place]);
      const places = spots.flatMap((spot, place) =>
        spot.kind === "flow" && flows.includes(spot.flow) ? place : [],
      );
      return { op: "atom", atom: cached(moved, atom, () => ({ kind: "place" as const, places })) };
    });
  }
}

function variablesOf({ comparisons }: Question): string[] {
  return [...new Set(comparisons.flatMap((guard) => namesOf(guard)))];
}

/** Whether it has a name with "?" that nothing here has. */
function lacksName({ formula }: Question): boolean {
  return atomsOf(formula).some((atom) => atom.kind === "step" && atom.steps.size === 0);
}

function isPlain({ xml }: FlowNode): boolean {
  return xml.name === "task" || xml.name === "manualTask";
}
