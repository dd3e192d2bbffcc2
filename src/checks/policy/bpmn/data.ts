import { Budget } from "../../../analysis/budget.js";
import { guardsOf, type Action } from "../../data/analysis/data-net.js";
import { Liveness } from "../../data/analysis/liveness.js";
import { decisionsOf, type Decision } from "../../data/bpmn/guarded-net.js";
import type { FlowNode } from "../../../formats/bpmn/model.js";
import { profileOf } from "../../../formats/bpmn/engine.js";
import { isActivity, isGateway } from "../../../formats/bpmn/structure.js";
import type { Move, Translation } from "../../../formats/bpmn/translate/translation.js";
import { rootOf, type Write } from "../../../formats/bpmn/variables/model.js";
import { evaluate } from "../../../expr/evaluate.js";
import {
  all,
  any,
  FALSE,
  mapAtoms,
  namesOf,
  not,
  TRUE,
  type Guard,
  type Term,
  type Value,
  type Variable,
} from "../../../expr/guard.js";
import { inferVariables } from "../../../expr/types.js";
import type { VariableDomain } from "../../../model/settings.js";
import { cached } from "../../../util/collections.js";
import type { Subject } from "../analysis/subject.js";
import type { Reading } from "../target.js";
import { insideOf, type Case } from "./case.js";
import { loopLeftAt } from "./loops.js";
import { equals, type CaseVariables, type Guards } from "./variables.js";

type Constant = string | number | boolean;

/** What a step does to one variable: it gives it this value, or any, or may leave it alone. */
type Effect = { readonly value: Constant } | "any" | "maybe";

/** A node with conditions on its own flows must linger, to write before they are read. */
export function decidesItself(node: FlowNode, guards: Guards): boolean {
  return node.outgoing.some((flow) => guards.has(flow));
}

/**
 * The variables of a case, on its net. One is set by the nodes that declare a write to it. Where it is read before
 * any of them, or there are none, the case starts with any value. A flag starts false.
 */
export class CaseData {
  private readonly variables: readonly Variable[];
  private readonly renewed = new Map<FlowNode, Set<string>>();

  constructor(
    private readonly subject: Case,
    private readonly model: CaseVariables,
    private readonly guards: Guards,
    private readonly comparisons: readonly Guard[],
    private readonly reading: Reading,
  ) {
    const used = [...guards.values(), ...comparisons];
    const names = new Set(used.flatMap((guard) => namesOf(guard)));
    const { variables } = inferVariables([...used, ...model.typing], model.domains);
    this.variables = variables.filter(({ name }) => names.has(name));
    for (const [{ source }, guard] of guards) this.renewInLoop(source, namesOf(guard));
  }

  /** Whether the model or the config says that the node sets one of the variables. */
  isWriter(node: FlowNode): boolean {
    return this.variables.some((variable) => this.declaredEffect(node, variable));
  }

  /** Whether it has an effect, declared or not, in this reading. */
  hasEffect(node: FlowNode): boolean {
    return this.variables.some((variable) => this.effect(node, variable));
  }

  /** `isDrawnOut` tells the nodes whose inside is in the net. */
  on(translation: Translation, isDrawnOut: (node: FlowNode) => boolean): NonNullable<Subject["data"]> {
    const { net, moves } = translation;
    const decisions = decisionsOf(translation, this.guards).map(
      (decision, index) => decision ?? this.onlyCondition(translation, index),
    );
    const effects = moves.map((move) =>
      move ? this.effectsOf(move, isDrawnOut(move.node)) : new Map<string, Effect>(),
    );
    const uses = new Map(
      this.variables.map(({ name }) => [name, { readers: new Set<number>(), writers: new Set<number>() }]),
    );
    decisions.forEach((decision, index) => {
      for (const name of guardsOf(decision && { ...decision, writes: [] }).flatMap((guard) => namesOf(guard)))
        uses.get(name)?.readers.add(index);
      for (const [name, effect] of effects[index]) if (effect !== "maybe") uses.get(name)?.writers.add(index);
    });
    const liveness = new Liveness(net, uses, [], new Budget(Infinity));
    const startsUnset = (name: string): boolean =>
      !this.model.flags.has(name) &&
      !liveness.isLive(name, net.initial) &&
      uses.get(name)?.writers.size !== 0;
    const unset = new Set(this.variables.map(({ name }) => name).filter(startsUnset));
    const asked = new Set(this.variables.flatMap(({ name, nullable }) => (nullable ? name : [])));
    const variables = this.variables.map((variable): Variable => {
      if (this.model.flags.has(variable.name)) return { ...variable, initial: false };
      if (!unset.has(variable.name)) return variable;
      const { writers, isUnassuming } = this.reading;
      // A step that may leave the variable alone writes null where it was null.
      return {
        ...variable,
        nullable: variable.nullable || writers !== undefined,
        initial: isUnassuming ? undefined : null,
      };
    });
    const keepsValue = (name: string): boolean =>
      unset.has(name) && !asked.has(name) && !!this.reading.writers;
    const actions = decisions.map((decision, index) => actionOf(decision, effects[index], keepsValue));
    return { variables, actions, comparisons: this.comparisons };
  }

