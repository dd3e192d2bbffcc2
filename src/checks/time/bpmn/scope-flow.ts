import { NO_TIME, UNKNOWN, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import { Routes, type Stop } from "../analysis/spans/routes.js";
import { exitsOf } from "../../../formats/bpmn/branching.js";
import { catcherOf, interrupts, thrownBy } from "../../../formats/bpmn/catching.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { hasEvent, isActivity, isCompensation, startsOf } from "../../../formats/bpmn/structure.js";
import { Blocks, type Shortcut } from "./blocks.js";
import { race, type Ending, type Host } from "./race.js";
import { boundariesOf, isListener, isRaced, type Timetable } from "./timetable.js";

/** Sums up the sequence flow of one scope, without its event sub-processes. */
export class ScopeFlow {
  private readonly routes: Routes;
  private readonly blocks: Blocks;
  /** The stops before a node, after it, at the end of a flow into a parallel join, and at an ending. */
  private readonly before = new Map<FlowNode | SequenceFlow, Stop>();
  private readonly after = new Map<FlowNode, Stop>();
  private readonly ends = new Map<Ending, Stop>();
  private readonly endings = new Map<Stop, Ending>();
  /** The stops at which the scope can start, by their first nodes. */
  private readonly starts = new Map<FlowNode | undefined, Stop>();

  constructor(
    private readonly algebra: Algebra,
    private readonly timetable: Timetable,
    scope: Scope,
    private readonly hostOf: (activity: FlowNode) => Host,
  ) {
    this.routes = new Routes(algebra);
    this.blocks = new Blocks(algebra, this.routes, this.endAt("done"), this.endings);
    for (const nodes of startsOf(scope)) this.addStart(nodes);
    for (const node of scope.nodes) {
      if (isCompensation(node) || isListener(node)) continue;
      if (isActivity(node)) this.addActivity(node);
      else if (node.kind === "eventBased") this.addEventChoice(node);
      else if (node.kind !== "boundary") this.addPassage(node);
      if (node.kind !== "eventBased") this.addExits(node);
    }
    this.blocks.reduce();
  }

  get shortcuts(): readonly Shortcut[] {
    return this.blocks.shortcuts;
  }

  /** The time to each ending, from one start event or from any. Branches that were started may still run. */
  *endingsFrom(start?: FlowNode): Generator<[Ending, Timing]> {
    if (this.algebra.budget.exhausted) yield ["done", UNKNOWN];
    for (const [first, stop] of this.starts) {
      if (start && start !== first) continue;
      for (const { to, timing } of stop.routes.values()) {
        const ending = this.endings.get(to);
        yield ending ? [ending, timing] : ["done", UNKNOWN];
      }
    }
  }

  private stopIn<K>(stops: Map<K, Stop>, key: K): Stop {
    if (!stops.has(key)) stops.set(key, this.routes.stop());
    return stops.get(key) as Stop;
  }

  private endAt(ending: Ending): Stop {
    const stop = this.routes.pin(this.stopIn(this.ends, ending));
    this.endings.set(stop, ending);
    return stop;
  }

  private addStart(nodes: readonly FlowNode[]): void {
    const { routes } = this;
    const start = routes.pin(this.stopIn(this.starts, nodes[0]));
    if (nodes.length < 2)
      return routes.add(start, nodes[0] ? this.stopIn(this.before, nodes[0]) : this.endAt("done"));
    const heads = nodes.map((node) => {
      const head = routes.stop();
      routes.add(head, this.stopIn(this.before, node));
      return { head, flows: [] };
    });
    const together = routes.stop();
    routes.add(start, together);
    this.blocks.addParallelSplit(together, heads);
  }

  /** An event or a gateway. */
  private addPassage(node: FlowNode): void {
    const { algebra, routes } = this;
    const before = this.stopIn(this.before, node);
    const inclusive = node.incoming.length > 1 && (node.kind === "inclusive" || node.kind === "complex");
    const inputs = isParallelJoin(node)
      ? node.incoming.map((flow) => this.stopIn(this.before, flow))
      : [before];
    const joined = inclusive || isParallelJoin(node) ? routes.stop() : before;
    if (joined !== before) this.blocks.addJoin(inputs, joined, inclusive);
    routes.add(
      joined,
      this.stopIn(this.after, node),
      algebra.sequence(algebra.wait(this.timetable.waitOf(node), node), algebra.pass(node)),
    );
  }

  private addEventChoice(gateway: FlowNode): void {
    const { algebra, timetable } = this;
    const before = this.stopIn(this.before, gateway);
    const limit = gateway.outgoing.reduce(
      (time, flow) => Math.min(time, timetable.chanceOf(flow).max),
      Infinity,
    );
    if (gateway.outgoing.length === 0) this.routes.add(before, this.endAt("done"), algebra.pass(gateway));
    for (const flow of gateway.outgoing) {
      const wait = algebra.wait({ min: timetable.chanceOf(flow).min, max: limit }, gateway);
      this.follow(before, flow, algebra.sequence(wait, algebra.pass(gateway)));
    }
  }

  private addActivity(node: FlowNode): void {
    const { algebra, routes, timetable } = this;
    const events = boundariesOf(node);
    const sides = events.filter((event) => !event.interrupting);
    const endings = race(
      algebra,
      timetable,
      this.hostOf(node),
      events.filter((event) => event.interrupting),
    );
    const before = routes.pin(this.stopIn(this.before, node));
    const heads = sides.map(() => routes.pin(routes.stop()));
    sides.forEach((event, nth) =>
      routes.add(heads[nth], this.stopIn(this.after, event), algebra.pass(event)),
    );
    const exits = [...endings].map(([ending, timing]) => {
      const passed =
        ending === "done" ? node : typeof ending === "object" && ending.host === node ? ending : undefined;
      const to = routes.pin(passed ? this.stopIn(this.after, passed) : this.endAt(ending));
      return { to, timing, last: passed ? algebra.pass(passed) : NO_TIME };
    });
    const reduce = (): "done" | "not yet" => {
      const branches = heads.flatMap(({ only }) =>
        only && only.to === this.ends.get("done") ? only.timing : [],
      );
      if (branches.length < sides.length) return "not yet";
      for (const { to, timing, last } of exits) {
        const whole = sides.reduce(
          (host, event, nth) => algebra.accompanied(host, timetable.triggerOf(event), branches[nth]),
          timing,
        );
        routes.add(before, to, algebra.sequence(whole, last));
        routes.release(to);
      }
      routes.release(before);
      return "done";
    };
    if (reduce() === "not yet") this.blocks.addFork({ reduce });
  }

  private addExits(node: FlowNode): void {
    const { routes } = this;
    const after = this.stopIn(this.after, node);
    const ending = endingAt(node);
    if (ending) return routes.add(after, this.endAt(ending));
    for (const target of node.linkTargets) routes.add(after, this.stopIn(this.before, target));
    if (node.linkTargets.length > 0) return;
    const exits = exitsOf(node);
    if (exits.every(({ always, some }) => always.length + some.length < 2)) {
      for (const { always } of exits) {
        if (always.length > 0) this.follow(after, always[0]);
        else routes.add(after, this.endAt("done"));
      }
      return;
    }
    const branches = [...new Set(exits.flatMap(({ always, some }) => [...always, ...some]))].map((flow) => {
      const head = routes.stop();
      this.follow(head, flow);
      return { head, flows: [flow] };
    });
    if (exits.length === 1 && exits[0].some.length === 0) this.blocks.addParallelSplit(after, branches);
    else this.blocks.addInclusiveSplit(after, branches, exits);
  }

  private follow(from: Stop, flow: SequenceFlow, first: Timing = NO_TIME): void {
    const { algebra, routes } = this;
    const { target } = flow;
    const timing = algebra.sequence(first, algebra.pass(flow));
    if (isRaced(flow))
      routes.add(from, this.stopIn(this.after, target), algebra.sequence(timing, algebra.pass(target)));
    else routes.add(from, this.stopIn(this.before, isParallelJoin(target) ? flow : target), timing, flow);
  }
}

function isParallelJoin({ kind, incoming }: FlowNode): boolean {
  return kind === "parallel" && incoming.length > 1;
}

/** How the node ends its scope, if it clears it. */
function endingAt(node: FlowNode): Ending | undefined {
  const thrown = thrownBy(node);
  const catcher = thrown && catcherOf(thrown, node);
  if (thrown && interrupts(thrown, catcher)) return catcher ?? "uncaught";
  return node.kind === "end" && hasEvent(node, "terminate") ? "terminated" : undefined;
}
