import { SILENT, type Word } from "./labelled-net.js";

/** A piece of a net that takes one token, does some tasks, and hands one token on. */
export type Block = Step | Composite | StandIn;

export interface Step {
  readonly kind: "step";
  readonly letter: number;
}

/** `inclusive` runs at least one of its parts. `loop` runs its first part, and again after each second. */
export interface Composite {
  readonly kind: "sequence" | "choice" | "parallel" | "inclusive" | "loop";
  parts: Block[];
}

/** Takes the place of a block, and tells only whether a task is its first, its last, both or neither. */
export interface StandIn {
  readonly kind: "standIn";
  readonly first: number;
  readonly middle: number;
  readonly last: number;
  /** The letters of the runs with one task and with none, where the block has such runs. */
  readonly short: readonly number[];
}

export const NOTHING: Step = { kind: "step", letter: SILENT };

export function isNothing(block: Block): boolean {
  return block.kind === "step" && block.letter === SILENT;
}

export function compose(kind: Composite["kind"], a: Block, b: Block): Block {
  const dropsNothing = kind === "sequence" || kind === "parallel";
  if (isNothing(a) && (dropsNothing || isNothing(b))) return b;
  return isNothing(b) && dropsNothing ? a : { kind, parts: [a, b] };
}

function partsOf(block: Block): readonly Block[] {
  return "parts" in block ? block.parts : [];
}

/** The blocks and all inside them, each before its parts. `opens` may change the parts of a block. */
export function blocksIn(roots: readonly Block[], opens: (block: Block) => unknown = () => true): Block[] {
  const blocks = [...roots];
  for (const block of blocks) if (opens(block)) for (const part of partsOf(block)) blocks.push(part);
  return blocks;
}

/** Numbers blocks so that equal numbers mean equal blocks, however their parts are bracketed. */
export class BlockNumbers {
  private readonly byText = new Map<string, number>();
  private readonly numbers = new Map<Block, number>();

  /** Flattens the blocks in place. */
  constructor(roots: readonly Block[]) {
    for (const block of blocksIn(roots, flatten).reverse()) {
      const parts = partsOf(block).map((part) => this.of(part));
      if (block.kind !== "sequence" && block.kind !== "loop") parts.sort((a, b) => a - b);
      const text = block.kind === "step" ? String(block.letter) : `${block.kind} ${parts.join()}`;
      if (!this.byText.has(text)) this.byText.set(text, this.byText.size);
      this.numbers.set(block, this.byText.get(text) as number);
    }
  }

  of(block: Block): number {
    return this.numbers.get(block) as number;
  }
}

/** Takes in the parts of those parts that are of its own kind. Returns true, to go on into them. */
export function flatten(block: Block): true {
  if (!("parts" in block) || block.kind === "loop") return true;
  const pending = block.parts.toReversed();
  block.parts = [];
  for (let part; (part = pending.pop());) {
    if (part.kind !== block.kind) block.parts.push(part);
    else for (const inner of part.parts.toReversed()) pending.push(inner);
  }
  return true;
}

/** A word as a tree, so that joining two takes no time. */
interface Rope {
  readonly length: number;
  readonly letter?: number;
  readonly halves?: readonly [Rope, Rope];
}

/** A shortest word with no letter, with one, and with more, where there is one. */
type Shortest<T> = (T | undefined)[];

const EMPTY: Shortest<Rope> = [{ length: 0 }];

/** The block's shortest words with no letter, with one and with more, where it has any. */
export function shortestWords(root: Block): Shortest<Word> {
  const found = new Map<Block, Shortest<Rope>>();
  for (const block of blocksIn([root]).reverse()) {
    const parts = partsOf(block).map((part) => found.get(part) as Shortest<Rope>);
    found.set(block, shortestOf(block, parts));
  }
  return (found.get(root) as Shortest<Rope>).map((rope) => rope && spell(rope));
}

function shortestOf(block: Block, parts: Shortest<Rope>[]): Shortest<Rope> {
  switch (block.kind) {
    case "step":
      return isNothing(block) ? EMPTY : [undefined, { length: 1, letter: block.letter }];
    case "choice":
      return parts.reduce(either);
    case "inclusive":
      return parts.reduce((a, b) => either(either(a, b), join(a, b)));
    case "loop": {
      const again = either(EMPTY, join(parts[1], parts[0]));
      return join(parts[0], join(again, again));
    }
    default:
      return parts.reduce(join);
  }
}

function either(a: Shortest<Rope>, b: Shortest<Rope>): Shortest<Rope> {
  return shortestAmong([...a, ...b]);
}

function join(a: Shortest<Rope>, b: Shortest<Rope>): Shortest<Rope> {
  return shortestAmong(
    a.flatMap((x) => b.map((y) => x && y && { length: x.length + y.length, halves: [x, y] })),
  );
}

function shortestAmong(ropes: Shortest<Rope>): Shortest<Rope> {
  const shortest: Shortest<Rope> = [undefined, undefined, undefined];
  for (const rope of ropes) {
    const slot = Math.min(rope?.length ?? 0, 2);
    if (rope && rope.length < (shortest[slot]?.length ?? Infinity)) shortest[slot] = rope;
  }
  return shortest;
}

function spell(rope: Rope): Word {
  const word: number[] = [];
  const pending = [rope];
  for (let next; (next = pending.pop());) {
    if (next.letter !== undefined) word.push(next.letter);
    else if (next.halves && next.length > 0) pending.push(next.halves[1], next.halves[0]);
  }
  return word;
}