  /** Some engines fail at a step whose only way on has a false condition. */
  private onlyCondition({ net, moves, spots }: Translation, index: number): Decision | undefined {
    const node = moves[index]?.node;
    const guard = node?.outgoing.length === 1 ? this.guards.get(node.outgoing[0]) : undefined;
    if (!node || !guard || isGateway(node) || profileOf(node).taskConditions !== "always") return undefined;
    const leaves = net.transitions[index].produce.some(({ place }) => {
      const spot = spots[place];
      return spot.kind === "flow" && spot.flow.source === node;
    });
    return leaves ? { guard, branches: new Map() } : undefined;
  }

  private effectsOf({ node, phase }: Move, isDrawnOut: boolean): Map<string, Effect> {
    const effects = new Map<string, Effect>();
    for (const variable of this.variables) {
      const own = this.effect(node, variable);
      const inner = isDrawnOut ? [] : insideOf(node).flatMap((each) => this.effect(each, variable) ?? []);
      const effect = own ?? (inner.length > 0 ? "maybe" : undefined);
      if (!effect) continue;
      // The node's own conditions must see the value. A known one is put into them instead.
      const isEarly = typeof effect === "string" && this.isTestedAt(node, variable.name);
      if (phase === "enter" && this.model.writesOnEntry(node, variable.name))
        effects.set(variable.name, "any");
      else if (phase === (isEarly ? "enter" : "complete")) effects.set(variable.name, effect);
    }
    return effects;
  }

  private isTestedAt({ outgoing }: FlowNode, name: string): boolean {
    return outgoing.some((flow) => namesOf(this.guards.get(flow) ?? TRUE).includes(name));
  }

  private effect(node: FlowNode, variable: Variable): Effect | undefined {
    const declared = this.declaredEffect(node, variable);
    if (this.subject.declarations.get(node)?.sets.has(variable.name)) return declared;
    return declared === "any" || !this.reading.writers?.(node, variable.name)
      ? declared
      : declared
        ? "any"
        : "maybe";
  }

  private declaredEffect(node: FlowNode, { name, domain }: Variable): Effect | undefined {
    const declaration = this.subject.declarations.get(node);
    const value = declaration?.sets.get(name);
    if (value !== undefined) return { value };
    if (
      declaration?.writes.some((each) => each === name || each === rootOf(name)) ||
      this.renewed.get(node)?.has(name)
    )
      return "any";
    if (!this.model.writes(node, name)) return undefined;
    const [only, second] = this.model.writesAt(node, name) as Partial<Write[]>;
    const isKnown =
      only?.isCertain && !second && !only.isLocal && only.path === name && allows(domain, only.value);
    return isKnown ? { value: only.value as Constant } : "any";
  }

  /** Something in a loop must change what ends it, whether or not the file says so. */
  private renewInLoop(decision: FlowNode, names: readonly string[]): void {
    const loop = loopLeftAt(decision);
    const { model, subject } = this;
    for (const name of names) {
      if (model.declared.has(name)) continue;
      if (loop.some((member) => [member, ...insideOf(member)].some((node) => model.writes(node, name))))
        continue;
      for (const member of loop)
        if ((isActivity(member) || member.kind === "catch") && !subject.declarations.get(member)?.listsWrites)
          cached(this.renewed, member, () => new Set()).add(name);
    }
  }
}

export function allows(domain: VariableDomain, value: Value | undefined): boolean {
  if (domain.type === "enum") return domain.values.includes(value as Constant);
  if (domain.type !== "integer" && domain.type !== "number") return typeof value === domain.type;
  if (typeof value !== "number" || (domain.type === "integer" && !Number.isInteger(value))) return false;
  return value >= (domain.min ?? value) && value <= (domain.max ?? value);
}

/** `keepsValue`: no write takes this variable's value away, though its domain has null. */
function actionOf(
  decision: Decision | undefined,
  effects: ReadonlyMap<string, Effect>,
  keepsValue: (name: string) => boolean,
): Action | undefined {
  if (!decision && effects.size === 0) return undefined;
  const known = new Map(
    [...effects].flatMap(([name, effect]) =>
      typeof effect === "string" ? [] : [[name, effect.value] as const],
    ),
  );
  const results = [...effects].map(([name, effect]) => {
    if (typeof effect !== "string") return equals(name, effect.value, true);
    const isSet = (written: boolean): Guard => ({
      kind: "defined",
      variable: { kind: "variable", name, written },
    });
    return !keepsValue(name) ? TRUE : effect === "any" ? isSet(true) : any([isSet(true), not(isSet(false))]);
  });
  const branches =
    decision && [...decision.branches].map(([place, guard]) => [place, given(known, guard)] as const);
  return {
    guard: all([given(known, decision?.guard ?? TRUE), ...results]),
    writes: [...effects.keys()],
    branches: branches && new Map(branches),
  };
}

/** The guard with these values in place of their variables. */
function given(values: ReadonlyMap<string, Constant>, guard: Guard): Guard {
  if (values.size === 0) return guard;
  const filled = (term: Term): Term => {
    if (term.kind === "arithmetic") return { ...term, left: filled(term.left), right: filled(term.right) };
    return term.kind === "variable" && values.has(term.name)
      ? { kind: "value", value: values.get(term.name) as Constant }
      : term;
  };
  return mapAtoms(guard, (atom) => {
    if (namesOf(atom).every((name) => values.has(name))) return evaluate(atom, values) ? TRUE : FALSE;
    return atom.kind === "compare" ? { ...atom, left: filled(atom.left), right: filled(atom.right) } : atom;
  });
}
