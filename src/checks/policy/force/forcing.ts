import { atomsOf, make, type Formula } from "../analysis/formula.js";
import { guardsOf } from "../../data/analysis/data-net.js";
import { atomsOf as atomsOfGuard, namesOf, type Value } from "../../../expr/guard.js";
import { CaseTarget } from "../bpmn/target.js";
import { quote } from "../../../model/draft.js";
import { TokenGame } from "../../../net/token-game.js";
import { Budget } from "../../../analysis/budget.js";
import type { CheckContext } from "../../../model/check.js";
import { ConfigError } from "../../../model/settings.js";
import type { SourceElement } from "../../../xml/document.js";
import type { Outcome, PolicyChecker } from "../policy-checker.js";
import { inWords } from "../policy-words.js";
import { onlyAssuming, onlyIfWritten } from "../rules/policy-violation.js";
import type { ForceSetting } from "../settings.js";
import { nameFrom, type Name, type Term } from "../syntax.js";
import type { Question, Reading, View } from "../target.js";
import { undecidedPolicy } from "../undecided-policy.js";
import type { SuspectWrite } from "../unseen-writers.js";
import { cannotForce, strategyInWords } from "./force-words.js";
import { solveGame, type GameAnswer, type Play } from "./game.js";
import { partsCalled } from "./party.js";

/** What a loss may spend on being looked for without the writes that the model does not show. */
const STATES_FOR_SECOND_LOOK = 100_000;

/** One `force` policy on one process, net or set of pools. */
export class Forcing {
  private readonly parts: ReadonlySet<SourceElement>;
  private readonly variables: ReadonlySet<string>;
  private readonly reach: readonly Name[];
  private readonly goal: Formula<Term>;
  private readonly question: Question;

  constructor(
    private readonly setting: ForceSetting,
    private readonly checker: PolicyChecker,
    private readonly context: CheckContext,
  ) {
    const { names } = checker;
    this.parts = new Set(setting.steps.flatMap((step) => partsCalled(checker, nameFrom(step))));
    this.variables = new Set(setting.variables.map(({ text }) => text));
    this.reach = setting.reach.map(nameFrom);
    const noStep = this.reach.find((name) => names.has(name) && names.stepsCalled(name.name).length === 0);
    if (noStep)
      throw new ConfigError(
        `"${noStep.name}" is no step. Under "reach", name a task or an event.`,
        noStep.at,
      );
    this.goal = make("or", ...this.reach.map((atom): Formula<Term> => ({ op: "atom", atom })));
    this.question = {
      logic: "ctl",
      formula: names.resolve(this.goal, []),
      comparisons: [],
      about: [...this.parts],
    };
  }

  outcome(): Outcome {
    const { setting, context, question } = this;
    const { target } = this.checker;
    if (!target.isUnderstood) return { verdict: "unknown" };
    const obstacle = this.variables.size > 0 && !context.data ? "data" : target.obstacleTo?.(question);
    if (obstacle) return { verdict: "unknown", draft: undecidedPolicy(setting, target.element, obstacle) };
    const open = this.play(true, context.maxStates);
    if (open.answer.verdict === "holds") {
      const mistakes = open.answer.mistakes.map((play) => this.tidied(open.view, play, false));
      const strategy = strategyInWords(open.view, { ...open.answer, mistakes }, this.parts);
      const assumptions = [...(open.view.causes ?? []), ...(target.assumptionsOf?.(question) ?? [])];
      return { verdict: "holds", strategy, assumptions };
    }
    const isOpen = target.silentWrite !== undefined && open.view.subject.data !== undefined;
    const shown = isOpen ? this.play(false, Math.min(context.maxStates, STATES_FOR_SECOND_LOOK)) : open;
    const { view, answer } = shown.answer.verdict === "violated" ? shown : open;
    if (answer.verdict !== "violated") {
      const reason = answer.verdict === "unknown" && answer.reason === "limits" ? "limits" : "game";
      return { verdict: "unknown", draft: undecidedPolicy(setting, target.element, reason) };
    }
    const goal = this.reach.length > 0 ? inWords(this.goal, this.checker.names) : undefined;
    const play = answer.play && this.tidied(view, answer.play, answer.ending !== "ends");
    let draft = cannotForce(setting, target.element, view, { ...answer, play }, goal);
    if (play && answer !== shown.answer) {
      const suspects = [...play.values].flatMap(([position, values]) =>
        [...values.keys()].flatMap((variable) => this.unshownWrite(view, play, position, variable) ?? []),
      );
      draft = onlyIfWritten(draft, suspects);
    }
    const gap =
      play && answer.ending === "stuck" && target instanceof CaseTarget ? gapAfter(view, play) : undefined;
    const doubts = [
      ...(gap
        ? [`the variables can have these values, for which no condition at ${quote(gap)} is true`]
        : []),
      ...(view.guessesOf?.(play?.run ?? []) ?? []),
      ...(target.doubtsAbout?.(question, draft.trace ?? []) ?? []),
    ];
    return { verdict: "violated", draft: onlyAssuming(draft, doubts) };
  }

