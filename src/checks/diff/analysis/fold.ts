import type { Budget } from "../../../analysis/budget.js";
import {
  BlockNet,
  exitOf,
  first,
  isLink,
  OPTIONAL,
  type BlockPlace,
  type BlockTransition,
} from "./block-net.js";
import { compose, NOTHING } from "./block.js";
import type { LabelledNet } from "./labelled-net.js";

const WORK_PER_PLACE = 20;

/**
 * Folds sequences, choices, loops and parallel branches into blocks, innermost first. The language stays the same, for any number of
 * tokens, except that an inclusive block is exact only while it holds one case.
 */
export function fold(labelled: LabelledNet, budget: Budget, forks: readonly Branch["kind"][]): BlockNet {
  const net = new BlockNet(labelled);
  // A folded inclusive join no longer tells places apart, which lets more be folded.
  for (let again = true; again && budget.work(WORK_PER_PLACE * net.drawDistricts());) {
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
    for (const link of place.consumers) {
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
    for (const exit of after.outputs.keys()) before.outputs.set(exit, 1);
    this.net.add(before);
    this.absorb(before, after, compose("sequence", before.block, after.block));
    return true;
  }

  private foldSelfLoop(place: BlockPlace): boolean {
    const loop = [...place.consumers].find((link) => isLink(link) && exitOf(link) === place);
    if (!loop) return false;
    const [before, after] = [place.producers, place.consumers].map((links) =>
      soleLink(new Set([...links].filter((link) => link !== loop))),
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
    const back = [...end.consumers].find((link) => isLink(link) && exitOf(link) === start);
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
    if (dropped.link) this.net.remove(dropped.link);
    if (kept.link) kept.link.block = compose(kept.kind, kept.link.block, dropped.link?.block ?? NOTHING);
    this.net.removePlace(dropped.start);
    if (dropped.end) this.net.removePlace(dropped.end);
    for (const fork of kept.start.producers) this.narrowed(fork, fork.outputs);
    for (const join of kept.end?.consumers ?? [])
      if (this.narrowed(join, join.inputs)) this.droppedJoin = true;
  }

  /** A fork or join has lost a branch. Returns whether that left it with no inclusive choice. */
  private narrowed(transition: BlockTransition, arcs: Map<BlockPlace, number>): boolean {
    if (arcs.size > 1) return false;
    const [place, weight] = first(arcs);
    arcs.set(place, 1);
    this.touch(transition);
    return weight === OPTIONAL;
  }

  private absorb(kept: BlockTransition, dropped: BlockTransition, block: BlockTransition["block"]): void {
    this.net.remove(dropped);
    kept.block = block;
    this.touch(kept);
  }

  private touch({ inputs, outputs }: BlockTransition): void {
    for (const place of inputs.keys()) this.pending.add(place);
    for (const place of outputs.keys()) this.pending.add(place);
  }
}

export function soleLink(transitions: ReadonlySet<BlockTransition>): BlockTransition | undefined {
  return transitions.size === 1 && isLink(first(transitions)) ? first(transitions) : undefined;
}

function branchFrom(start: BlockPlace): Branch | undefined {
  const link = soleLink(start.consumers);
  const end = link ? exitOf(link) : start;
  if (start.isBorder || start.isFixed || start.producers.size === 0) return undefined;
  if (end && (end.isBorder || end.consumers.size === 0)) return undefined;
  if (link && end && (end === start || end.producers.size > 1)) return undefined;
  const forks = [...start.producers];
  const joins = [...(end?.consumers ?? [])];
  const weights = new Set([
    ...forks.map(({ outputs }) => outputs.get(start)),
    ...joins.map(({ inputs }) => end && inputs.get(end)),
  ]);
  const weight = weights.size === 1 ? first(weights) : undefined;
  if (weight !== 1 && weight !== OPTIONAL) return undefined;
  const [from, to] = [forks, joins].map((list) => list.map(({ index }) => index).sort((a, b) => a - b));
  const kind = weight === OPTIONAL ? "inclusive" : "parallel";
  return { start, link, end, kind, key: `${kind} ${start.zone} ${from.join()} ${to.join()}` };
}
