import type { FlowNode } from "../../../formats/bpmn/model.js";
import { hasEvent } from "../../../formats/bpmn/structure.js";
import type { Translation } from "../../../formats/bpmn/translate/translation.js";
import { quote } from "../../../model/draft.js";
import type { Run } from "../../../net/net.js";
import { childNamed } from "../../../xml/elements.js";
import type { Case } from "./case.js";
import { throwersIn, unpromptedFirings } from "./triggers.js";

/** A firing that the net allows, though the model suggests another cause for it. */
export interface Guess {
  /** Completes "It is assumed that …". */
  readonly doubt: string;
  /** After one of these it is no guess. */
  readonly causes: readonly FlowNode[];
}

/** By transition. `variables` are those whose values a run claims. */
export function guessesIn(
  subject: Case,
  translation: Translation,
  variables: readonly string[],
  isDrawnOut: (node: FlowNode) => boolean,
): Map<number, Guess> {
  const present = new Set(translation.moves.map((move) => move?.node));
  const sends = ({ kind }: FlowNode): boolean => kind === "throw" || kind === "end";
  const signalOf = ({ events }: FlowNode): string | undefined =>
    events.find(({ kind }) => kind === "signal")?.code;
  const senders = subject.nodes.filter(
    (node) => present.has(node) && sends(node) && signalOf(node) !== undefined,
  );

  function guessAt(event: FlowNode): Guess | undefined {
    const [thrower] = hasEvent(event, "error") ? (throwersIn(subject).get(event) ?? []) : [];
    if (thrower && (!event.host || isDrawnOut(event.host)))
      return {
        doubt: `a task can throw the error for ${quote(event)}, and not only ${quote(thrower)}`,
        causes: [],
      };
    const causes = senders.filter((sender) => signalOf(sender) === signalOf(event));
    if (causes.length > 0)
      return {
        doubt: `the signal for ${quote(event)} can come from elsewhere than ${quote(causes[0])} of this case`,
        causes,
      };
    const condition = childNamed(childNamed(event.xml, "conditionalEventDefinition"), "condition")?.text;
    const words: readonly string[] = condition?.match(/[\p{L}_][\p{L}\p{N}_.]*/gu) ?? [];
    if (!variables.some((name) => words.includes(name))) return undefined;
    return { doubt: `the condition of ${quote(event)} is true here, which is not checked`, causes: [] };
  }

  return new Map(
    subject.nodes.flatMap((event) => {
      const guess =
        event.events.length === 1 && !sends(event) && present.has(event) ? guessAt(event) : undefined;
      return guess ? unpromptedFirings(translation, event).map((index) => [index, guess] as const) : [];
    }),
  );
}

export function doubtsOf(guesses: ReadonlyMap<number, Guess>, { moves }: Translation, run: Run): string[] {
  const done = new Set<FlowNode | undefined>();
  const doubts = new Set<string>();
  for (const { transition } of run) {
    const guess = guesses.get(transition);
    if (guess && !guess.causes.some((cause) => done.has(cause))) doubts.add(guess.doubt);
    done.add(moves[transition]?.node);
  }
  return [...doubts];
}
