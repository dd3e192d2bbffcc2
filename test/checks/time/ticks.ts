import type { FlowNode, Scope } from "../../../src/formats/bpmn/model.js";

/** A token on a flow or inside a node. `rung` counts the occurrences of the events that watch it. */
interface Token {
  at: string;
  age: number;
  rung: Record<string, number>;
  /** The tokens inside a sub-process, and whether its event sub-processes can still start. */
  inside?: Token[];
  listens?: boolean;
}

/** What became of a token: the tokens in its place, or what it throws. `passed` is the node that completed. */
interface Change {
  passed?: string;
  tokens: Token[];
  throws?: "terminate" | "error";
}

export interface Ticked {
  /** The seconds at which a case can end. */
  ends: number[];
  /** Whether a case can still run after the last second tried. */
  outlasts: boolean;
  completed: Set<string>;
  /** Whether the given run is possible. */
  replays: boolean;
}

const fresh = (at: string): Token => ({ at, age: 0, rung: {} });

const timers = new WeakMap<FlowNode, ReturnType<typeof readTimer>>();

function timerOf(event: FlowNode) {
  if (!timers.has(event)) timers.set(event, readTimer(event));
  return timers.get(event);
}

function readTimer(event: FlowNode) {
  const [, cycle, rounds, period] =
    /^(R(\d*)\/)?PT(\d+)S$/.exec(event.events[0]?.timer?.expression ?? "") ?? [];
  return period ? { period: Number(period), rounds: cycle ? Number(rounds || Infinity) : 1 } : undefined;
}

/**
 * A token game on the diagram itself that lets one second pass at a time. It shares no code with the
 * product but the reader. With `run` it follows only those completions. Undefined past `limit` states.
 */
