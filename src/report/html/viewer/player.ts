import type { Finding, TraceStep } from "../../../model/report.js";
import { stepTitle } from "../../../model/run-words.js";
import { button, html, iconButton, scrollWithin } from "./dom.js";

const PACE_MS = 800;
/** A longer run is listed through a window around the current step. */
const LISTED_STEPS = 200;

/** The controls that step through a run. It opens at the end, where the fault is. */
export class Player {
  readonly element: HTMLElement;
  private steps: number;
  private timer?: number;
  private listedFrom?: number;
  private readonly list = html("ol", { class: "steps" });
  private readonly status = html("p", { class: "status", role: "status" });
  private readonly slider: HTMLInputElement;
  private readonly play = iconButton("Play", "Play or pause (P)", () => this.toggle());

  constructor(
    private readonly finding: Finding,
    private readonly timeInWords: (time: number) => string,
    private readonly onStep: (steps: number) => void,
    title?: string,
  ) {
    this.steps = finding.trace.length;
    this.slider = html("input", { type: "range", min: 0, max: this.steps, "aria-label": "Step" });
    this.slider.addEventListener("input", () => this.goTo(this.slider.valueAsNumber));
    const controls = html("div", { class: "controls" }, [
      iconButton("«", "Start of the run (Home)", () => this.goTo(0)),
      iconButton("‹", "Previous step (←)", () => this.move(-1)),
      this.play,
      iconButton("›", "Next step (→)", () => this.move(1)),
      iconButton("»", "End of the run (End)", () => this.goTo(Infinity)),
      this.slider,
      title && html("b", {}, [`${title}:`]),
      this.status,
    ]);
    this.element = html("section", { class: "player", "aria-label": "Run" }, [controls, this.list]);
    this.render();
  }

  move(by: number): void {
    this.goTo(this.steps + by);
  }

  goTo(steps: number): void {
    this.pause();
    this.show(steps);
  }

  toggle(): void {
    if (this.timer !== undefined) return this.pause();
    const { length } = this.finding.trace;
    if (this.steps === length) this.show(0);
    this.play.textContent = "Pause";
    this.timer = setInterval(() => {
      this.show(this.steps + 1);
      if (this.steps === length) this.pause();
    }, PACE_MS);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.play.textContent = "Play";
  }

  private show(steps: number): void {
    this.steps = Math.max(0, Math.min(steps, this.finding.trace.length));
    this.render();
    this.onStep(this.steps);
  }

  private render(): void {
    const { trace, cases, ending } = this.finding;
    const { steps } = this;
    this.slider.valueAsNumber = steps;
    const start = cases > 1 ? `Start, with ${cases} cases` : "Start";
    this.status.textContent =
      steps === 0 ? start : `Step ${steps} of ${trace.length}: ${this.describe(trace[steps - 1])}`;
    if (ending && steps === trace.length) this.status.append(` → ${ending}`);

    const from = Math.max(
      0,
      trace.length - (Math.floor((trace.length - steps) / LISTED_STEPS) + 1) * LISTED_STEPS,
    );
    if (from !== this.listedFrom) {
      this.listedFrom = from;
      const items = trace
        .slice(from, from + LISTED_STEPS)
        .map((step, index) =>
          html("li", {}, [
            button(
              { title: `${this.describe(step)}, line ${step.line}`, tabindex: -1 },
              [this.describe(step)],
              () => this.goTo(from + index + 1),
            ),
          ]),
        );
      this.list.replaceChildren(...items);
      if (ending && from + LISTED_STEPS >= trace.length)
        this.list.append(html("li", { class: "ending" }, [ending]));
    }
    this.list.querySelectorAll("li:not(.ending)").forEach((item, index) => {
      item.classList.toggle("done", from + index < steps);
      item.ariaCurrent = from + index + 1 === steps ? "step" : null;
    });
    requestAnimationFrame(() => {
      const shown =
        steps === trace.length ? this.list.lastElementChild : this.list.querySelector("[aria-current]");
      if (shown) scrollWithin(this.list, shown);
    });
  }

  private describe(step: TraceStep): string {
    const { note, values = {}, delay } = step;
    const assignments = Object.entries(values).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
    return stepTitle(step, [delay ? `after ${this.timeInWords(delay)}` : undefined, note, ...assignments]);
  }
}
