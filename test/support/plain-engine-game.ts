import type { FlowSpec, NodeSpec, ScopeSpec } from "./process-spec.js";

/**
 * A flat process played as an engine runs it: a user completes a task or fires a boundary event, and the
 * engine then works off its agenda until every token rests. It shares no code with the product.
 */
export type EngineName = "camunda7" | "camunda8" | "flowable" | "jbpm";

/** Tokens are flows by index. A resting token stays on the flow that it came by. */
interface State {
  resting: number[];
  agenda: number[];
}

const MOST_TOKENS = 7;
const MOST_STATES = 3000;

/** Undefined when the game is too large. */
export function playOnEngine({ nodes, flows }: ScopeSpec, engine: EngineName) {
  const isActiviti = engine === "camunda7" || engine === "flowable";
  const targetOf = (token: number) => nodes.find(({ id }) => id === flows[token].to)!;
  const tokensWhere = (test: (flow: FlowSpec) => boolean) => [...flows.keys()].filter((i) => test(flows[i]));
  const into = (node: NodeSpec) => tokensWhere(({ to }) => to === node.id);
  const outOf = (node: NodeSpec) => tokensWhere(({ from }) => from === node.id);
  const boundariesOf = (node: NodeSpec) => nodes.filter(({ host }) => host === node.id);

  const choices = (node: NodeSpec): number[][] => {
    const all = outOf(node);
    if (all.length < 2 || node.tag === "parallelGateway") return [all];
    const defaults = all.filter((i) => flows[i].isDefault);
    const conditional = all.filter((i) => !flows[i].isDefault && flows[i].condition);
    const bare = all.filter((i) => !flows[i].isDefault && !flows[i].condition);
    const taken = conditional.reduce(
      (sets: number[][], i) => sets.flatMap((set) => [set, [...set, i]]),
      [[]],
    );
    const holds = engine === "jbpm" && node.tag.endsWith("Gateway") ? [] : bare;
    const ways = taken.map((some) => {
      const open = [...holds, ...some].toSorted((a, b) => a - b);
      if (open.length === 0) return defaults;
      return node.tag === "exclusiveGateway" ? open.slice(0, 1) : open;
    });
    return ways.filter((way) => way.length > 0);
  };

  /** The flows into the join that a token can come to. */
  const reach = (token: number, join: NodeSpec) => {
    const seen = new Set([token]);
    for (const each of seen) {
      const node = targetOf(each);
      const sources = node === join ? [] : [node, ...(isActiviti ? [] : boundariesOf(node))];
      for (const source of sources)
        for (const next of isActiviti ? outOf(source) : choices(source).flat()) seen.add(next);
    }
    return into(join).filter((flow) => seen.has(flow));
  };

  /** The tokens that the join takes now, if it fires. */
  const joined = (join: NodeSpec, { resting, agenda }: State) => {
    const here = resting.filter((token) => targetOf(token) === join);
    const taken = isActiviti ? here : [...new Set(here)];
    const isFull = taken.length >= into(join).length;
    if (join.tag === "parallelGateway") return isFull ? taken : undefined;
    if (here.length === 0) return undefined;
    const holdsUp = (token: number) => {
      const reached = reach(token, join);
      return reached.length > 0 && (isActiviti || !reached.some((flow) => here.includes(flow)));
    };
    const others = [...resting.filter((token) => !here.includes(token)), ...agenda];
    return (isFull && engine !== "flowable") || !others.some(holdsUp) ? taken : undefined;
  };

  const leave = (node: NodeSpec, { resting, agenda }: State, taken: number[]): State[] => {
    if (node.event === "terminate") return [{ resting: [], agenda: [] }];
    const rest = taken.reduce((left, token) => left.toSpliced(left.indexOf(token), 1), resting);
    return choices(node).map((way) => ({
      resting: rest,
      agenda:
        engine === "camunda7"
          ? [...(node.tag === "userTask" ? way.toReversed() : way), ...agenda]
          : [...agenda, ...way],
    }));
  };

  const successors = (state: State): State[] => {
    if (state.agenda.length > 0) {
      const [token, ...agenda] = state.agenda;
      const node = targetOf(token);
      const arrived = { resting: [...state.resting, token].toSorted((a, b) => a - b), agenda };
      const taken = /parallel|inclusive/.test(node.tag) ? joined(node, arrived) : [token];
      return node.tag === "userTask" || !taken ? [arrived] : leave(node, arrived, taken);
    }
    const wakes = engine === "flowable" || engine === "jbpm";
    for (const join of nodes.filter(({ tag }) => wakes && tag === "inclusiveGateway")) {
      const taken = joined(join, state);
      if (taken) return leave(join, state, taken);
    }
    return state.resting.flatMap((token) => {
      const task = targetOf(token);
      if (task.tag !== "userTask") return [];
      return [task, ...boundariesOf(task)].flatMap((node) => leave(node, state, [token]));
    });
  };

  const keyOf = (state: State) => JSON.stringify([state.resting, state.agenda]);
  const start = nodes.find(({ tag }) => tag === "startEvent")!;
  const states = new Map(leave(start, { resting: [], agenda: [] }, []).map((state) => [keyOf(state), state]));
  const sources = new Map<string, string[]>();
  const mayEnd = new Set<string>();
  let twice = false;
  for (const [key, state] of states) {
    if (states.size > MOST_STATES) return undefined;
    const tasks = state.resting.map(targetOf).filter(({ tag }) => tag === "userTask");
    const isTwice = new Set(tasks).size < tasks.length;
    const tokens = state.resting.length + state.agenda.length;
    if (tokens > MOST_TOKENS) return undefined;
    twice ||= isTwice;
    if (isTwice || tokens === 0) mayEnd.add(key);
    for (const next of isTwice ? [] : successors(state)) {
      states.set(keyOf(next), next);
      sources.set(keyOf(next), [...(sources.get(keyOf(next)) ?? []), key]);
    }
  }
  for (const key of mayEnd) for (const source of sources.get(key) ?? []) mayEnd.add(source);
  return { twice, stuck: mayEnd.size < states.size };
}
