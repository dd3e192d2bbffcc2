import { covers, tokensOn } from "../../net/marking.js";
import type { Firing, Marking, Net, Run } from "../../net/net.js";
import { Simulation, TokenGame } from "../../net/token-game.js";
import { Budget } from "../budget.js";
import { reduce } from "../reduce/reduce.js";
import { MarkingGraph } from "../search/marking-graph.js";
import { shortestRunTo } from "../search/run-to.js";
import { towardsTheEnd, walk } from "../search/walk.js";
import { bypassOf, type Assembly } from "./assembly.js";
import type { Composition } from "./composition.js";
import type { Fragment } from "./fragments.js";

/** A faulty fragment may have no clean run at all, and then gets a bypass, so the search for one is short. */
const STATES_FOR_A_SUSPECT = 5000;

/** A run through a fragment's own assembly. It is clean when it leaves just one token, on the exit. */
interface Passage {
  readonly run: Run;
  readonly clean: boolean;
}

/** Turns runs with closed fragments into runs of the whole net. */
export class Lifter {
  private readonly passages = new Map<Fragment, Passage | undefined>();
  /** The suspects that no clean run gets through; each gets a transition after those of the net. */
  private readonly bypassed: Fragment[] = [];
  private readonly game: TokenGame;

  constructor(
    private readonly composition: Composition,
    private readonly states: number,
  ) {
    this.game = new TokenGame(composition.net);
  }

  /** The whole net, with the bypasses that lifted runs have needed so far. */
  get repairedNet(): Net {
    const { net } = this.composition;
    return this.bypassed.length === 0
      ? net
      : { ...net, transitions: [...net.transitions, ...this.bypassed.map(bypassOf)] };
  }

  /** A run of `repairedNet`. */
  lift(assembly: Assembly, run: Run): Firing[] {
    return this.expand(assembly, run, true);
  }

  isReal(run: Run): boolean {
    return run.every(({ transition }) => transition < this.composition.net.transitions.length);
  }

  /**
   * A run of the real net like this one, which gets through the suspects as well as it can.
   * Undefined unless it puts the needed tokens in place.
   */
  realize(run: Run, needed: Marking): Run | undefined {
    if (this.isReal(run)) return run;
    const attempt = run.flatMap((firing) => {
      const fragment = this.bypassed[firing.transition - this.composition.net.transitions.length];
      return fragment
        ? this.expand(this.composition.checkOf(fragment).assembly, this.passageOf(fragment)?.run ?? [], false)
        : firing;
    });
    const simulation = new Simulation(this.game);
    const real = attempt.filter((firing) => simulation.fire(firing));
    return covers(simulation.marking(), needed) ? real : undefined;
  }

  private expand(outermost: Assembly, outermostRun: Run, bypassing: boolean): Firing[] {
    const lifted: Firing[] = [];
    const stack = [{ assembly: outermost, run: outermostRun, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (top.next === top.run.length) {
        stack.pop();
        continue;
      }
      const { parts, places } = top.assembly;
      const { transition, chosen } = top.run[top.next++];
      const part = parts[transition];
      if (typeof part === "number") {
        lifted.push(
          chosen ? { transition: part, chosen: chosen.map((place) => places[place]) } : { transition: part },
        );
        continue;
      }
      const passage = this.passageOf(part);
      if (bypassing && !passage?.clean) lifted.push({ transition: this.bypassFor(part) });
      else
        stack.push({ assembly: this.composition.checkOf(part).assembly, run: passage?.run ?? [], next: 0 });
    }
    return lifted;
  }

  private bypassFor(fragment: Fragment): number {
    if (!this.bypassed.includes(fragment)) this.bypassed.push(fragment);
    return this.composition.net.transitions.length + this.bypassed.indexOf(fragment);
  }

  private passageOf(fragment: Fragment): Passage | undefined {
    if (!this.passages.has(fragment)) {
      const { assembly, outcome } = this.composition.checkOf(fragment);
      const states =
        outcome.verdict === "finishes" ? Math.max(this.states, STATES_FOR_A_SUSPECT) : STATES_FOR_A_SUSPECT;
      const find = outcome.decision.method === "shape" ? passageThroughBlock : findPassage;
      this.passages.set(fragment, find(assembly.net, new Budget(states)));
    }
    return this.passages.get(fragment);
  }
}

/** In a block no step that heads for the exit can go wrong. */
function passageThroughBlock(body: Net, budget: Budget): Passage | undefined {
  const game = new TokenGame(body);
  const { run, marking } = walk(game, body.initial, towardsTheEnd(body), budget);
  return game.isFinal(marking) ? { run, clean: true } : findPassage(body, budget);
}

function findPassage(body: Net, budget: Budget): Passage | undefined {
  const { net, lift } = reduce(body);
  const graph = new MarkingGraph(net, { partialOrder: true, budget });
  const direct = walk(graph.game, net.initial, towardsTheEnd(net), budget);
  if (graph.isFinal(direct.marking)) return { run: lift(direct.run), clean: true };

  const searched = shortestRunTo(graph, (marking) => graph.isFinal(marking), budget);
  if (searched) return { run: lift(searched), clean: true };

  // Reduced steps move all tokens at once, so the first token to get out is looked for unreduced.
  const [exit] = body.end.kind === "markings" ? body.end.markings[0] : [];
  const isOut = (marking: Marking): boolean => tokensOn(marking, exit) > 0;
  const first = walk(
    new TokenGame(body),
    body.initial,
    towardsTheEnd(body),
    new Budget(STATES_FOR_A_SUSPECT),
    isOut,
  );
  return isOut(first.marking) ? { run: first.run, clean: false } : undefined;
}
