import type { VariableDomain } from "../../../model/settings.js";
import type { BpmnElement, FlowNode, SequenceFlow } from "../model.js";

/** What can use a variable. A process stands for its own listeners and data objects. */
export type User = FlowNode | SequenceFlow | BpmnElement;

export type Constant = string | number | boolean | null;

export interface Use {
  /** The variable: `order` in `order.total`. */
  readonly name: string;
  /** As written: `order.total`. */
  readonly path: string;
  readonly at: User;
}

export interface Write extends Use {
  /** "loop" is a multi-instance activity's element or counter, and "collection" its list of results. */
  readonly by:
    | "input"
    | "output"
    | "result"
    | "form"
    | "script"
    | "call"
    | "loop"
    | "collection"
    | "event"
    | "data"
    | "config";
  /** It makes a variable that lives in `at`, from its start to its end, and hides any outer one. */
  readonly isLocal?: boolean;
  /** What it sets belongs to the step or its branch, and other branches do not see it. */
  readonly staysInBranch?: boolean;
  /** It happens whenever the step completes. A form field, for one, need not be submitted. */
  readonly isCertain?: boolean;
  /** Set when it always writes this. */
  readonly value?: Constant;
  /** Set when all that it can write is known. */
  readonly domain?: VariableDomain;
  /** Set when it copies a variable or a part of one. */
  readonly from?: string;
  /** For a form field: the FEEL expressions under which it is hidden, and not submitted. */
  readonly hiddenIf?: readonly string[];
}

export interface Read extends Use {
  /** "condition" is that of a flow; "event" is a timer, a correlation key or an event's condition; "name" is a bare name in a script, which may be no variable. */
  readonly by:
    | "condition"
    | "input"
    | "output"
    | "call"
    | "script"
    | "loop"
    | "event"
    | "completion"
    | "name"
    | "attribute"
    | "config";
  /** The expression is prepared for the variable to be unset, as with `hasVariable`. */
  readonly isGuarded?: boolean;
  /** Whether evaluating the expression throws when the variable is unset. */
  readonly throws?: "always" | "sometimes" | "never";
  /** A method or property of it is used, so the name may be a bean's. */
  readonly mayBeBean?: boolean;
  /** Set when a method of it is called. */
  readonly isCalled?: true;
}

/** Who can set variables that the model does not name. */
export type UnseenWriter = "user" | "worker" | "code" | "script" | "message" | "call" | "listener";

/** What one element writes by itself, without the elements inside it. */
export interface Effects {
  readonly writes: readonly Write[];
  readonly unseen?: UnseenWriter;
  /** The words of its scripts. Some engines store whatever a script assigns. */
  readonly mentions: ReadonlySet<string>;
}

export function isNode(user: User): user is FlowNode {
  return "parent" in user;
}

export function isFlow(user: User): user is SequenceFlow {
  return "source" in user;
}

export function useOf(at: User, path: string): Use {
  return { at, path, name: rootOf(path) };
}

export function rootOf(path: string): string {
  return path.split(".", 1)[0];
}
