import type { BrokenReference, SourceElement, XmlElement } from "../../xml/document.js";
import type { Engine } from "./engine.js";

export interface BpmnElement extends SourceElement {
  readonly xml: XmlElement;
}

export type NodeKind =
  | "task"
  | "subProcess"
  | "callActivity"
  | "start"
  | "end"
  | "catch"
  | "throw"
  | "boundary"
  | "exclusive"
  | "eventBased"
  | "parallel"
  | "inclusive"
  | "complex";

export type EventKind =
  | "message"
  | "timer"
  | "signal"
  | "conditional"
  | "error"
  | "escalation"
  | "cancel"
  | "compensate"
  | "link"
  | "terminate";

export interface EventDefinition {
  readonly kind: EventKind;
  /**
   * What a throw and a catch are matched by: an error's or escalation's code (its id when it has no
   * code), or a signal's or link's name. Absent on a catch-all.
   */
  readonly code?: string;
  /** The id of the error or escalation that it names. */
  readonly id?: string;
  /** That error or escalation lies in an imported file, so its code is not known. */
  readonly isImported?: boolean;
  /** The code of the error or escalation with an id, if the event's file declares it. */
  readonly declared?: (id: string) => string | undefined;
  /** For a terminate event with a vendor's attribute: it ends the whole process, or its callers too. */
  readonly ends?: "process" | "callers";
  readonly timer?: { readonly kind: "date" | "duration" | "cycle"; readonly expression: string };
}

/** `xml.name` tells the finer type: `receiveTask`, `transaction`, `adHocSubProcess` and so on. */
export interface FlowNode extends BpmnElement {
  readonly kind: NodeKind;
  readonly parent: Scope;
  /** In document order. */
  readonly incoming: readonly SequenceFlow[];
  readonly outgoing: readonly SequenceFlow[];
  readonly events: readonly EventDefinition[];
  /** The inside of a sub-process, transaction or ad-hoc sub-process. */
  readonly body?: Scope;
  readonly boundaries: readonly FlowNode[];
  /** The activity that a boundary event is attached to. */
  readonly host?: FlowNode;
  /** `cancelActivity` of a boundary event, `isInterrupting` of a start event; true by default. */
  readonly interrupting: boolean;
  readonly isEventSubProcess: boolean;
  /** Marked `isForCompensation`, or associated with a compensation boundary event. */
  readonly isCompensationHandler: boolean;
  readonly repeats?: "loop" | "sequential" | "parallel";
  /** How many tokens an activity needs to start, and puts on each flow; absent when both are one. */
  readonly quantities?: { readonly start: number; readonly completion: number };
  /** The id of the process that a call activity calls, when it is a literal. */
  readonly calledElement?: string;
  /** For a link throw: the catches of the same name in its scope. */
  readonly linkTargets: readonly FlowNode[];
}

export interface SequenceFlow extends BpmnElement {
  readonly source: FlowNode;
  readonly target: FlowNode;
  readonly isDefault: boolean;
  /** The text of its condition, trimmed; "" when the condition element is there but empty. */
  readonly condition?: string;
}

/** The inside of a process or sub-process. */
export interface Scope {
  /** The process or the sub-process. */
  readonly element: BpmnElement;
  /** The sub-process node; absent at the top of a process. */
  readonly owner?: FlowNode;
  /** That of its process. */
  readonly engine: Engine;
  readonly nodes: readonly FlowNode[];
  readonly flows: readonly SequenceFlow[];
  /** What is broken directly in this scope. Flows and events that lead nowhere are left out above. */
  readonly broken: readonly BrokenReference[];
  /** A flow of this scope is left out, and another scope lists it as broken. Judge neither. */
  readonly isIncomplete?: boolean;
  /** Elements that flows attach to and that mean nothing known, with the flows left out above. */
  readonly unsupported: readonly BpmnElement[];
}

export interface Participant extends BpmnElement {
  /** Absent for an empty pool, and for a process that is not in this file. */
  readonly process?: Scope;
  readonly isMultiInstance: boolean;
}

export interface MessageFlow extends BpmnElement {
  /** Absent when that end is a pool rather than a node. */
  readonly source?: FlowNode;
  readonly target?: FlowNode;
}

export interface Collaboration extends BpmnElement {
  readonly participants: readonly Participant[];
  readonly messageFlows: readonly MessageFlow[];
  readonly broken: readonly BrokenReference[];
}

export interface BpmnDefinitions {
  /** The top scope of each process, in document order. */
  readonly processes: readonly Scope[];
  readonly collaborations: readonly Collaboration[];
}