export function tick(
  process: Scope,
  ranges: ReadonlyMap<string, { min: number; max: number }>,
  seconds: number,
  run?: readonly { id: string; time: number }[],
  limit = 15_000,
): Ticked | undefined {
  const scopes = [process];
  for (const scope of scopes) scopes.push(...scope.nodes.flatMap((node) => node.body ?? []));
  const nodes = new Map(scopes.flatMap((scope) => scope.nodes.map((node) => [node.id, node])));
  const flows = new Map(scopes.flatMap((scope) => scope.flows.map((flow) => [flow.id, flow])));
  const startOf = (scope: Scope) => scope.nodes.find((node) => node.kind === "start")!;
  const bodyOf = ({ at }: Token) => (at === "" ? process : nodes.get(at)?.body);
  const triggersOf = (token: Token) =>
    token.listens
      ? bodyOf(token)!.nodes.flatMap((node) => (node.isEventSubProcess ? startOf(node.body!) : []))
      : [];
  const rangeOf = (node: FlowNode) => {
    const period = node.kind === "catch" ? timerOf(node)?.period : 0;
    return ranges.get(node.id) ?? { min: period ?? 0, max: period ?? Infinity };
  };
  const enter = (at: string, body?: Scope): Token =>
    body ? { ...fresh(at), inside: [fresh(startOf(body).id)], listens: true } : fresh(at);
  const dueAt = (token: Token, event: FlowNode) => {
    const [timer, rung] = [timerOf(event), token.rung[event.id] ?? 0];
    return timer && (rung < timer.rounds ? (rung + 1) * timer.period : Infinity);
  };
  const canOccur = (token: Token, event: FlowNode) => {
    const due = dueAt(token, event);
    return due === undefined ? event.kind === "start" || (token.rung[event.id] ?? 0) < 2 : due === token.age;
  };
  const rang = (token: Token, event: FlowNode): Token =>
    event.kind === "start" && !timerOf(event)
      ? token
      : { ...token, rung: { ...token.rung, [event.id]: (token.rung[event.id] ?? 0) + 1 } };

  const complete = (node: FlowNode): Change[] => {
    const thrown = node.kind === "end" ? (node.events[0]?.kind as Change["throws"]) : undefined;
    const all = node.outgoing.map(({ id }) => fresh(id));
    let ways = [all];
    if (node.kind === "exclusive") ways = all.map((token) => [token]);
    if (node.kind === "inclusive")
      ways = all
        .reduce((sets, token) => [...sets, ...sets.map((set) => [...set, token])], [[]] as Token[][])
        .slice(1);
    return ways.map((tokens) => ({ passed: node.id, tokens, throws: thrown }));
  };

  const reaches = (token: Token, goals: string[], join: FlowNode) => {
    const seen = new Set([token.at]);
    for (const id of seen) {
      const node = nodes.get(id);
      const next = node ? [...node.outgoing, ...node.boundaries] : [flows.get(id)!.target];
      for (const other of next) if (other !== join) seen.add(other.id);
    }
    return goals.some((goal) => seen.has(goal));
  };

  /** The moves of the tokens of one scope, as its new tokens. */
  const movesIn = (tokens: Token[]): Change[] =>
    tokens.flatMap((token) => {
      const target = flows.get(token.at)?.target;
      let taken = [token];
      let changes = target ? [{ tokens: [enter(target.id, target.body)] }] : movesOf(token);
      if (target?.kind === "parallel" || target?.kind === "inclusive") {
        taken = target.incoming.flatMap(({ id }) => tokens.find(({ at }) => at === id) ?? []);
        const filled = taken.map(({ at }) => at);
        const empty = target.incoming.map(({ id }) => id).filter((id) => !filled.includes(id));
        const awaited = (other: Token) => reaches(other, empty, target) && !reaches(other, filled, target);
        changes = (target.kind === "parallel" ? empty.length > 0 : tokens.some(awaited))
          ? []
          : complete(target);
      }
      const others = tokens.filter((other) => !taken.includes(other));
      return changes.map((change) => ({ ...change, tokens: [...others, ...change.tokens] }));
    });

  const movesOf = (token: Token): Change[] => {
    const node = nodes.get(token.at);
    const changes: Change[] = [];
    for (const event of node?.boundaries.filter((each) => canOccur(token, each)) ?? []) {
      const stays = event.interrupting ? [] : [rang(token, event)];
      changes.push(...complete(event).map((change) => ({ ...change, tokens: [...stays, ...change.tokens] })));
    }
    if (token.inside) {
      for (const event of triggersOf(token).filter((each) => canOccur(token, each))) {
        const handler = enter(event.parent.element.id, event.parent);
        if (event.interrupting) changes.push({ tokens: [{ ...token, inside: [handler], listens: false }] });
        else if (timerOf(event) || !token.inside.some(({ at }) => at === handler.at))
          changes.push({ tokens: [{ ...rang(token, event), inside: [...token.inside, handler] }] });
      }
      const catcher = node?.boundaries.find(({ events }) => events[0].kind === "error");
      for (const { passed, tokens, throws } of movesIn(token.inside)) {
        if (throws === "error")
          changes.push(catcher ? { passed, tokens: [fresh(catcher.id)] } : { passed, tokens: [], throws });
        else
          changes.push({
            passed,
            tokens: [throws ? { ...token, inside: [], listens: false } : { ...token, inside: tokens }],
          });
      }
      if (token.inside.length === 0)
        changes.push(...(node && !node.isEventSubProcess ? complete(node) : [{ tokens: [] }]));
    } else if (node!.kind === "eventBased") {
      for (const { target } of node!.outgoing) {
        const { min } = rangeOf(target);
        if (token.age >= min)
          changes.push({
            passed: node!.id,
            tokens: [{ ...fresh(target.id), age: timerOf(target) ? min : 0, rung: { won: 1 } }],
          });
      }
    } else if (token.age >= rangeOf(node!).min) changes.push(...complete(node!));
    return changes;
  };

  /** The token a second later, or undefined if something has to happen first. */
  const aged = (token: Token, siblings: Token[]): Token | undefined => {
    const node = nodes.get(token.at);
    const flow = flows.get(token.at);
    if (flow) {
      const isJoin = flow.target.kind === "parallel" || flow.target.kind === "inclusive";
      return isJoin && !movesIn(siblings).some(({ passed }) => passed === flow.target.id) ? token : undefined;
    }
    const watchers = [...(node?.boundaries ?? []), ...triggersOf(token)].filter(timerOf);
    if (
      token.rung.won ||
      token.inside?.length === 0 ||
      watchers.some((event) => dueAt(token, event) === token.age)
    )
      return undefined;
    const inside = token.inside?.map((inner) => aged(inner, token.inside!));
    if (inside?.includes(undefined)) return undefined;
    const awaited = token.inside
      ? []
      : node!.kind === "eventBased"
        ? node!.outgoing.map(({ target }) => target)
        : [node!];
    if (awaited.some((each) => token.age >= rangeOf(each).max)) return undefined;
    const matters =
      watchers.some((event) => dueAt(token, event)! < Infinity) ||
      awaited.some((each) => rangeOf(each).max < Infinity || token.age < rangeOf(each).min);
    return { ...token, age: token.age + Number(matters), inside: inside as Token[] | undefined };
  };

  const keyOf = ({ at, age, rung, inside, listens }: Token): string =>
    `${at}:${age}${Object.entries(rung).sort()}${listens}(${inside?.map(keyOf).sort()})`;
  const result: Ticked = { ends: [], outlasts: false, completed: new Set(), replays: false };
  let layer = [{ top: enter("", process), step: 0 }];
  let states = 0;
  for (let time = 0; time <= seconds && layer.length > 0; time++) {
    const seen = new Map(layer.map((state) => [state.step + keyOf(state.top), state]));
    for (const { top, step } of seen.values()) {
      if (++states > limit) return undefined;
      for (const { passed, tokens } of movesOf(top)) {
        if (run && passed && (run[step]?.id !== passed || run[step].time !== time)) continue;
        const next = { top: tokens[0], step: step + Number(Boolean(run && passed)) };
        if (passed) result.completed.add(passed);
        if (next.step === run?.length) return { ...result, replays: true };
        if (next.top) seen.set(next.step + keyOf(next.top), next);
        if (!next.top && result.ends.at(-1) !== time) result.ends.push(time);
      }
    }
    layer = [...seen.values()].flatMap(({ top, step }) => {
      const later = aged(top, []);
      return later ? { top: later, step } : [];
    });
  }
  return { ...result, outlasts: layer.length > 0 };
}
