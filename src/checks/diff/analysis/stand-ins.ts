import { firstOf } from "../../../net/mutable-net.js";
import type { Transition } from "../../../net/net.js";
import { groupBy } from "../../../util/collections.js";
import { exitOf, isLink, isOrdinary, type BlockNet, type BlockTransition } from "./block-net.js";
import {
  BlockNumbers,
  blocksIn,
  isNothing,
  shortestWords,
  type Block,
  type Composite,
  type StandIn,
} from "./block.js";
import { addTo, both, SILENT, type Pair, type Word } from "./labelled-net.js";

/** What a letter that stands in for tasks means. */
type Meaning =
  /** A task, or a whole run of a block. */
  | { readonly role: "whole"; readonly word: Word }
  /** A task of a longer run of a block, of which `word` is a shortest. */
  | { readonly role: "first" | "middle" | "last"; readonly word: Word };

/** The work that a non-interrupting event starts, any number of times. */
interface SideBranch {
  readonly trigger: BlockTransition;
  readonly work: BlockTransition;
}

/**
 * Replaces what two nets have in common and is costly to search by small stand-ins with fresh letters.
 *
 * A run of the real net is a run of the changed net, with each task of a replaced part written as the
 * stand-in's letter. If the other changed net has that word too, its stand-in starts, works and ends at
 * the same points of the word, so the same tasks can be put back in. Inclusion of the changed languages
 * therefore proves inclusion of the real ones, as long as no block holds two cases at once. The converse
 * can fail: a word found here is only a candidate.
 */
export class StandIns {
  private readonly meanings = new Map<number, Meaning>();
  private readonly numbers: BlockNumbers;

  /** Changes the nets. Letters from `firstLetter` on are free. */
  constructor(
    nets: Pair<BlockNet>,
    private readonly firstLetter: number,
  ) {
    this.numbers = new BlockNumbers(nets.flatMap(rootsOf));
    this.replaceSideBranches(nets);
    this.replaceBranches(both(nets, rootsOf));
  }

  /** How many tasks a letter adds to a shortest real word. */
  readonly lengthOf = (letter: number): number => {
    const meaning = this.meanings.get(letter);
    if (meaning?.role === "last") return meaning.word.length - 1;
    return meaning?.role === "whole" ? meaning.word.length : 1;
  };

  /** Real words that a word may stand for: with the bulk of each block done late, and done early. */
  realWords(word: Word): Word[] {
    return [false, true].map((early) => {
      const done = new Map<Word, number>();
      return word.flatMap((letter) => {
        const meaning = this.meanings.get(letter);
        if (!meaning || meaning.role === "whole") return meaning?.word ?? letter;
        const { role, word: tasks } = meaning;
        const from = role === "first" ? 0 : (done.get(tasks) ?? 0);
        const to = role === "last" ? tasks.length : Math.min(early ? Infinity : from + 1, tasks.length - 1);
        done.set(tasks, to);
        return tasks.slice(from, to);
      });
    });
  }

  private letter(role: Meaning["role"], word: Word): number {
    const letter = this.firstLetter + this.meanings.size;
    this.meanings.set(letter, { role, word });
    return letter;
  }

  /** Branches that run side by side in both nets become one branch, outermost first. */
  private replaceBranches([oldRoots, newRoots]: Pair<Block[]>): void {
    const forksWith = new Map<string, Composite[]>();
    const keyOf = (fork: Composite, part: Block): string => `${fork.kind} ${this.numbers.of(part)}`;
    for (const fork of blocksIn(newRoots).filter(isFork))
      for (const part of fork.parts) addTo(forksWith, keyOf(fork, part), fork);

    blocksIn(oldRoots, (fork) => {
      if (!isFork(fork)) return true;
      for (const [other, parts] of groupBy(fork.parts, (part) => forksWith.get(keyOf(fork, part))?.shift())) {
        if (other && parts.length > 1) this.replaceParts([fork, other], parts);
      }
      return true;
    });
  }

