import type { Net } from "../../../net/net.js";
import type { Exit } from "../branching.js";
import type { Thrown } from "../catching.js";
import type { FlowNode, Scope, SequenceFlow } from "../model.js";
import type { Profile } from "../profiles.js";

/** What a transition means in the diagram. */
export interface Move {
  readonly node: FlowNode;
  /**
   * `enter`: a token goes into the node and stays there. `complete`: the node happens and its token
   * moves on. `throw`: an activity is left by something thrown inside it. `escape`: an event
   * sub-process that the net leaves out interrupts the node. `arrive`: a token comes to a node that
   * collects several.
   */
  readonly phase: "enter" | "complete" | "throw" | "escape" | "arrive";
  /** The flow that the token came by, when the move takes it from exactly one. */
  readonly from?: SequenceFlow;
  /** What clears scopes in this move. */
  readonly thrown?: Thrown;
}

/** What a token on a place means in the diagram. */
export type Spot =
  | { readonly kind: "flow"; readonly flow: SequenceFlow }
  /** Inside a node: an activity runs, an event is awaited, a gateway is about to decide. */
  | { readonly kind: "inside"; readonly node: FlowNode }
  /** Before a node that no flow leads to: a start of the scope, or the catching end of a link. */
  | { readonly kind: "before"; readonly node: FlowNode }
  /** Among the tokens that a join or activity collects; `flow` is the way it came, where that matters. */
  | { readonly kind: "waiting"; readonly node: FlowNode; readonly flow?: SequenceFlow }
  /** The engine is going to test this inclusive join. */
  | { readonly kind: "woken"; readonly node: FlowNode }
  /** A non-interrupting boundary event that fires only once has not fired yet. */
  | { readonly kind: "armed"; readonly node: FlowNode }
  /** The non-interrupting start event of an event sub-process that fires only once has fired. */
  | { readonly kind: "fired"; readonly node: FlowNode }
  /** A scope is about to start, runs, listens for its event sub-processes, or has finished. */
  | {
      readonly kind: "scope";
      readonly scope: Scope;
      readonly state: "ready" | "running" | "listening" | "done";
    }
  | { readonly kind: "message"; readonly target: FlowNode };

/** A net with its map back to the diagram. `moves` and `spots` go by transition and place index. */
export interface Translation {
  readonly net: Net;
  /** Undefined for a transition that only does bookkeeping. */
  readonly moves: readonly (Move | undefined)[];
  readonly spots: readonly Spot[];
}

/** How a sub-process or called process can end, seen from outside. */
export interface Outcomes {
  readonly completes: boolean;
  /** What it can throw and does not catch itself. */
  readonly throws: readonly Thrown[];
}

export interface TranslateOptions {
  /**
   * Whether a sub-process is drawn out in the net, one instance at a time. By default none is: it is
   * one step with its outcomes, and an event sub-process is left out.
   */
  readonly inline?: (subProcess: FlowNode) => boolean;
  /** For an activity that is not inlined. By default it completes and throws nothing. */
  readonly outcomes?: (activity: FlowNode) => Outcomes | undefined;
  /** The process that a call activity calls. */
  readonly calleeOf?: (call: FlowNode) => Scope | undefined;
  /** Whether an escalation or error that leaves the process is caught by an interrupting event in a caller. */
  readonly interruptedByCaller?: (thrown: Thrown) => boolean;
  /** Gives these nodes an `enter` move and an `inside` place even when they would need none. */
  readonly hasInsidePlace?: (node: FlowNode) => boolean;
  /** Lets an activity with a loop or multi-instance marker complete again and again. */
  readonly repeats?: boolean;
  /** Adds an `escape` move wherever a token waits for an activity or event. */
  readonly escapes?: boolean;
  /**
   * Lets a once-only event repeat if its tokens meet no others. That keeps soundness, and saves the reset
   * arcs that would stand in the way of reductions.
   */
  readonly forgetsOnce?: boolean;
  /** Lets a non-interrupting cycle timer with a count fire that often at most. */
  readonly countsCycles?: boolean;
  /** The ways out of a node, where its conditions leave only some. */
  readonly exits?: (node: FlowNode) => readonly Exit[] | undefined;
  /** In place of the profile of the scope's engine. */
  readonly profile?: Profile;
  /**
   * Lets a flow hold several tokens unless it leads into work, and lets joins take them as the engine does.
   * Without it a second token is a fault anywhere, and up to that fault both nets behave alike.
   */
  readonly allowsSecondTokens?: boolean;
  /** Runs each part of an ad-hoc process on its own, along its flows, rather than all nodes in any order. */
  readonly followsFlows?: boolean;
  /** In a net of several pools: drops what the engine would not keep, or not send. */
  readonly losesMessages?: boolean;
  /** By default inclusive. */
  readonly complexAs?: "exclusive" | "parallel";
}

/** The places through which the pools of a collaboration talk. */
export interface Mailboxes {
  /** Each gets a token when the node is entered. */
  sentBy(node: FlowNode): readonly number[];
  /** The node needs a token from one of them, unless there are none. */
  awaitedBy(node: FlowNode): readonly number[];
  /** They are emptied when the node completes. */
  lostAt(node: FlowNode): readonly number[];
}
