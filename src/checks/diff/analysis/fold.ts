import type { Budget } from "../../../analysis/budget.js";
import { firstOf, OPTIONAL } from "../../../net/mutable-net.js";
import { BlockNet, exitOf, isLink, type BlockPlace, type BlockTransition } from "./block-net.js";
import { compose, NOTHING } from "./block.js";
import type { LabelledNet } from "./labelled-net.js";

/** A comparison folds many nets, and an unfinished fold is still exact, so each gets little of the budget. */
export const FOLD_SHARE = 1 / 16;
/** What one round of folding is charged for a place. */
const WORK_PER_PLACE = 20;

/**
 * Folds sequences, choices, loops and parallel branches into blocks, innermost first. The language stays the
 * same, for any number of tokens, except that an inclusive block is exact only while it holds one case.
 * The rules of `reduce` do not serve here: they drop loops and choices and forget the order of steps.
 */
export function fold(labelled: LabelledNet, budget: Budget, forks: readonly Branch["kind"][]): BlockNet {
  const net = new BlockNet(labelled);
  // A folded inclusive join no longer tells places apart, which lets more be folded.
  for (let again = true; again && budget.work(WORK_PER_PLACE * net.classifyByJoins());) {
    again = new Folder(net, forks).run();
  }
  return net;
}

/** From a fork to a join, or to the end. Without `link` it is one place. */
interface Branch {
  readonly start: BlockPlace;
  readonly link?: BlockTransition;
  readonly end?: BlockPlace;
  readonly kind: "parallel" | "inclusive";
  /** Equal for branches between the same forks and joins. */
  readonly key: string;
}

class Folder {
  private readonly pending: Set<BlockPlace>;
  private readonly branchStarts = new Map<string, BlockPlace>();
  private droppedJoin = false;

  constructor(
    private readonly net: BlockNet,
    private readonly forks: readonly Branch["kind"][],
  ) {
    this.pending = new Set(net.places);
  }

  /** Returns whether an inclusive join went away. */
  run(): boolean {
    for (const place of this.pending) {
      this.pending.delete(place);
      if (place.removed) continue;
      this.foldChoices(place);
      if (place.isBorder) continue;
      if (!this.foldSequence(place) && !this.foldSelfLoop(place) && !this.foldLoop(place))
        this.foldBranch(place);
    }
    return this.droppedJoin;
  }

  private foldChoices(place: BlockPlace): void {
    const byExit = new Map<BlockPlace | undefined, BlockTransition>();
    for (const link of place.consumers.keys()) {
      if (!isLink(link)) continue;
      const other = byExit.get(exitOf(link));
      if (other) this.absorb(other, link, compose("choice", other.block, link.block));
      else byExit.set(exitOf(link), link);
    }
  }

  private foldSequence(place: BlockPlace): boolean {
    const [before, after] = [soleLink(place.producers), soleLink(place.consumers)];
    if (!before || !after || before === after) return false;
    this.net.removePlace(place);
    for (const exit of after.produce.keys()) this.net.setOutput(before, exit, 1);
    this.absorb(before, after, compose("sequence", before.block, after.block));
    return true;
  }

  private foldSelfLoop(place: BlockPlace): boolean {
    const loop = [...place.consumers.keys()].find((link) => isLink(link) && exitOf(link) === place);
    if (!loop) return false;
    const [before, after] = [place.producers, place.consumers].map((links) =>
      soleLink(new Map([...links].filter(([link]) => link !== loop))),
    );
    const repeated = compose("loop", NOTHING, loop.block);
    if (before) this.absorb(before, loop, compose("sequence", before.block, repeated));
    else if (after) this.absorb(after, loop, compose("sequence", repeated, after.block));
    return (before ?? after) !== undefined;
  }

  private foldLoop(start: BlockPlace): boolean {
    const body = soleLink(start.consumers);
    const end = body && exitOf(body);
    if (!body || !end || end === start || end.isBorder || end.producers.size > 1) return false;
    const back = [...end.consumers.keys()].find((link) => isLink(link) && exitOf(link) === start);
    if (back) this.absorb(body, back, compose("loop", body.block, back.block));
    return back !== undefined;
  }

  private foldBranch(start: BlockPlace): void {
    const branch = branchFrom(start);
    if (!branch || !this.forks.includes(branch.kind)) return;
    const known = this.branchStarts.get(branch.key);
    const other = known && known !== start && !known.removed ? branchFrom(known) : undefined;
    if (other?.key !== branch.key) return void this.branchStarts.set(branch.key, start);

    const [kept, dropped] = other.link ? [other, branch] : [branch, other];
    this.branchStarts.set(branch.key, kept.start);
    if (dropped.link) this.net.removeTransition(dropped.link);
    if (kept.link) kept.link.block = compose(kept.kind, kept.link.block, dropped.link?.block ?? NOTHING);
    this.net.removePlace(dropped.start);
    if (dropped.end) this.net.removePlace(dropped.end);
    // A fork or join with one branch left is a plain step.
    for (const fork of kept.start.producers.keys()) {
      if (fork.produce.size > 1) continue;
      this.net.setOutput(fork, kept.start, 1);
      this.touch(fork);
    }
    for (const join of kept.end?.consumers.keys() ?? []) {
      if (join.consume.size > 1) continue;
      this.droppedJoin ||= join.optionalInputs > 0;
      this.net.setInput(join, firstOf(join.consume), 1);
      this.touch(join);
    }
  }

  private absorb(kept: BlockTransition, dropped: BlockTransition, block: BlockTransition["block"]): void {
    this.net.removeTransition(dropped);
    kept.block = block;
    this.touch(kept);
  }

  private touch({ consume, produce }: BlockTransition): void {
    for (const place of consume.keys()) this.pending.add(place);
    for (const place of produce.keys()) this.pending.add(place);
  }
}

export function soleLink(transitions: ReadonlyMap<BlockTransition, number>): BlockTransition | undefined {
  return transitions.size === 1 && isLink(firstOf(transitions)) ? firstOf(transitions) : undefined;
}

function branchFrom(start: BlockPlace): Branch | undefined {
  const link = soleLink(start.consumers);
  const end = link ? exitOf(link) : start;
  if (start.isBorder || start.isFixed || start.producers.size === 0) return undefined;
  if (end && (end.isBorder || end.consumers.size === 0)) return undefined;
  if (link && end && (end === start || end.producers.size > 1)) return undefined;
  const forks = [...start.producers.keys()];
  const joins = [...(end?.consumers.keys() ?? [])];
  const weights = new Set([...start.producers.values(), ...(end?.consumers.values() ?? [])]);
  const [weight] = weights;
  if (weights.size > 1 || (weight !== 1 && weight !== OPTIONAL)) return undefined;
  const [from, to] = [forks, joins].map((list) => list.map(({ index }) => index).sort((a, b) => a - b));
  const kind = weight === OPTIONAL ? "inclusive" : "parallel";
  return { start, link, end, kind, key: `${kind} ${start.placeClass} ${from.join()} ${to.join()}` };
}
