import { changeKey } from "../../../model/comparison.js";
import type { Finding } from "../../../model/report.js";
import type { PageComparison } from "../page-data.js";
import { html } from "./dom.js";
import { Stage, type Overlay } from "./stage.js";

/** A run to step through, and the picture that it runs in. */
export interface Playable {
  readonly finding: Finding;
  readonly stage: Stage;
  readonly title?: string;
}

/** The diagram of a file and, for a change, its old version above it. */
export class Versions {
  private readonly current: Stage;
  /** Made for the first change that is shown. */
  private old?: Stage;
  readonly element: HTMLElement;

  constructor(overlay?: Overlay) {
    this.current = new Stage(overlay);
    this.element = html("div", { class: "versions" }, [this.current.element]);
  }

  get stages(): Stage[] {
    return this.old?.element.isConnected ? [this.old, this.current] : [this.current];
  }

  show(drawing: string | null, finding?: Finding, comparison?: PageComparison): Playable | undefined {
    const { current } = this;
    if (!comparison) {
      this.old?.element.remove();
      current.show(drawing, finding);
      return finding?.trace.length ? { finding, stage: current } : undefined;
    }
    const old = (this.old ??= new Stage());
    const { marks, inOld } = comparison.changes;
    const before = finding && inOld[changeKey(finding)];
    this.element.prepend(old.element);
    old.show(comparison.oldDrawing, before, {
      name: "old",
      title: `Before: ${comparison.oldPath}`,
      marks: marks[0],
    });
    current.show(drawing, finding, { name: "new", title: "After", marks: marks[1] });
    if (finding?.trace.length) return { finding, stage: current, title: "New run" };
    return before?.trace.length ? { finding: before, stage: old, title: "Lost run" } : undefined;
  }
}
