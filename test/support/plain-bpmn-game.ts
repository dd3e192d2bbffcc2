import type { FlowSpec, NodeSpec, ScopeSpec } from "./process-spec.js";

/**
 * BPMN played token by token on the diagram, with no net and no reduction. It shares no code with the
 * product, and is the yardstick for it.
 */
export interface Played {
  /** Some flow that may hold one token holds two. */
  doubled: boolean;
  /** Some state cannot reach one without tokens. */
  stuck: boolean;
  dead: boolean;
  /** Repetition was cut short, so only the faults above are certain. */
  cut: boolean;
}

const MOST_TOKENS = 3;
const MOST_STATES = 5_000;

/** A token is `f3` on flow 3, `a:id:fired,ids` in an activity, or `n:id` before a node. A state is sorted. */
type State = string[];

interface Summary {
  completes: boolean;
  throws: NodeSpec[];
}

export function playProcess(top: ScopeSpec): Played {
  const played = { doubled: false, stuck: false, dead: false, cut: false };
  playScope(top, [], played);
  return played;
}

function catches(boundary: NodeSpec, thrown: NodeSpec) {
  return boundary.event === thrown.event && (boundary.code === undefined || boundary.code === thrown.code);
}

/** `around` lists the boundary events of the sub-processes that hold this scope, innermost first. */
function playScope({ nodes, flows }: ScopeSpec, around: NodeSpec[], played: Played): Summary {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const boundariesOf = once((node: NodeSpec) => nodes.filter(({ host }) => host === node.id));
  const outgoing = once((node: NodeSpec) => flows.filter(({ from }) => from === node.id));
  const incoming = once((node: NodeSpec) => flows.filter(({ to }) => to === node.id));
  const on = once((flow: FlowSpec) => `f${flows.indexOf(flow)}`);
  const linkCatch = (node: NodeSpec) =>
    node.tag === "intermediateThrowEvent"
      ? nodes.filter(({ tag, code }) => tag === "intermediateCatchEvent" && code === node.code)
      : [];
  const isEventSubProcess = (node: NodeSpec) => node.attributes?.triggeredByEvent === "true";
  const clears = (node: NodeSpec) =>
    node.tag === "endEvent" &&
    (node.event === "escalation" ? around.some((event) => catches(event, node)) : node.event !== undefined);

  const summaries = new Map(
    nodes
      .filter(({ body }) => body)
      .map((node) => [node, playScope(node.body!, [...boundariesOf(node), ...around], played)]),
  );
  const escaping = (node: NodeSpec) =>
    (summaries.get(node)?.throws ?? []).filter(
      (thrown) => !boundariesOf(node).some((event) => catches(event, thrown)),
    );

  const start = nodes.find(({ tag }) => tag === "startEvent")!;
  const main = closure([start], (node) => [
    ...outgoing(node).map(({ to }) => byId.get(to)!),
    ...linkCatch(node),
    ...boundariesOf(node).filter(({ interrupting }) => interrupting !== false),
  ]);
  const isFunnel = (flow: FlowSpec, depth = 0): boolean => {
    const target = byId.get(flow.to)!;
    if (target.tag === "endEvent") return target.event === "terminate" || target.event === "error";
    return (
      target.tag === "exclusiveGateway" &&
      outgoing(target).length === 1 &&
      depth < flows.length &&
      isFunnel(outgoing(target)[0], depth + 1)
    );
  };
  const single = new Set(flows.filter((flow) => main.has(byId.get(flow.from)!) && !isFunnel(flow)).map(on));

  const exits = once((node: NodeSpec): string[][] => {
    const all = outgoing(node);
    if (linkCatch(node).length > 0) return linkCatch(node).map(({ id }) => [`n:${id}`]);
    if (all.length <= 1 || node.tag === "parallelGateway") return [all.map(on)];
    if (node.tag === "exclusiveGateway" || node.tag === "eventBasedGateway")
      return all.map((flow) => [on(flow)]);
    const defaults = all.filter(({ isDefault }) => isDefault);
    const others = all.filter(({ isDefault }) => !isDefault);
    const isGateway = node.tag === "inclusiveGateway";
    const always =
      isGateway && !others.some(({ condition }) => condition)
        ? []
        : others.filter(({ condition }) => !condition);
    const sets = subsets(others.filter((flow) => !always.includes(flow))).map((some) => [
      ...always,
      ...(some.length > 0 || isGateway ? some : defaults),
    ]);
    return [...sets, ...(isGateway ? [defaults] : [])]
      .filter((set) => set.length > 0)
      .map((set) => set.map(on));
  });

  /** The flows into the join that a token can come to without passing it. */
  const reach = once((join: NodeSpec) => once((token: string) => walk(token, join)));
  const walk = (token: string, join: NodeSpec) =>
    closure([token], (each) => {
      const [kind, id, fired = ""] = each.split(":");
      const node = byId.get(id ?? flows[Number(kind.slice(1))].to)!;
      if (node === join) return [];
      const events = boundariesOf(node).filter((event) => !fired.split(",").includes(event.id));
      const finishing = summaries.get(node)?.completes === false ? [] : exits(node).flat();
      return [...finishing, ...events.flatMap((event) => outgoing(event).map(on))];
    });

  const live = new Set<NodeSpec>();
  const thrown = new Set<NodeSpec>(nodes.filter(isEventSubProcess).flatMap(escaping));
  let completes = nodes.some(isEventSubProcess);
  const successors = (state: State): State[] => {
    const next: State[] = [];
    const without = (...tokens: string[]) =>
      tokens.reduce((rest, token) => rest.toSpliced(rest.indexOf(token), 1), state);
    const leave = (node: NodeSpec, rest: State) => {
      live.add(node);
      if (clears(node)) {
        if (node.event !== "terminate") thrown.add(node);
        if (node.event !== "error") completes = true;
        next.push([]);
      } else for (const exit of exits(node)) next.push([...rest, ...exit]);
      if (!clears(node) && next.at(-1)!.length === 0) completes = true;
      if (node.event === "escalation" && node.tag === "endEvent") completes = true;
    };
    for (const token of new Set(state)) {
      const [kind, id, fired = ""] = token.split(":");
      const node = byId.get(id ?? flows[Number(kind.slice(1))].to)!;
      const inputs = incoming(node).map(on);
      if (kind === "a") {
        if (summaries.get(node)?.completes !== false) leave(node, without(token));
        for (const error of escaping(node)) {
          thrown.add(error);
          if (error.event === "escalation") completes = true;
          next.push([]);
        }
        for (const event of boundariesOf(node)) {
          if (event.interrupting !== false) leave(event, without(token));
          else if (event.event !== "timer") leave(event, state);
          else if (!fired.split(",").includes(event.id))
            leave(event, [...without(token), `${token},${event.id}`]);
        }
      } else if (node.body || boundariesOf(node).length > 0) {
        live.add(node);
        next.push([...without(token), `a:${node.id}:`]);
      } else if (node.tag === "parallelGateway") {
        if (inputs.every((input) => state.includes(input))) leave(node, without(...inputs));
      } else if (node.tag === "inclusiveGateway") {
        const filled = inputs.filter((input) => state.includes(input));
        const holdsUp = (other: string) => {
          const reached = reach(node)(other);
          return inputs.some((input) => reached.has(input)) && !filled.some((input) => reached.has(input));
        };
        if (!state.some(holdsUp)) leave(node, without(...filled));
      } else leave(node, without(token));
    }
    return next.map((each) => each.toSorted());
  };

  const edges = new Map<string, string[]>();
  const open = new Set<string>();
  let doubled = false;
  const keys = closure([`n:${start.id}`], (key) => {
    const state = key ? key.split(" ") : [];
    const counts = state.map((token) => state.filter((other) => other === token).length);
    const isDoubled = state.some((token, i) => counts[i] > 1 && single.has(token));
    doubled ||= isDoubled;
    if (isDoubled || Math.max(...counts) > MOST_TOKENS || edges.size > MOST_STATES) open.add(key);
    edges.set(key, open.has(key) ? [] : successors(state).map((each) => each.join(" ")));
    return edges.get(key)!;
  });

  const sources = new Map([...keys].map((key) => [key, [] as string[]]));
  for (const [key, targets] of edges) for (const target of targets) sources.get(target)!.push(key);
  const reaching = (goals: string[]) => closure(goals, (key) => sources.get(key) ?? []);
  const mayFinish = reaching(["", ...open]);
  const trapped = [...keys].filter((key) => !mayFinish.has(key));

  // An event sub-process that ends the scope is a way out while a task runs, but not out of a dead state.
  const endsScope = ({ body }: NodeSpec) =>
    body!.nodes.some(({ tag, event, interrupting }) =>
      tag === "startEvent"
        ? interrupting !== false
        : tag === "endEvent" && (event === "error" || event === "terminate"),
    );
  const isWorking = (key: string) =>
    key.split(" ").some((token) => {
      const { tag } = byId.get(token.split(":")[1] ?? flows[Number(token.slice(1))].to)!;
      return !tag.endsWith("Gateway") && tag !== "endEvent";
    });
  const rescued = nodes.filter(isEventSubProcess).some(endsScope)
    ? reaching(trapped.filter(isWorking))
    : new Set();
  const stuck = trapped.some((key) => !rescued.has(key));

  played.doubled ||= doubled;
  played.stuck ||= stuck;
  played.cut ||= open.size > 0;
  if (doubled || stuck) return { completes: true, throws: [...thrown] };
  played.dead ||= open.size === 0 && nodes.some((node) => !live.has(node) && !isEventSubProcess(node));
  return { completes, throws: [...thrown] };
}

/** Works out the answer for each item only once. */
function once<T, R>(answer: (item: T) => R): (item: T) => R {
  const known = new Map<T, R>();
  return (item) => {
    if (!known.has(item)) known.set(item, answer(item));
    return known.get(item)!;
  };
}

function closure<T>(starts: T[], next: (item: T) => T[]) {
  const seen = new Set(starts);
  for (const item of seen) for (const other of next(item)) seen.add(other);
  return seen;
}

function subsets<T>(items: T[]): T[][] {
  return items.reduce((sets: T[][], item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
}
