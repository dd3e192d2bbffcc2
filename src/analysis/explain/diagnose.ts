import { endPlacesOf } from "../../net/borders.js";
import { adjacencyOf, placesAfter } from "../../net/graph.js";
import { arcsOf, markedPlaces, tokensOn } from "../../net/marking.js";
import { inputsOf, isPlain, outputsOf, type Firing, type Net, type Run } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import { TokenGame } from "../../net/token-game.js";
import type { Witness } from "../soundness/outcome.js";
import type { Fault } from "./fault.js";
import { futureOf, History, pastOf, type Occurrence } from "./history.js";
import { firstMeeting } from "./meeting.js";
import { explainWait, rootWaits } from "./waits.js";

/** Replays witnesses on a net and finds what to blame for each. */
export class Diagnoser {
  private readonly game: TokenGame;
  private readonly ranks: Int32Array;

  constructor(readonly net: Net) {
    this.game = new TokenGame(net);
    this.ranks = traverse(net).ranks;
  }

  /** Many dead markings have one cause, and only its shortest run is worth explaining. */
  diagnoseAll(witnesses: readonly Witness[]): Fault[] {
    // A run that doubles a token may be set aside later, and then a longer one has to stand in.
    if (witnesses.some(({ kind }) => kind === "overfull"))
      return witnesses.flatMap((witness) => this.diagnose(witness));
    const blamed = new Set<number>();
    return witnesses
      .toSorted((a, b) => a.run.length - b.run.length)
      .flatMap((witness) => this.diagnose(witness, blamed));
  }

  /** The waits of the transitions in `blamed` are left out, and new ones are added to it. */
  diagnose(found: Witness, blamed = new Set<number>()): (Fault & { readonly run: Run })[] {
    const witness =
      found.kind === "livelock" ? { ...found, ...this.enterEarly(found.run, found.loop) } : found;
    const history = new History(this.game, witness.run);
    const { marking } = history;
    const { run } = witness;
    if (witness.kind === "deadlock")
      return this.deadlocks(history, blamed).map((fault) => ({ ...fault, run }));
    if (witness.kind === "overfull") {
      const overfull = arcsOf(marking).filter(
        ({ place, weight }) => weight > 1 && this.net.places[place].holds === "single",
      );
      return overfull.slice(0, 1).map(({ place }) => {
        const met = firstMeeting(this.game, history, place);
        return { kind: "overfull", ...met, marking: [met.meeting.place, 2], telling: new Set(met.run) };
      });
    }
    const { loop } = witness;
    const after = new History(this.game, [...run, ...loop]);
    const telling = firingsOf(pastOf(after.occurrences.slice(run.length).flatMap(({ made }) => made)));
    const head = loop[0].transition;
    if (witness.kind === "livelock")
      return [{ kind: "livelock", run, loop, head, hasExit: this.leadsToTheEnd(head), marking, telling }];
    const place = markedPlaces(after.marking).find(
      (each) => tokensOn(after.marking, each) > tokensOn(marking, each),
    ) as number;
    const source = this.forkOf(after, place, loop) ?? head;
    return [{ kind: "unbounded", run, loop, place, source, marking, telling }];
  }

  /** A run whose last steps are those of the loop was in the loop already. */
  private enterEarly(run: Run, loop: Run): { run: Run; loop: Run } {
    let shared = 0;
    const isShared = ({ transition }: Firing): boolean =>
      transition === loop[loop.length - 1 - (shared % loop.length)].transition &&
      isPlain(this.net.transitions[transition]);
    while (shared < run.length && isShared(run[run.length - 1 - shared])) shared++;
    const turn = loop.length - (shared % loop.length);
    return { run: run.slice(0, run.length - shared), loop: [...loop.slice(turn), ...loop.slice(0, turn)] };
  }

  private deadlocks(history: History, blamed: Set<number>): Fault[] {
    const { marking } = history;
    const waits = rootWaits(this.net, history, this.ranks);
    const faults = waits
      .filter(({ transition }) => !blamed.has(transition))
      .map((bare): Fault => {
        blamed.add(bare.transition);
        const wait = explainWait(this.net, history, this.ranks, bare);
        const telling = pastOf(history.on(wait.held).slice(0, 1));
        const choice = history.occurrences.find(({ firing }) => firing === wait.choice);
        if (choice) for (const step of [choice, ...pastOf(choice.taken)]) telling.add(step);
        if (choice && !wait.choiceLeadsHere) for (const step of futureOf(choice.made)) telling.add(step);
        return { kind: "deadlock", place: wait.held, wait, marking, telling: firingsOf(telling) };
      });
    if (waits.length > 0) return faults;

    // Every token lies where nothing takes it. Some are too many, or not on the end; or none is left.
    const ends = new Set(endPlacesOf(this.net));
    const tokens = arcsOf(marking);
    const stray =
      tokens.find(({ place }) => !ends.has(place)) ??
      tokens.find(({ weight }) => weight > 1) ??
      tokens.at(-1);
    const isDoubled = stray && stray.weight > 1 && ends.has(stray.place);
    const meeting = isDoubled ? firstMeeting(this.game, history, stray.place).meeting : undefined;
    return [
      { kind: "deadlock", place: stray?.place, meeting, marking, telling: firingsOf(history.occurrences) },
    ];
  }

  /** The step of the loop that sends off the token which ends up on the growing place. */
  private forkOf(history: History, place: number, loop: Run): number | undefined {
    const inLoop = new Set(loop);
    let step = history.on(place).at(-1)?.madeBy;
    while (step && inLoop.has(step.firing) && step.made.length <= step.taken.length)
      step = step.taken[0].madeBy;
    return step && inLoop.has(step.firing) ? step.firing.transition : undefined;
  }

  private leadsToTheEnd(transition: number): boolean {
    const { transitions } = this.net;
    const { consumers } = adjacencyOf(this.net);
    const later = placesAfter(this.net, inputsOf(transitions[transition]));
    const ends = (place: number): boolean =>
      consumers[place].some((index) => outputsOf(transitions[index]).length === 0);
    return endPlacesOf(this.net).some((place) => later.has(place)) || [...later].some(ends);
  }
}

function firingsOf(occurrences: Iterable<Occurrence>): Set<Firing> {
  return new Set([...occurrences].map(({ firing }) => firing));
}
