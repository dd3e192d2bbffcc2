import { mapAtoms, type Formula, type Proposition } from "./analysis/formula.js";
import { nameOf } from "../../model/draft.js";
import { cached } from "../../util/collections.js";
import { didYouMean } from "../../util/nearest.js";
import { ConfigError } from "../../model/settings.js";
import { namesOf, type Guard } from "../../expr/guard.js";
import { printGuard } from "../../expr/print.js";
import type { SourceElement } from "../../xml/document.js";
import type { Name, Term } from "./syntax.js";

/** What the policies of one process or net can name. */
export interface Vocabulary {
  /** A step's number is its index. Reaching it has that number plus the count of steps. */
  readonly steps: readonly SourceElement[];
  /** By place index; undefined for a place that the file does not show. */
  readonly places: readonly (SourceElement | undefined)[];
  /** Gateways and silent transitions. */
  readonly routing: readonly SourceElement[];
  readonly variables: ReadonlySet<string>;
  readonly lanes?: () => readonly {
    readonly id: string;
    readonly name: string;
    readonly members: ReadonlySet<string>;
  }[];
  /** Which of several steps with an id or label are meant by it. By default all are. */
  readonly narrow?: (steps: readonly SourceElement[], name: string) => readonly SourceElement[];
}

/** Finds elements by id or label. A label stands for all that share it. */
class Index {
  private readonly byId = new Map<string, number[]>();
  private readonly byLabel = new Map<string, number[]>();

  constructor(
    private readonly elements: readonly (SourceElement | undefined)[],
    private readonly narrow?: Vocabulary["narrow"],
  ) {
    elements.forEach((element, index) => {
      if (!element) return;
      cached(this.byId, element.id, () => []).push(index);
      if (element.label) cached(this.byLabel, element.label, () => []).push(index);
    });
  }

  find(name: string): number[] | undefined {
    const [identified, labelled] = [this.byId.get(name), this.byLabel.get(name)];
    const found = !identified || labelled?.includes(identified[0]) ? labelled : identified;
    if (!found || found.length === 1 || !this.narrow) return found;
    const meant = new Set<SourceElement | undefined>(
      this.narrow(
        found.flatMap((index) => this.elements[index] ?? []),
        name,
      ),
    );
    return found.filter((index) => meant.has(this.elements[index]));
  }
}

/** Looks up the terms of policies in one model. */
export class Names {
  private readonly steps: Index;
  private readonly places: Index;
  private readonly propositions = new Map<string, Proposition>();

  constructor(readonly vocabulary: Vocabulary) {
    this.steps = new Index(vocabulary.steps, vocabulary.narrow);
    this.places = new Index(vocabulary.places);
  }

  has(term: Term): boolean {
    const { variables } = this.vocabulary;
    if (term.kind === "condition") return namesOf(term.guard).every((name) => variables.has(name));
    return this.elementsOf(term).length > 0 || variables.has(term.name);
  }

  elementsOf({ name, reached }: Name): readonly SourceElement[] {
    if (reached) return reached;
    const { steps, places } = this.vocabulary;
    const found = this.steps.find(name)?.map((step) => steps[step]);
    return found ?? this.places.find(name)?.flatMap((place) => places[place] ?? []) ?? [];
  }

  stepsCalled(name: string): SourceElement[] {
    return this.steps.find(name)?.map((step) => this.vocabulary.steps[step]) ?? [];
  }

  /** The comparisons that the formula makes are added to `comparisons`, where its atoms point. */
  resolve(formula: Formula<Term>, comparisons: Guard[]): Formula {
    return mapAtoms(formula, (term): Formula => {
      const guard = this.guardOf(term);
      if (!guard) return this.elementAtom(term as Name);
      const text = printGuard(guard);
      let comparison = comparisons.findIndex((known) => printGuard(known) === text);
      if (comparison < 0) comparison = comparisons.push(guard) - 1;
      return this.atom(`data ${comparison}`, { kind: "data", comparison });
    });
  }

  /** A variable on its own is a test that it is true. */
  guardOf(term: Term): Guard | undefined {
    if (term.kind === "condition") return term.guard;
    if (this.elementsOf(term).length > 0 || !this.vocabulary.variables.has(term.name)) return undefined;
    const left = { kind: "variable", name: term.name, written: false } as const;
    return { kind: "compare", relation: "==", left, right: { kind: "value", value: true } };
  }

  private elementAtom({ name, reached }: Name): Formula {
    const all = this.vocabulary.steps;
    const steps = reached?.map((step) => all.indexOf(step) + all.length) ?? this.steps.find(name);
    const places = steps ? undefined : this.places.find(name);
    if (places) return this.atom(`places ${places.join()}`, { kind: "place", places });
    return this.atom(`steps ${steps?.join()}`, { kind: "step", steps: new Set(steps) });
  }

  private atom(key: string, proposition: Proposition): Formula {
    if (!this.propositions.has(key)) this.propositions.set(key, proposition);
    return { op: "atom", atom: this.propositions.get(key) as Proposition };
  }
}

/** The error for a term that no model of a file has. */
export function unknownTerm(term: Term, models: readonly Vocabulary[], where: string): ConfigError {
  const variables = models.flatMap((model) => [...model.variables]);
  if (term.kind === "condition") {
    const used = namesOf(term.guard);
    const name = used.find((each) => !variables.includes(each)) ?? used[0];
    const advice =
      didYouMean(name, variables) ||
      ` Declare it under "variables", or under "sets" of the task that sets it.`;
    return new ConfigError(`Unknown variable "${name}" in ${where}.${advice}`, term.at);
  }
  const { name, at } = term;
  if (models.some(({ routing }) => routing.some(({ id, label }) => id === name || label === name))) {
    const reason = `"${name}" only routes the case, so it is no step. Name a task, an event or a place.`;
    return new ConfigError(reason, at);
  }
  for (const { lanes, steps } of models) {
    const lane = lanes?.().find((each) => each.name === name || each.id === name);
    if (!lane) continue;
    const tasks = steps
      .filter((step) => lane.members.has(step.id) && "kind" in step && step.kind === "task")
      .map(nameOf);
    const reason = `"${name}" is a lane, and a policy names steps.`;
    const example =
      tasks.length > 0
        ? ` For any task of this lane, write {${tasks.slice(0, 3).join(", ")}${tasks.length > 3 ? ", …" : ""}} in a Declare constraint.`
        : "";
    return new ConfigError(
      `${reason}${example} To keep two steps in different lanes, write separate: [Request, Approve].`,
      at,
    );
  }
  const elements = models.flatMap(({ steps, places }) => [
    ...steps,
    ...places.flatMap((place) => place ?? []),
  ]);
  const valid = [
    ...elements.flatMap(({ label }) => label ?? []),
    ...elements.map(({ id }) => id),
    ...variables,
  ];
  const advice = `${didYouMean(name, valid)} If only some files have it, write "${name}"? with the question mark.`;
  return new ConfigError(`Unknown task "${name}" in ${where}.${advice}`, at);
}
