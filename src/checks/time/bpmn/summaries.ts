import { longestOf, NEVER, quickest, UNKNOWN, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import type { FlowNode, Scope } from "../../../formats/bpmn/model.js";
import type { Shortcut } from "./blocks.js";
import { addEnding, race, type Ending, type Endings, type Host } from "./race.js";
import { ScopeFlow } from "./scope-flow.js";
import { listenersOf, roundsOf, type Timetable } from "./timetable.js";

const ONE_OR_MORE = { min: 1, max: Infinity };

/** The timings of scopes from their structure alone, the inner ones first. */
export class Summaries {
  private readonly flows = new Map<Scope, ScopeFlow>();
  private readonly known = new Map<Scope, Endings>();
  private readonly values: Summaries;

  /** `values` gives every duration of a scope where this algebra keeps only some. */
  constructor(
    private readonly algebra: Algebra,
    private readonly timetable: Timetable,
    values?: Summaries,
  ) {
    this.values = values ?? this;
  }

  /** From the start of a scope to each way in which it ends. Being terminated counts as done. */
  endingsOf(scope: Scope): Endings {
    this.flowOf(scope);
    return this.known.get(scope) as Endings;
  }

  /** All rounds of an activity, if no boundary event interrupts it. */
  activity(node: FlowNode): Endings {
    const { algebra, timetable } = this;
    const body = timetable.bodyOf(node);
    if (!body) return new Map([["done", algebra.wait(timetable.waitOf(node), node)]]);
    const endings = this.endingsOf(body);
    const rounds = roundsOf(node);
    const round = endings.get("done") ?? NEVER;
    const earlier = algebra.repeat(round, { min: 0, max: rounds.max - 1 }, node);
    const all = new Map([...endings].map(([ending, timing]) => [ending, algebra.sequence(earlier, timing)]));
    return all.set("done", algebra.repeat(round, rounds, node));
  }

  shortcutsIn(scope: Scope): readonly Shortcut[] {
    return this.flowOf(scope).shortcuts;
  }

  private flowOf(scope: Scope): ScopeFlow {
    const missing = this.flows.has(scope)
      ? []
      : this.timetable.scopesIn(scope, (inner) => this.flows.has(inner));
    for (const inner of missing.reverse()) {
      const hostOf = (node: FlowNode): Host => ({
        endings: this.activity(node),
        values: (): Endings => this.values.activity(node),
      });
      this.flows.set(inner, new ScopeFlow(this.algebra, this.timetable, inner, hostOf));
      this.known.set(inner, this.interruptible(inner));
    }
    return this.flows.get(scope) as ScopeFlow;
  }

  /** A scope with its interrupting event sub-processes. */
  private interruptible(scope: Scope, start?: FlowNode): Endings {
    const { algebra } = this;
    const triggers = listenersOf(scope).filter(({ interrupting }) => interrupting);
    const host = {
      endings: this.withSideHandlers(scope, start),
      values: (): Endings => this.values.withSideHandlers(scope, start),
    };
    const endings = new Map<Ending, Timing>();
    for (const [ending, timing] of race(algebra, this.timetable, host, triggers)) {
      const trigger = triggers.find((event) => event === ending);
      if (!trigger) addEnding(algebra, endings, ending, timing);
      else
        for (const [next, handling] of this.handler(trigger))
          addEnding(algebra, endings, next, algebra.sequence(timing, handling));
    }
    return endings;
  }

  /** A scope with its non-interrupting event sub-processes, until all its branches have ended. */
  private withSideHandlers(scope: Scope, start?: FlowNode): Endings {
    const { algebra, timetable } = this;
    const triggers = listenersOf(scope).filter(({ interrupting }) => !interrupting);
    // One handler keeps the scope open for the timer of another, which only a search can follow.
    const interact =
      triggers.length > 1 &&
      triggers.some(
        (trigger) =>
          timetable.triggerOf(trigger).rounds < Infinity || timetable.triggerOf(trigger).max < Infinity,
      );
    const endings = new Map<Ending, Timing>(interact ? [["done", UNKNOWN]] : []);
    for (const [ending, own] of this.flowOf(scope).endingsFrom(start)) {
      const timing = triggers.reduce(
        (host, trigger) => algebra.withSpawns(host, timetable.triggerOf(trigger), this.sideBranch(trigger)),
        ending === "done" ? algebra.awaitSpawned(own) : own,
      );
      addEnding(
        algebra,
        endings,
        ending === "terminated" ? "done" : ending,
        ending === "done" ? algebra.awaitSpawned(timing) : algebra.cutOff(timing),
      );
    }
    return endings;
  }

  /**
   * What a non-interrupting trigger spawns. A running handler keeps its scope open, so the trigger can occur
   * again. Without a period, that can go on forever. A handler that is over within one period adds no occurrence.
   */
  private sideBranch(trigger: FlowNode): Timing {
    const endings = this.handler(trigger);
    const once = endings.get("done");
    const { max: period, rounds } = this.timetable.triggerOf(trigger);
    if (endings.size > 1 || !once?.spans.length) return UNKNOWN;
    if (rounds === 1) return once;
    if (period === Infinity) return this.algebra.repeat(once, ONE_OR_MORE, trigger);
    const longest = longestOf(once);
    return longest < period || (longest === Infinity && quickest(once).min < period) ? once : UNKNOWN;
  }

  private handler(trigger: FlowNode): Endings {
    const { parent } = trigger;
    const starts = parent.nodes.filter(({ kind }) => kind === "start");
    return starts.length === 1 ? this.endingsOf(parent) : this.interruptible(parent, trigger);
  }
}