  private unshownWrite(
    { subject }: View,
    { run }: Play,
    position: number,
    variable: string,
  ): SuspectWrite | undefined {
    const { target } = this.checker;
    const { transition } = run.at(position) ?? {};
    const step = transition === undefined ? undefined : subject.net.transitions[transition].source;
    const isWritten =
      transition !== undefined && subject.data?.actions[transition]?.writes.includes(variable);
    const isUnshown =
      step && isWritten && !this.variables.has(variable) && target.showsWrite?.(variable, step) === false;
    return isUnshown ? { step, variable } : undefined;
  }

  /** Without the values from the start and those that steps set unseen, unless they are new and a condition reads them, or may yet. */
  private tidied(view: View, play: Play, keepsLast: boolean): Play {
    const { actions = [] } = view.subject.data ?? {};
    const isRead = (variable: string, position: number): boolean => {
      for (let later = position + 1; later < play.run.length; later++) {
        const guards = guardsOf(actions[play.run[later].transition]);
        if (
          guards.some((guard) =>
            atomsOfGuard(guard).some(
              (atom) => atom.kind === "compare" && namesOf(atom, "read").includes(variable),
            ),
          )
        )
          return true;
        if (play.values.get(later)?.has(variable)) return false;
      }
      return keepsLast;
    };
    const held = new Map<string, Value>();
    const values = [...play.values].map(([position, set]) => {
      const { writes = [] } = actions[play.run.at(position)?.transition ?? -1] ?? {};
      const kept = [...set].filter(([name, value]) => {
        const isAtStart = !writes.includes(name) && !this.variables.has(name);
        if (isAtStart) return isRead(name, -1) || isRead(name, 0);
        return (
          !this.unshownWrite(view, play, position, name) ||
          (held.get(name) !== value && isRead(name, position))
        );
      });
      for (const [name, value] of kept) held.set(name, value);
      return [position, new Map(kept)] as const;
    });
    return { ...play, values: new Map(values) };
  }

  /**
   * The party can set its variables in its own steps, if the model shows no other place. With `isOpen` the others may
   * set theirs wherever a person or code acts: a value that is fixed from the start would let the party foresee it.
   */
  private play(isOpen: boolean, states: number): { view: View; answer: GameAnswer } {
    const { target } = this.checker;
    const { parts, variables, question } = this;
    const writers: Reading["writers"] = (step, variable) => {
      const silent = target.silentWrite?.(step, variable);
      if (silent !== "unseen" && silent !== "drawn") return false;
      if (variables.has(variable)) return parts.has(step) && !target.showsWrite?.(variable);
      return isOpen && (silent === "unseen" || !target.showsWrite?.(variable));
    };
    const view = target.view(question, { allConditions: this.context.data, needsCauses: true, writers });
    const { net, steps } = view.subject;
    const indexes = [...net.transitions.keys()];
    const transitions =
      view.ownedBy?.(parts) ??
      new Set(indexes.filter((index) => parts.has(net.transitions[index].source as SourceElement)));
    const good = new Set(
      atomsOf(question.formula).flatMap((atom) => (atom.kind === "step" ? [...atom.steps] : [])),
    );
    const goal =
      this.reach.length > 0 ? new Set(indexes.filter((index) => good.has(steps[index]))) : undefined;
    return { view, answer: solveGame(view.subject, { transitions, variables }, goal, new Budget(states)) };
  }
}

/** Where a stuck case has its tokens, and waits only for a condition. A model seldom says which values can occur. */
function gapAfter({ subject: { net } }: View, { run }: Play): SourceElement | undefined {
  const game = new TokenGame(net);
  const blocked = game.enabled(run.reduce((marking, firing) => game.fire(marking, firing), net.initial));
  return blocked.map((index) => net.transitions[index].source).at(0);
}
