import { NO_STEP, type Subject } from "../analysis/subject.js";
import type { Action } from "../../data/analysis/data-net.js";
import {
  all,
  any,
  mapAtoms,
  namesOf,
  not,
  referencesOf,
  TRUE,
  type Guard,
  type Reference,
  type Term,
  type Variable,
} from "../../../expr/guard.js";
import { markedPlaces, markingOf, tokensOn } from "../../../net/marking.js";
import type { Place, Transition } from "../../../net/net.js";

/** What one party decides. */
export interface Party {
  readonly transitions: ReadonlySet<number>;
  readonly variables: ReadonlySet<string>;
}

/** A transition in which one side decides everything. */
export interface Turn {
  readonly isOwn: boolean;
  /** The transition that it is a part of. Absent for the choice of the values that a case starts with. */
  readonly origin?: number;
  /** It chooses values of the firing before it. */
  readonly continues: boolean;
  /** The turn that must come right after it. */
  next?: number;
  /** The real net may lack some of its moves. */
  readonly mayBeImpossible?: boolean;
  /** It has those moves of that turn which the real net is sure to have. */
  readonly twinOf?: number;
}

export interface TurnNet {
  /** The transitions of the given net keep their indexes. */
  readonly subject: Subject;
  readonly turns: readonly Turn[];
}

/**
 * Splits each firing in which both sides decide something: its owner fires it, then the others choose their values,
 * then the party chooses its own. Each turn leaves values that meet the guard, so the next can always be taken.
 */
export function inTurns(subject: Subject, party: Party): TurnNet {
  const { net, data } = subject;
  const turns = net.transitions.map((_, origin): Turn => ({
    isOwn: party.transitions.has(origin),
    origin,
    continues: false,
  }));
  if (!data) return { subject, turns };
  const places: Place[] = [...net.places];
  const transitions: Transition[] = [...net.transitions];
  const actions = transitions.map((_, index) => data.actions.at(index));
  const variables = data.variables.map((variable): Variable => ({
    ...variable,
    initial: variable.initial ?? null,
  }));
  const newPlace = (): { place: number; weight: number } => ({
    place: places.push({ passive: true }) - 1,
    weight: 1,
  });

  let { initial } = net;
  const open = data.variables.flatMap((variable) => (variable.initial === undefined ? variable.name : []));
  if (open.length > 0) {
    const start = newPlace();
    const produce = markedPlaces(initial).map((place) => ({ place, weight: tokensOn(initial, place) }));
    transitions.push({ consume: [start], produce });
    actions.push({ guard: TRUE, writes: open });
    turns.push({ isOwn: false, continues: false });
    initial = markingOf([start]);
  }

  for (const [first, action] of [...actions.entries()]) {
    if (!action || transitions[first].aborts) continue;
    const own = action.writes.filter((name) => party.variables.has(name));
    const { isOwn, origin } = turns[first];
    if (own.length === (isOwn ? action.writes.length : 0)) continue;
    const guarded = namesOf(action.guard, "written");
    const foreign = action.writes.filter((name) => !own.includes(name) || guarded.includes(name));
    const { saving, later } = withOldValues(action, variables);
    actions[first] = {
      ...action,
      guard: all([action.guard, saving]),
      writes: [...(isOwn ? guarded : foreign), ...namesOf(saving, "written")],
    };
    let last = first;
    for (const writes of [isOwn ? foreign : [], own].filter(({ length }) => length > 0)) {
      const link = newPlace();
      transitions[last] = { ...transitions[last], produce: [...transitions[last].produce, link] };
      last = turns[last].next = transitions.push({ consume: [link], produce: [] }) - 1;
      turns.push({ isOwn: writes === own, origin, continues: true });
      const guard = mapReferences(later, (each) => ({
        ...each,
        written: each.written && writes.includes(each.name),
      }));
      actions.push({ guard, writes });
    }
  }
  const steps = transitions.map((_, index) => subject.steps.at(index) ?? NO_STEP);
  return {
    subject: {
      ...subject,
      net: { ...net, places, transitions, initial },
      steps,
      data: { ...data, variables, actions },
    },
    turns,
  };
}

/**
 * The part of a guard that speaks of written values, for a later turn. What it reads of them is gone by then, so
 * `saving` copies that into new variables, which are added to the list.
 */
function withOldValues({ guard, writes }: Action, variables: Variable[]): { saving: Guard; later: Guard } {
  const savings: Guard[] = [];
  const copyLike = (variable: Pick<Variable, "domain" | "nullable">): Reference => {
    const name = `old value ${variables.length}`;
    variables.push({ ...variable, name, initial: null });
    return { kind: "variable", name, written: true };
  };
  const isOverwritten = ({ name, written }: Reference): boolean => !written && writes.includes(name);
  const parts = (guard.kind === "all" ? guard.operands : [guard]).filter(
    (part) => namesOf(part, "written").length > 0,
  );
  const later = mapAtoms(all(parts), (atom) => {
    const references = referencesOf(atom);
    if (!references.some(isOverwritten)) return atom;
    if (references.every(({ written }) => !written)) {
      const flag = copyLike({ domain: { type: "boolean" } });
      const is = (value: boolean, left = flag): Guard => equal(left, { kind: "value", value });
      savings.push(any([all([atom, is(true)]), all([not(atom), is(false)])]));
      return is(true, { ...flag, written: false });
    }
    return mapReferences(atom, (old) => {
      if (!isOverwritten(old)) return old;
      const { domain } = variables.find(({ name }) => name === old.name) as Variable;
      const copy = copyLike({ domain, nullable: true });
      const areUnset = all([old, copy].map((variable) => not({ kind: "defined", variable })));
      savings.push(any([equal(copy, old), areUnset]));
      return { ...copy, written: false };
    });
  });
  return { saving: all(savings), later };
}

function equal(left: Term, right: Term): Guard {
  return { kind: "compare", relation: "==", left, right };
}

function mapReferences(guard: Guard, map: (reference: Reference) => Reference): Guard {
  const inTerm = (term: Term): Term => {
    if (term.kind === "arithmetic") return { ...term, left: inTerm(term.left), right: inTerm(term.right) };
    return term.kind === "variable" ? map(term) : term;
  };
  return mapAtoms(guard, (atom) =>
    atom.kind === "defined"
      ? { ...atom, variable: map(atom.variable) }
      : { ...atom, left: inTerm(atom.left), right: inTerm(atom.right) },
  );
}
