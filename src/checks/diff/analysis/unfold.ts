import { renumberBorders } from "../../../net/borders.js";
import { firstOf, optionalPlaces, plainArcs } from "../../../net/mutable-net.js";
import type { Arc, Place, Transition } from "../../../net/net.js";
import { exitOf, type BlockNet, type BlockPlace, type BlockTransition } from "./block-net.js";
import type { Block, Composite, StandIn } from "./block.js";
import { SILENT, type LabelledNet } from "./labelled-net.js";

/**
 * The net of a folded one, which has few silent steps left. A second token on one of its `single`
 * places shows that two cases met in a block that is exact for one only.
 */
export function unfold(folded: BlockNet): LabelledNet {
  return new Unfolder(folded).build();
}

/** A block to draw between two places; `to` is empty if its token ends. */
interface Piece {
  readonly block: Block;
  readonly from: number;
  readonly to: readonly number[];
}

function arcsTo(places: readonly number[]): Arc[] {
  return places.map((place) => ({ place, weight: 1 }));
}

class Unfolder {
  private readonly places: Place[] = [];
  private readonly transitions: Transition[] = [];
  private readonly letters: number[] = [];
  /** By place of the original net: itself, then those in its blocks, which share its inhibitor and reset arcs. */
  private readonly families: number[][];
  private readonly pieces: Piece[] = [];
  private home = 0;

  constructor(private readonly folded: BlockNet) {
    this.families = folded.places.map(() => []);
    for (const { index, removed, isPassive } of folded.places) {
      this.home = index;
      if (!removed) this.place({ passive: isPassive });
    }
  }

  build(): LabelledNet {
    const steps: BlockTransition[] = [];
    for (const transition of this.folded.remainingTransitions()) {
      if (transition.block.kind === "step") steps.push(transition);
      else this.addBlock(transition);
    }
    for (const step of steps) this.addStep(step);
    const borders = renumberBorders(this.folded.original, (place) => this.families[place][0]);
    return { net: { places: this.places, transitions: this.transitions, ...borders }, letters: this.letters };
  }

  private addStep({ original, consume, produce, block }: BlockTransition): void {
    const indexOf = (place: BlockPlace): number => this.at(place);
    const optional = (arcs: Map<BlockPlace, number>): number[] | undefined => {
      const places = optionalPlaces(arcs).map(indexOf);
      return places.length > 0 ? places : undefined;
    };
    this.letters.push(block.kind === "step" ? block.letter : SILENT);
    this.transitions.push({
      consume: plainArcs(consume, indexOf),
      produce: plainArcs(produce, indexOf),
      gather: optional(consume),
      scatter: optional(produce),
      inhibit: original.inhibit?.flatMap((arc) =>
        this.families[arc.place].map((place) => ({ ...arc, place })),
      ),
      reset: original.reset?.flatMap((place) => this.families[place]),
      aborts: original.aborts,
    });
  }

  private addBlock(transition: BlockTransition): void {
    const [entry, exit] = [firstOf(transition.consume), exitOf(transition)];
    this.home = entry.index;
    this.pieces.push({ block: transition.block, from: this.at(entry), to: exit ? [this.at(exit)] : [] });
    for (let piece; (piece = this.pieces.pop());) {
      const { block, from, to } = piece;
      if (block.kind === "step") this.move([from], to, block.letter);
      else if (block.kind === "standIn") this.addStandIn(block, piece);
      else this.addComposite(block, piece);
    }
  }

  private addComposite({ kind, parts }: Composite, { from, to }: Piece): void {
    if (kind === "choice") for (const block of parts) this.pieces.push({ block, from, to });
    else if (kind === "sequence") {
      const starts = parts.map((_, index) => (index === 0 ? from : this.place()));
      parts.forEach((block, index) =>
        this.pieces.push({
          block,
          from: starts[index],
          to: index + 1 < parts.length ? [starts[index + 1]] : to,
        }),
      );
    } else if (kind === "loop") {
      const [start, end] = [this.place(), this.place()];
      this.move([from], [start]);
      this.pieces.push(
        { block: parts[0], from: start, to: [end] },
        { block: parts[1], from: end, to: [start] },
      );
      this.move([end], to);
    } else {
      const [starts, ends] = [parts.map(() => this.place()), parts.map(() => this.place())];
      parts.forEach((block, index) => this.pieces.push({ block, from: starts[index], to: [ends[index]] }));
      if (kind === "parallel") {
        this.move([from], starts);
        this.move(ends, to);
      } else {
        const busy = this.place({ holds: "single", passive: true });
        this.move([from], [busy], SILENT, { scatter: starts });
        this.move([busy], to, SILENT, { gather: ends });
      }
    }
  }

  private addStandIn({ first, middle, last, short }: StandIn, { from, to }: Piece): void {
    const busy = this.place({ holds: "single" });
    this.move([from], [busy], first);
    this.move([busy], [busy], middle);
    this.move([busy], to, last);
    for (const letter of short) this.move([from], to, letter);
  }

  private move(
    from: readonly number[],
    to: readonly number[],
    letter = SILENT,
    more?: Partial<Transition>,
  ): void {
    this.transitions.push({ consume: arcsTo(from), produce: arcsTo(to), ...more });
    this.letters.push(letter);
  }

  private place(traits: Place = {}): number {
    const holds = this.folded.original.places[this.home].holds === "many" ? "many" : undefined;
    const index = this.places.push({ holds, ...traits }) - 1;
    this.families[this.home].push(index);
    return index;
  }

  private at({ index }: BlockPlace): number {
    return this.families[index][0];
  }
}
