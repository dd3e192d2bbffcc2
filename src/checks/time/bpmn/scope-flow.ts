import { NO_TIME, UNKNOWN, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import { EliminationGraph, type Vertex } from "../analysis/spans/elimination.js";
import { exitsOf } from "../../../formats/bpmn/branching.js";
import { catcherOf, interrupts, thrownBy } from "../../../formats/bpmn/catching.js";
import type { FlowNode, Scope, SequenceFlow } from "../../../formats/bpmn/model.js";
import { hasEvent, isActivity, isCompensation, startsOf } from "../../../formats/bpmn/structure.js";
import { cached } from "../../../util/collections.js";
import { Blocks, type Shortcut } from "./blocks.js";
import { race, type Ending, type Host } from "./race.js";
import { boundariesOf, isListener, isRaced, type Timetable } from "./timetable.js";

/** Sums up the sequence flow of one scope, without its event sub-processes. */
export class ScopeFlow {
  private readonly graph: EliminationGraph;
  private readonly blocks: Blocks;
  /** The vertices before a node, after it, at the end of a flow into a parallel join, and at an ending. */
  private readonly before = new Map<FlowNode | SequenceFlow, Vertex>();
  private readonly after = new Map<FlowNode, Vertex>();
  private readonly ends = new Map<Ending, Vertex>();
  private readonly endings = new Map<Vertex, Ending>();
  /** The vertices at which the scope can start, by their first nodes. */
  private readonly starts = new Map<FlowNode | undefined, Vertex>();

  constructor(
    private readonly algebra: Algebra,
    private readonly timetable: Timetable,
    scope: Scope,
    private readonly hostOf: (activity: FlowNode) => Host,
  ) {
    this.graph = new EliminationGraph(algebra);
    this.blocks = new Blocks(algebra, this.graph, this.endAt("done"), this.endings);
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

  /** The time to each ending, from one start event or from any. Spawned branches may still run. */
  *endingsFrom(start?: FlowNode): Generator<[Ending, Timing]> {
    if (this.algebra.budget.exhausted) yield ["done", UNKNOWN];
    for (const [first, vertex] of this.starts) {
      if (start && start !== first) continue;
      for (const { to, timing } of vertex.edges.values()) {
        const ending = this.endings.get(to);
        yield ending ? [ending, timing] : ["done", UNKNOWN];
      }
    }
  }

  private vertexIn<K>(vertices: Map<K, Vertex>, key: K): Vertex {
    return cached(vertices, key, () => this.graph.vertex());
  }

  private endAt(ending: Ending): Vertex {
    const vertex = this.graph.pin(this.vertexIn(this.ends, ending));
    this.endings.set(vertex, ending);
    return vertex;
  }

  private addStart(nodes: readonly FlowNode[]): void {
    const { graph } = this;
    const start = graph.pin(this.vertexIn(this.starts, nodes[0]));
    if (nodes.length < 2)
      return graph.add(start, nodes[0] ? this.vertexIn(this.before, nodes[0]) : this.endAt("done"));
    const heads = nodes.map((node) => {
      const head = graph.vertex();
      graph.add(head, this.vertexIn(this.before, node));
      return { head, flows: [] };
    });
    const together = graph.vertex();
    graph.add(start, together);
    this.blocks.addParallelSplit(together, heads);
  }

  /** An event or a gateway. */
  private addPassage(node: FlowNode): void {
    const { algebra, graph } = this;
    const before = this.vertexIn(this.before, node);
    const inclusive = node.incoming.length > 1 && (node.kind === "inclusive" || node.kind === "complex");
    const inputs = isParallelJoin(node)
      ? node.incoming.map((flow) => this.vertexIn(this.before, flow))
      : [before];
    const joined = inclusive || isParallelJoin(node) ? graph.vertex() : before;
    if (joined !== before) this.blocks.addJoin(inputs, joined, inclusive);
    graph.add(
      joined,
      this.vertexIn(this.after, node),
      algebra.sequence(algebra.wait(this.timetable.waitOf(node), node), algebra.pass(node)),
    );
  }

  private addEventChoice(gateway: FlowNode): void {
    const { algebra, timetable } = this;
    const before = this.vertexIn(this.before, gateway);
    const limit = gateway.outgoing.reduce(
      (time, flow) => Math.min(time, timetable.windowOf(flow).max),
      Infinity,
    );
    if (gateway.outgoing.length === 0) this.graph.add(before, this.endAt("done"), algebra.pass(gateway));
    for (const flow of gateway.outgoing) {
      const wait = algebra.wait({ min: timetable.windowOf(flow).min, max: limit }, gateway);
      this.follow(before, flow, algebra.sequence(wait, algebra.pass(gateway)));
    }
  }

  private addActivity(node: FlowNode): void {
    const { algebra, graph, timetable } = this;
    const events = boundariesOf(node);
    const sides = events.filter((event) => !event.interrupting);
    const endings = race(
      algebra,
      timetable,
      this.hostOf(node),
      events.filter((event) => event.interrupting),
    );
    const before = graph.pin(this.vertexIn(this.before, node));
    const heads = sides.map(() => graph.pin(graph.vertex()));
    sides.forEach((event, nth) =>
      graph.add(heads[nth], this.vertexIn(this.after, event), algebra.pass(event)),
    );
    const exits = [...endings].map(([ending, timing]) => {
      const passed =
        ending === "done" ? node : typeof ending === "object" && ending.host === node ? ending : undefined;
      const to = graph.pin(passed ? this.vertexIn(this.after, passed) : this.endAt(ending));
      return { to, timing, last: passed ? algebra.pass(passed) : NO_TIME };
    });
    const reduce = (): "done" | "not yet" => {
      const branches = heads.flatMap(({ only }) =>
        only && only.to === this.ends.get("done") ? only.timing : [],
      );
      if (branches.length < sides.length) return "not yet";
      for (const { to, timing, last } of exits) {
        const whole = sides.reduce(
          (host, event, nth) => algebra.withSpawns(host, timetable.triggerOf(event), branches[nth]),
          timing,
        );
        graph.add(before, to, algebra.sequence(whole, last));
        graph.release(to);
      }
      graph.release(before);
      return "done";
    };
    if (reduce() === "not yet") this.blocks.addFork({ reduce });
  }

  private addExits(node: FlowNode): void {
    const { graph } = this;
    const after = this.vertexIn(this.after, node);
    const ending = endingAt(node);
    if (ending) return graph.add(after, this.endAt(ending));
    for (const target of node.linkTargets) graph.add(after, this.vertexIn(this.before, target));
    if (node.linkTargets.length > 0) return;
    const exits = this.timetable.exits?.(node) ?? exitsOf(node);
    if (exits.every(({ always, some }) => always.length + some.length < 2)) {
      for (const { always } of exits) {
        if (always.length > 0) this.follow(after, always[0]);
        else graph.add(after, this.endAt("done"));
      }
      return;
    }
    const branches = [...new Set(exits.flatMap(({ always, some }) => [...always, ...some]))].map((flow) => {
      const head = graph.vertex();
      this.follow(head, flow);
      return { head, flows: [flow] };
    });
    if (exits.length === 1 && exits[0].some.length === 0) this.blocks.addParallelSplit(after, branches);
    else this.blocks.addInclusiveSplit(after, branches, exits);
  }

  private follow(from: Vertex, flow: SequenceFlow, first: Timing = NO_TIME): void {
    const { algebra, graph } = this;
    const { target } = flow;
    const timing = algebra.sequence(first, algebra.pass(flow));
    if (isRaced(flow))
      graph.add(from, this.vertexIn(this.after, target), algebra.sequence(timing, algebra.pass(target)));
    else graph.add(from, this.vertexIn(this.before, isParallelJoin(target) ? flow : target), timing, flow);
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
