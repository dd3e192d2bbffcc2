import type { Progression } from "./progression.js";
import { holdsAtEnd, originOf, type Residual } from "./residual.js";
import { Undecidable, type Blame, type Position, type Run, type Standing, type Values } from "./run.js";

/** Each event costs time in proportion to these. */
const MAX_LEAVES = 20_000;
/** Less than any two times of a log are apart. */
const INSTANT = 2 ** -10;

const isTooLarge = (residual: Residual): boolean =>
  typeof residual !== "boolean" && residual.size > MAX_LEAVES;

/** A formula that stores events. Parts that contradict each other are noticed only once one of them fails. */
export class ProgressionRun implements Run {
  constructor(
    private readonly progression: Progression,
    readonly values: Values,
    private asked = progression.initial,
    private memory = progression.beforeStart,
    private blame?: Blame,
  ) {}

  get isSettled(): boolean {
    return typeof this.asked === "boolean";
  }

  step(position: Position): void {
    const { progression } = this;
    if (this.isSettled) return;
    const inTime = progression.closed(this.asked, position.time);
    if (inTime === false) this.blame = this.overdue(position.time);
    progression.enter(position, this.values, this.memory);
    this.asked = progression.after(inTime);
    if (this.asked === false) this.blame ??= { kind: "forbidden", position };
    this.memory = this.isSettled ? progression.beforeStart : progression.remembered();
    if (isTooLarge(this.asked) || this.memory.some(isTooLarge))
      throw new Undecidable("the policy has to remember too many of its events");
  }

  heeds(): boolean {
    return !this.isSettled;
  }

  copy(values: Values): Run {
    return new ProgressionRun(this.progression, values, this.asked, this.memory, this.blame);
  }

  standing(now: number): Standing {
    const asked = this.progression.closed(this.asked, now + INSTANT);
    if (asked === false)
      return { holds: false, isFinal: true, blame: this.blame ?? this.overdue(now + INSTANT) };
    if (holdsAtEnd(asked)) return { holds: true, isFinal: asked === true };
    const position = originOf(asked, (part) => !holdsAtEnd(part));
    return { holds: false, isFinal: false, blame: { kind: "unmet", position } };
  }

  private overdue(time: number): Blame {
    const isOver = (part: Residual): boolean => this.progression.closed(part, time) === false;
    return { kind: "overdue", position: originOf(this.asked, isOver) };
  }
}
