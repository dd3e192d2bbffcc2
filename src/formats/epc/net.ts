import type { Arc, Firing, Net, Run, Transition } from "../../net/net.js";
import { replay, traceOf, type DraftStep } from "../../net/trace.js";
import {
  isConnector,
  joinOf,
  splitOf,
  type ChainArc,
  type ChainNode,
  type Logic,
  type StartSet,
} from "./model.js";

/** The net of a chain, or of a part of it that no arc enters. A case has finished when no token is left. */
export interface ChainNet {
  readonly net: Net;
  /** By place: the arc that it is. */
  readonly arcs: readonly (ChainArc | undefined)[];
  /** By place: the node that puts tokens on it. */
  readonly feeders: readonly (ChainNode | undefined)[];
  /** By transition: the node that it belongs to, and whether it is the last move of that node. */
  readonly moves: readonly ({ readonly node: ChainNode; readonly isLast: boolean } | undefined)[];
}

/** One way to take or to give tokens. */
interface Side {
  readonly all: readonly number[];
  readonly some?: readonly number[];
}

const arcsTo = (places: readonly number[]): Arc[] => places.map((place) => ({ place, weight: 1 }));

function sidesOf(logic: Logic, places: readonly number[]): Side[] {
  if (logic === "and" || places.length < 2) return [{ all: places }];
  return logic === "or" ? [{ all: [], some: places }] : places.map((place) => ({ all: [place] }));
}

/** A case begins with one of the start sets. An OR join is BPMN's inclusive join. */
export function chainNetOf(
  nodes: readonly ChainNode[],
  sets: readonly StartSet[],
  holds: "single" | "many" = "single",
): ChainNet {
  const arcs: (ChainArc | undefined)[] = [undefined];
  const feeders: (ChainNode | undefined)[] = [undefined];
  const addPlace = (feeder?: ChainNode, arc?: ChainArc): number => (feeders.push(feeder), arcs.push(arc) - 1);
  const transitions: Transition[] = [];
  const moves: ChainNet["moves"][number][] = [];
  const add = (takes: readonly Side[], gives: readonly Side[], move?: ChainNet["moves"][number]): void => {
    for (const take of takes)
      for (const give of gives) {
        transitions.push({
          source: move?.node,
          consume: arcsTo(take.all),
          gather: take.some,
          produce: arcsTo(give.all),
          scatter: give.some,
        });
        moves.push(move);
      }
  };

  const places = new Map(
    nodes.flatMap((node) => node.outgoing.map((arc) => [arc, addPlace(node, arc)] as const)),
  );
  const placesOf = (list: readonly ChainArc[]): number[] => list.map((arc) => places.get(arc) as number);
  const before = new Map([...new Set(sets.flat())].map((start) => [start, addPlace()]));
  add(
    [{ all: [0] }],
    sets.map((set) => ({ all: set.map((start) => before.get(start) as number) })),
  );
  for (const node of nodes) {
    const start = before.get(node);
    if (start === undefined && node.incoming.length === 0) continue;
    const takes = sidesOf(joinOf(node), start === undefined ? placesOf(node.incoming) : [start]);
    const gives = sidesOf(splitOf(node), placesOf(node.outgoing));
    if (node.incoming.length > 1 && node.outgoing.length > 1) {
      const between = [{ all: [addPlace(node)] }];
      add(takes, between, { node, isLast: false });
      add(between, gives, { node, isLast: true });
    } else add(takes, gives, { node, isLast: true });
  }
  const inside = new Set(nodes);
  for (const [arc, place] of places) if (!inside.has(arc.target)) add([{ all: [place] }], [{ all: [] }]);

  const end = { kind: "markings", markings: [[]] } as const;
  return {
    net: { places: arcs.map(() => ({ holds })), transitions, initial: [0, 1], end },
    arcs,
    feeders,
    moves,
  };
}

/** The run in words has events and functions only. With `relevant`, the other firings are quiet too. */
export function chainTrace(
  { net, arcs, moves }: ChainNet,
  run: Run,
  relevant?: ReadonlySet<Firing>,
): DraftStep[] {
  const shown = replay(net, run, relevant).filter(({ firing }) => moves[firing.transition]);
  return traceOf(shown, {
    idsOf: (places: readonly number[]) => places.flatMap((place) => arcs[place]?.id ?? []),
    stepOf({ firing, isIncidental }) {
      const { node, isLast } = moves[firing.transition]!;
      return { at: node, quiet: node.incoming.length > 0 && (isIncidental || !isLast || isConnector(node)) };
    },
  });
}
