import { arcsOf } from "../../net/marking.js";
import { isPlain, type Net } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";
import type { Budget } from "../budget.js";
import { decideAnyCases } from "../soundness/any-cases.js";
import { Decider, type Decided } from "../soundness/decide.js";
import type { Decision } from "../soundness/outcome.js";
import { assemble, assembleClosed, type Assembly } from "./assembly.js";
import { placesOfBlock } from "./blocks.js";
import { decompose, type Decomposition, type Fragment, type Part } from "./fragments.js";

/**
 * The share of the budget that one fragment may use. A fragment that stays undecided is checked again as part
 * of the net around it, so most of the budget has to be left for that.
 */
const FRAGMENT_SHARE = 1 / 4;

export interface Checked {
  readonly assembly: Assembly;
  readonly outcome: Decided;
}

/** A line of the account of how a net was decided. Without a fragment it is about the whole net. */
export interface LogEntry {
  readonly fragment?: Fragment;
  readonly decision: Decision;
}

/**
 * A net whose fragments are each decided once, innermost first, with the fragments inside them closed:
 * replaced by one transition.
 *
 * Closing a generalized sound fragment keeps soundness (van Hee, Sidorova and Voorhoeve, "Soundness and
 * separability of workflow nets in the stepwise refinement approach"). Closing one that is
 * sound for one case does so as long as it never holds two, so its entry becomes a `single` place, and
 * it is opened again if a search overfills that. A fragment that is not sound is a suspect: the net
 * around it may still make up for it.
 */
export class Composition {
  readonly decomposition: Decomposition;
  /** Innermost first. */
  readonly suspects: Fragment[] = [];
  /** After `generalizedSound`: the fragments whose own parts are not proved right for several cases. */
  readonly doubtful: Fragment[] = [];
  private readonly checked = new Map<Fragment, Checked>();
  /** Sound for any number of cases, with no dead transition: it can stay closed anywhere. */
  private readonly trusted = new Set<Fragment>();
  /** It can get a second token, and is not trusted with it. */
  private readonly overfilled = new Set<Fragment>();
  private readonly anyCases = new Set<Fragment>();
  private nextToGeneralize = 0;

  constructor(
    readonly net: Net,
    private readonly budget: Budget,
    private readonly log: LogEntry[],
  ) {
    this.decomposition = decompose(net);
    for (const fragment of this.decomposition.fragments) {
      if (this.closeIfBlock(fragment)) continue;
      const checked = this.decide(fragment, new Set(), budget.share(budget.states * FRAGMENT_SHARE));
      this.checked.set(fragment, checked);
      const { outcome } = checked;
      if (outcome.verdict !== "finishes") this.suspects.push(fragment);
      else if (outcome.anyCases) this.trustIfAllLive(fragment);
    }
  }

  /** Decides a fragment, or the whole net, with these fragments open and all others closed. */
  decide(
    within: Fragment | undefined,
    open: ReadonlySet<Fragment>,
    budget: Budget,
    quickly = false,
  ): Checked {
    for (;;) {
      const assembly = assemble(this.net, {
        within,
        parts: within?.parts ?? this.decomposition.parts,
        opens: (fragment) => open.has(fragment) || this.overfilled.has(fragment),
        takesOne: (fragment) => this.takesOne(fragment),
      });
      const decider = new Decider(assembly.net, budget);
      const outcome = quickly ? decider.quickly() : decider.thoroughly();
      const doubled = this.doubledFragments(assembly, outcome);
      if (doubled.length === 0) {
        this.log.push({ fragment: within, decision: outcome.decision });
        return { assembly, outcome };
      }
      this.generalizedSound();
      for (const fragment of doubled) if (!this.trusted.has(fragment)) this.overfilled.add(fragment);
    }
  }

  checkOf(fragment: Fragment): Checked {
    return this.checked.get(fragment) as Checked;
  }

  /** The transitions of the whole net that can fire, when these parts can. */
  liveIn(parts: Iterable<Part>): Set<number> {
    const live = new Set<number>();
    const pending = new Set(parts);
    for (const part of pending) {
      if (typeof part === "number") live.add(part);
      else for (const inner of livePartsOf(this.checkOf(part))) pending.add(inner);
    }
    return live;
  }

