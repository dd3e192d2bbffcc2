import { reachable } from "../../../net/graph.js";
import { cached, groupBy, memoized } from "../../../util/collections.js";
import type { FlowNode, Scope } from "../model.js";
import { startsOf, successorsOf } from "../structure.js";
import { copiesAllBack } from "./effects.js";
import { rootOf, type User, type Write } from "./model.js";
import { usersIn, type Usage } from "./usage.js";

/** Where the value of a variable at some point can come from, going back along the flows. */
export interface Origins {
  /** The last declared write on each way there. */
  readonly writes: ReadonlySet<Write>;
  /** Some way from the start of the case passes none of them. */
  readonly isFromStart: boolean;
  /** After such a write, or the start, a step may set the variable unseen. */
  readonly passesUnseen: boolean;
  /** The same for a script that names the variable, or a call that copies all variables back. */
  readonly passesVague: boolean;
}

/** Just before a node starts, or just after it has written. */
interface Point {
  readonly node: FlowNode;
  readonly side: "before" | "after";
}

const pointsOf = memoized((node: FlowNode) => ({
  before: { node, side: "before" } as Point,
  after: { node, side: "after" } as Point,
}));

const throwersIn = memoized(({ nodes }: Scope) =>
  groupBy(
    nodes.flatMap((node) => node.linkTargets.map((target) => ({ node, target }))),
    ({ target }) => target,
  ),
);
const startsIn = memoized((scope: Scope) => new Set(startsOf(scope).flat()));
const known = memoized<Usage, Map<string, Map<Point, Origins>>>(() => new Map());

/** The origins of a variable, or of a path such as `order.total`, as a node starts or as its flows see it. */
export function originsAt(usage: Usage, node: FlowNode, side: Point["side"], path: string): Origins {
  const answers = cached(known(usage), path, () => new Map());
  const first = pointsOf(node)[side];
  return cached(answers, first, () => new Search(usage, path, answers).from(first));
}

class Search {
  private readonly found = {
    writes: new Set<Write>(),
    isFromStart: false,
    passesUnseen: false,
    passesVague: false,
  };

  constructor(
    private readonly usage: Usage,
    private readonly path: string,
    private readonly answers: ReadonlyMap<Point, Origins>,
  ) {}

  from(first: Point): Origins {
    reachable([first], (point) => {
      const answer = this.answers.get(point);
      if (!answer) return point.side === "after" ? this.through(point.node) : this.into(point.node);
      for (const write of answer.writes) this.found.writes.add(write);
      for (const key of ["isFromStart", "passesUnseen", "passesVague"] as const)
        this.found[key] ||= answer[key];
      return [];
    });
    return this.found;
  }

  private through(node: FlowNode): Point[] {
    if (this.meets(node)) return [];
    // What happens to a local variable leaves the outer one alone.
    if (!node.body || this.localsAt(node).length > 0) return [pointsOf(node).before];
    const ends = node.body.nodes.filter((inner) => successorsOf(inner).length === inner.boundaries.length);
    const points = ends.map((end) => pointsOf(end).after);
    // A multi-instance activity is skipped for an empty list.
    return points.length === 0 || node.repeats ? [...points, pointsOf(node).before] : points;
  }

  private into(node: FlowNode): Point[] {
    const { host, parent, incoming } = node;
    if (host) return this.during([host, ...(host.body ? usersIn(host.body) : [])], pointsOf(host).before);
    const sources = [
      ...incoming.flatMap((flow) => (this.meets(flow) ? [] : flow.source)),
      ...(throwersIn(parent).get(node) ?? []).map((link) => link.node),
    ];
    const points = sources.map((source) => pointsOf(source).after);
    // An event sub-process, or a compensation, can start at any time.
    if (node.isEventSubProcess || node.isCompensationHandler)
      return this.during(usersIn(parent), ...this.entering(parent));
    return startsIn(parent).has(node) ? [...points, ...this.entering(parent)] : points;
  }

  private entering({ owner, element }: Scope): Point[] {
    if (!owner) {
      if (!this.meets(element)) this.found.isFromStart = true;
      return [];
    }
    const locals = this.localsAt(owner);
    for (const write of locals) this.found.writes.add(write);
    if (locals.length > 0) return [];
    // Its listeners have run, and so may other instances of it.
    this.found.passesUnseen ||= this.usage.unseenAt(owner) !== undefined;
    for (const write of this.writesAt(owner)) if (write.by === "script") this.found.writes.add(write);
    return this.during(owner.repeats && owner.body ? usersIn(owner.body) : [], pointsOf(owner).before);
  }

  /** Any of these may have written, or none. */
  private during(users: readonly User[], ...next: Point[]): Point[] {
    for (const user of users) this.meets(user);
    return next;
  }

  /** Notes what an element does to the variable. True if no earlier value outlasts it. */
  private meets(user: User): boolean {
    const { usage, path, found } = this;
    const own = this.writesAt(user).filter((write) => usage.holderOf(write) !== user);
    // An output mapping comes last, and replaces what the step itself has written.
    const outputs = own.filter(({ by }) => by === "output");
    const writes = outputs.some((write) => `${path}.`.startsWith(`${write.path}.`)) ? outputs : own;
    for (const write of writes) found.writes.add(write);
    if (writes.length === 0) {
      found.passesUnseen ||= usage.unseenAt(user, path) !== undefined;
      found.passesVague ||= copiesAllBack(user) || usage.mentionsAt(user).has(rootOf(path));
    }
    return writes.some(({ isCertain, by, hiddenIf }) => isCertain ?? (by === "form" && !hiddenIf?.length));
  }

  private localsAt(node: FlowNode): Write[] {
    return this.writesAt(node).filter(({ isLocal }) => isLocal);
  }

  private writesAt(user: User): Write[] {
    return this.usage.writesAt(user).filter((write) => overlap(write.path, this.path));
  }
}

/** Whether one path is the other, or a part of it. */
export function overlap(one: string, other: string): boolean {
  return one === other || one.startsWith(`${other}.`) || other.startsWith(`${one}.`);
}
