import { mapAtoms, type Formula, type Proposition } from "./analysis/formula.js";
import { didYouMean } from "../../util/nearest.js";
import { ConfigError } from "../../model/settings.js";
import { namesOf, type Guard } from "../../expr/guard.js";
import { printGuard } from "../../expr/print.js";
import type { SourceElement } from "../../xml/document.js";
import type { Name, Term } from "./syntax.js";

/** What the policies of one process or net can name. */
export interface Vocabulary {
  /** A step's number is its index. */
  readonly steps: readonly SourceElement[];
  /** By place index; undefined for a place that the file does not show. */
  readonly places: readonly (SourceElement | undefined)[];
  /** Gateways and silent transitions. */
  readonly routing: readonly SourceElement[];
  readonly variables: ReadonlySet<string>;
}

/** Finds elements by id or label. A label stands for all that share it. */
class Index {
  private readonly byId = new Map<string, number>();
  private readonly byLabel = new Map<string, number[]>();

  constructor(elements: readonly (SourceElement | undefined)[]) {
    elements.forEach((element, index) => {
      if (!element) return;
      this.byId.set(element.id, index);
      if (element.label && !this.byLabel.get(element.label)?.push(index))
        this.byLabel.set(element.label, [index]);
    });
  }

  find(name: string): number[] | undefined {
    const [identified, labelled] = [this.byId.get(name), this.byLabel.get(name)];
    return identified === undefined || labelled?.includes(identified) ? labelled : [identified];
  }
}

/** Looks up the terms of policies in one model. */
export class Names {
  private readonly steps: Index;
  private readonly places: Index;
  private readonly propositions = new Map<string, Proposition>();

  constructor(readonly vocabulary: Vocabulary) {
    this.steps = new Index(vocabulary.steps);
    this.places = new Index(vocabulary.places);
  }

  has(term: Term): boolean {
    const { variables } = this.vocabulary;
    if (term.kind === "condition") return namesOf(term.guard).every((name) => variables.has(name));
    return this.elementsOf(term).length > 0 || variables.has(term.name);
  }

  elementsOf({ name }: Name): SourceElement[] {
    const { steps, places } = this.vocabulary;
    const found = this.steps.find(name)?.map((step) => steps[step]);
    return found ?? this.places.find(name)?.flatMap((place) => places[place] ?? []) ?? [];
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
  private guardOf(term: Term): Guard | undefined {
    if (term.kind === "condition") return term.guard;
    if (this.elementsOf(term).length > 0 || !this.vocabulary.variables.has(term.name)) return undefined;
    const left = { kind: "variable", name: term.name, written: false } as const;
    return { kind: "compare", relation: "==", left, right: { kind: "value", value: true } };
  }

  private elementAtom({ name }: Name): Formula {
    const steps = this.steps.find(name);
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
    const advice = didYouMean(name, variables) || ` Declare it under "variables".`;
    return new ConfigError(`Unknown variable "${name}" in ${where}.${advice}`, term.at);
  }
  const { name, at } = term;
  if (models.some(({ routing }) => routing.some(({ id, label }) => id === name || label === name))) {
    const reason = `"${name}" only routes the case, so it is no step. Name a task, an event or a place.`;
    return new ConfigError(reason, at);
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
