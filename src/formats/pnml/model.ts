import type { Net } from "../../net/net.js";
import type { BrokenReference, SourceElement, XmlElement } from "../../xml/document.js";

/** One net of a PNML file. */
export interface PnmlModel {
  readonly element: SourceElement;
  readonly xml: XmlElement;
  /**
   * Every place and transition has its `source`. Capacities become inhibitor arcs, and a
   * transition of the file is exactly one transition here.
   */
  readonly net: Net;
  /** The elements behind `net.places` and `net.transitions`, by index. */
  readonly placeXml: readonly XmlElement[];
  readonly transitionXml: readonly XmlElement[];
  /** Whether a transition has a guard or writes a variable. */
  readonly hasData: boolean;
  readonly broken: readonly BrokenReference[];
  /** Set when `net` must not be judged: it is no workflow net (`skipped`), or not fully understood. */
  readonly refusal?: Refusal;
}

export interface Refusal {
  readonly verdict: "skipped" | "unknown";
  readonly at: SourceElement;
  /** What is the matter, for a modeller. */
  readonly message: string;
  /** What to change. */
  readonly advice?: string;
  /** Only a marked place that is no source is in the way. It may be a shared resource. */
  readonly isMarkedInside?: boolean;
}
