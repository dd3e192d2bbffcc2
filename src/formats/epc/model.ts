import type { Point } from "../../model/sketch.js";
import type { BrokenReference, SourceElement } from "../../xml/document.js";

export type Logic = "and" | "or" | "xor";

export interface ChainNode extends SourceElement {
  /** A process interface counts as a function. */
  readonly kind: "event" | "function" | Logic;
  readonly incoming: ChainArc[];
  readonly outgoing: ChainArc[];
  readonly centre?: Point;
}

export interface ChainArc {
  /** Unique among the arcs and nodes of its chain, which the ids in the file are not. */
  readonly id: string;
  readonly source: ChainNode;
  readonly target: ChainNode;
  readonly bends: readonly Point[];
}

/** One event-driven process chain. */
export interface Chain {
  readonly element: SourceElement;
  readonly nodes: readonly ChainNode[];
  readonly arcs: readonly ChainArc[];
  readonly broken: readonly BrokenReference[];
  /** The sets of start events that the config says occur together. */
  readonly startSets?: readonly StartSet[];
}

export type StartSet = readonly ChainNode[];

export function isConnector({ kind }: ChainNode): boolean {
  return kind !== "event" && kind !== "function";
}

/** Some files leave events out, so any node can be a start. */
export function startsOf({ nodes }: Pick<Chain, "nodes">): ChainNode[] {
  return nodes.filter(({ incoming, outgoing }) => incoming.length === 0 && outgoing.length > 0);
}

/** An event or function with several arcs behaves as a BPMN task does: it merges like XOR and splits like AND. */
export function joinOf(node: ChainNode): Logic {
  return isConnector(node) ? (node.kind as Logic) : "xor";
}

export function splitOf(node: ChainNode): Logic {
  return isConnector(node) ? (node.kind as Logic) : "and";
}

export const sourcesOf = ({ incoming }: ChainNode): ChainNode[] => incoming.map(({ source }) => source);
export const targetsOf = ({ outgoing }: ChainNode): ChainNode[] => outgoing.map(({ target }) => target);