  private replaceParts([fork, other]: Pair<Composite>, parts: Block[]): void {
    const [none, one, word] = shortestWords({ kind: fork.kind, parts });
    if (!word) return;
    const standIn: StandIn = {
      kind: "standIn",
      first: this.letter("first", word),
      middle: this.letter("middle", word),
      last: this.letter("last", word),
      short: [...(none ? [SILENT] : []), ...(one ? [this.letter("whole", one)] : [])],
    };
    for (const block of [fork, other]) {
      const wanted = groupBy(parts, (part) => this.numbers.of(part));
      block.parts = [...block.parts.filter((part) => !wanted.get(this.numbers.of(part))?.pop()), standIn];
    }
  }

  /**
   * Of a side branch that both nets have, only "some instance runs" is kept, which makes an infinite state
   * space finite. Each start, each task and the end of the last instance are letters, so equal words agree
   * on when the branch is busy.
   */
  private replaceSideBranches(nets: Pair<BlockNet>): void {
    const [ours, theirs] = both(nets, sideBranchesOf);
    const keyOf = ({ trigger, work }: SideBranch): string =>
      `${this.numbers.of(trigger.block)} ${this.numbers.of(work.block)}`;
    const unpaired = groupBy(theirs, keyOf);
    for (const branch of ours) {
      const other = unpaired.get(keyOf(branch))?.shift();
      if (!other) continue;
      const [, one, more] = shortestWords(branch.work.block);
      const event = shortestWords(branch.trigger.block)[1] ?? [];
      const letters = [event, event, [], one ?? more ?? []].map((word) => this.letter("whole", word));
      both([branch, other], (each, side) => replaceSideBranch(nets[side], each, letters));
    }
  }
}

function rootsOf(net: BlockNet): Block[] {
  return net.remainingTransitions().map(({ block }) => block);
}

function isFork(block: Block): block is Composite {
  return block.kind === "parallel" || block.kind === "inclusive";
}

/** Drops the side branches that have no task, since each of their tokens can end at once. */
function sideBranchesOf(net: BlockNet): SideBranch[] {
  return net.places.flatMap((place) => {
    if (place.removed || place.isBorder || place.producers.size !== 1 || place.consumers.size !== 1)
      return [];
    const [trigger, work] = [firstOf(place.producers), firstOf(place.consumers)];
    const { consume, produce } = trigger;
    const onlyAdds =
      produce.size === consume.size + 1 &&
      produce.get(place) === 1 &&
      [...consume].every(([input, weight]) => weight === 1 && produce.get(input) === 1);
    if (!onlyAdds || !isOrdinary(trigger) || trigger.block.kind !== "step" || !isLink(work) || exitOf(work))
      return [];
    if (isNothing(work.block)) {
      net.removeTransition(work);
      if (isNothing(trigger.block)) net.removeTransition(trigger);
      else net.removePlace(place);
    }
    const isExact = blocksIn([work.block]).every(({ kind }) => kind !== "inclusive");
    return isExact && !isNothing(work.block) ? { trigger, work } : [];
  });
}

function replaceSideBranch(net: BlockNet, { trigger, work }: SideBranch, letters: readonly number[]): void {
  const [start, startAgain, task, end] = letters.map((letter): Block => ({ kind: "step", letter }));
  const busy = firstOf(work.consume);
  const { original, consume, produce } = trigger;
  const add = (like: Transition, block: Block, from: typeof consume, to: typeof produce): void => {
    const added = net.addTransition(like, block);
    from.forEach((weight, place) => net.setInput(added, place, weight));
    to.forEach((weight, place) => net.setOutput(added, place, weight));
  };
  busy.isPassive = true;
  add({ ...original, inhibit: [{ place: busy.index, weight: 1 }] }, start, consume, produce);
  add(original, startAgain, produce, produce);
  add(work.original, task, work.consume, work.consume);
  net.removeTransition(trigger);
  work.block = end;
}