  /** Whether a part in a closed form is right for any number of cases, with no more proof needed. */
  isTrusted(part: Part): boolean {
    return typeof part === "number" || this.trusted.has(part);
  }

  /** Of the fragments decided so far, those that are generalized sound with all that is in them. */
  generalizedSound(budget = this.budget): ReadonlySet<Fragment> {
    for (; this.nextToGeneralize < this.checked.size; this.nextToGeneralize++) {
      const fragment = this.decomposition.fragments[this.nextToGeneralize];
      if (!this.trusted.has(fragment) && !this.worksForAnyCases(fragment, budget))
        this.doubtful.push(fragment);
      else if (fragment.parts.every((part) => typeof part === "number" || this.anyCases.has(part))) {
        this.anyCases.add(fragment);
        this.trustIfAllLive(fragment);
      }
    }
    return this.anyCases;
  }

  /** Most fragments are plain blocks, and need neither a net of their own nor a search. */
  private closeIfBlock(within: Fragment): boolean {
    const { net } = this;
    const { parts } = within;
    const places = parts.every((part) => this.isTrusted(part)) ? placesOfBlock(net, within) : undefined;
    if (places === undefined) return false;
    const size = { places, transitions: parts.length };
    const decision: Decision = { before: size, after: size, method: "shape", states: 0, verdict: "finishes" };
    let assembly: Assembly | undefined;
    this.checked.set(within, {
      get assembly() {
        return (assembly ??= assembleClosed(net, within));
      },
      outcome: {
        verdict: "finishes",
        live: new Set(parts.keys()),
        withoutAbort: true,
        anyCases: true,
        decision,
      },
    });
    this.trusted.add(within);
    this.log.push({ fragment: within, decision });
    return true;
  }

  /** Whether a fragment is proved generalized sound, supposing that those inside it are. */
  private worksForAnyCases(within: Fragment, budget: Budget): boolean {
    if (
      this.net.places[within.entry].holds === "single" ||
      this.checkOf(within).outcome.verdict !== "finishes"
    )
      return false;
    const { net } = assembleClosed(this.net, within);
    return (
      net.transitions.every(isPlain) &&
      decideAnyCases(net, budget.share(budget.states * FRAGMENT_SHARE)).verdict === "sound"
    );
  }

  private trustIfAllLive(fragment: Fragment): void {
    const checked = this.checkOf(fragment);
    const { parts } = checked.assembly;
    if (livePartsOf(checked).length === parts.length && parts.every((part) => this.isTrusted(part)))
      this.trusted.add(fragment);
  }

  private takesOne(fragment: Fragment): boolean {
    const isGuarded = this.net.places[fragment.entry].holds === "single";
    return !isGuarded && !this.trusted.has(fragment) && this.checkOf(fragment).outcome.verdict === "finishes";
  }

  /** The closed fragments that were meant to take one token and got two. */
  private doubledFragments({ net, parts, places }: Assembly, outcome: Decided): Fragment[] {
    if (outcome.verdict !== "faulty") return [];
    const runs = outcome.faults.filter(({ kind }) => kind === "overfull").map(({ run }) => run);
    const game = new TokenGame(net);
    const tokens = runs.flatMap((run) => arcsOf(game.replay(run) ?? []));
    const doubled = new Set(tokens.filter(({ weight }) => weight > 1).map(({ place }) => places[place]));
    return parts.filter(
      (part): part is Fragment => typeof part !== "number" && doubled.has(part.entry) && this.takesOne(part),
    );
  }
}

export function livePartsOf({ assembly, outcome }: Checked): Part[] {
  return outcome.verdict === "finishes" ? [...outcome.live].map((index) => assembly.parts[index]) : [];
}

/** These fragments and all those around them. */
export function withAncestors(fragments: Iterable<Fragment>): Set<Fragment> {
  const all = new Set(fragments);
  for (const { parent } of all) if (parent) all.add(parent);
  return all;
}
