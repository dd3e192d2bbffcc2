import type { FlowNode, Scope } from "../../formats/bpmn/model.js";
import { copiesOf } from "../../formats/bpmn/translate/builder.js";
import type { Move, Spot, Translation } from "../../formats/bpmn/translate/translation.js";
import { arcsOf, markingOf } from "../../net/marking.js";
import {
  MutableNet,
  OPTIONAL,
  optionalPlaces,
  type MutablePlace,
  type MutableTransition,
} from "../../net/mutable-net.js";
import type { Arc, End, Net } from "../../net/net.js";

export interface DraftPlace extends MutablePlace<Step> {
  readonly id: string;
  readonly label?: string;
  /** What it stands for in the diagram; absent when it only does bookkeeping. */
  readonly spot?: Spot;
  readonly scope: Scope;
  holds: "single" | "many";
  readonly passive?: boolean;
  /** The steps with an inhibitor or reset arc from it. */
  readonly watchers: Set<Step>;
}

/** What a step is made from. A place listed twice has weight two. */
interface StepFields {
  readonly move?: Move;
  readonly take: readonly DraftPlace[];
  readonly put: readonly DraftPlace[];
  readonly gather: readonly DraftPlace[];
  readonly scatter: readonly DraftPlace[];
  /** Each place must hold fewer tokens than its number. */
  readonly inhibit: ReadonlyMap<DraftPlace, number>;
  readonly reset: ReadonlySet<DraftPlace>;
  readonly aborts: boolean;
}

/** A transition of a draft. Its lists of places are read from its arcs. */
export class Step implements MutableTransition<DraftPlace>, StepFields {
  readonly consume = new Map<DraftPlace, number>();
  readonly produce = new Map<DraftPlace, number>();
  optionalInputs = 0;
  optionalOutputs = 0;
  removed = false;
  inhibit = new Map<DraftPlace, number>();
  reset = new Set<DraftPlace>();
  aborts = false;

  constructor(
    readonly index: number,
    readonly move?: Move,
  ) {}

  get take(): DraftPlace[] {
    return tokensOf(this.consume);
  }

  get put(): DraftPlace[] {
    return tokensOf(this.produce);
  }

  get gather(): DraftPlace[] {
    return optionalPlaces(this.consume);
  }

  get scatter(): DraftPlace[] {
    return optionalPlaces(this.produce);
  }
}

function tokensOf(arcs: ReadonlyMap<DraftPlace, number>): DraftPlace[] {
  const places: DraftPlace[] = [];
  arcs.forEach((weight, place) => {
    for (let n = 0; n < weight; n++) places.push(place);
  });
  return places;
}

function fieldsOf({ move, take, put, gather, scatter, inhibit, reset, aborts }: Step): StepFields {
  return { move, take, put, gather, scatter, inhibit, reset, aborts };
}

/** The net of a process while it is rewritten into one that PNML can express. */
export class Draft extends MutableNet<DraftPlace, Step> {
  start: DraftPlace;
  private readonly regions = new Map<Scope, Set<DraftPlace>>();
  private readonly byElement = new Map<Scope | FlowNode, DraftPlace[]>();

  constructor(
    readonly process: Scope,
    { net, moves, spots }: Translation,
  ) {
    super();
    const places = spots.map((spot, index) => {
      const { source, holds = "single", passive } = net.places[index];
      const role = spot.kind === "scope" ? spot.state : spot.kind;
      const name =
        role === "flow" ? { id: source?.id ?? role, label: source?.label } : { id: `${source?.id}_${role}` };
      return this.addPlace({ ...name, spot, scope: scopeOf(spot), holds, passive });
    });
    const at = (indexes: readonly number[] = []): DraftPlace[] => indexes.map((index) => places[index]);
    net.transitions.forEach(
      ({ consume, produce, gather, scatter, inhibit = [], reset, aborts = false }, index) => {
        this.add({
          move: moves[index],
          take: at(consume.flatMap(({ place, weight }) => copiesOf(place, weight))),
          put: at(produce.flatMap(({ place, weight }) => copiesOf(place, weight))),
          gather: at(gather),
          scatter: at(scatter),
          inhibit: new Map(inhibit.map(({ place, weight }) => [places[place], weight])),
          reset: new Set(at(reset)),
          aborts,
        });
      },
    );
    this.start = places[net.initial[0]];
  }

  /** The places of a scope and of those inside it. */
  regionOf(scope: Scope): ReadonlySet<DraftPlace> {
    return this.regions.get(scope) ?? new Set();
  }

  /** The first place that stands for this state of a scope or node. */
  find(element: Scope | FlowNode, role: "ready" | "running" | "inside" | "before"): DraftPlace | undefined {
    return this.byElement
      .get(element)
      ?.find(({ spot }) => (spot?.kind === "scope" ? spot.state : spot?.kind) === role);
  }

  addPlace(fields: Omit<DraftPlace, keyof MutablePlace<Step> | "watchers">): DraftPlace {
    const place: DraftPlace = {
      ...fields,
      index: this.places.length,
      producers: new Map(),
      consumers: new Map(),
      removed: false,
      watchers: new Set(),
    };
    this.places.push(place);
    for (const scope of scopesAround(place.scope)) {
      this.regions.set(scope, (this.regions.get(scope) ?? new Set()).add(place));
    }
    const { spot } = place;
    const element = spot && ("scope" in spot ? spot.scope : "node" in spot ? spot.node : undefined);
    if (element) this.byElement.set(element, [...(this.byElement.get(element) ?? []), place]);
    return place;
  }

  /** Only for a place without inhibitor or reset arcs. */
  override removePlace(place: DraftPlace): void {
    super.removePlace(place);
    for (const scope of scopesAround(place.scope)) this.regions.get(scope)?.delete(place);
  }

  /** Whatever is inhibited by the place or resets it does the same with the others. */
  watchAlike(place: DraftPlace, others: readonly DraftPlace[]): void {
    for (const step of place.watchers) {
      const limit = step.inhibit.get(place);
      for (const other of others) {
        if (limit !== undefined) step.inhibit.set(other, limit);
        if (step.reset.has(place)) step.reset.add(other);
        other.watchers.add(step);
      }
    }
  }

  add(fields: Partial<StepFields>): Step {
    const step = new Step(this.transitions.length, fields.move);
    this.transitions.push(step);
    this.change(step, fields);
    return step;
  }

  addVariant(step: Step, changes: Partial<StepFields>): Step {
    return this.add({ ...fieldsOf(step), ...changes });
  }

  change(step: Step, changes: Partial<Omit<StepFields, "move">>): void {
    const { take, put, gather, scatter, inhibit, reset, aborts } = { ...fieldsOf(step), ...changes };
    this.disconnect(step);
    for (const place of take) this.addInput(step, place, 1);
    for (const place of gather) this.setInput(step, place, OPTIONAL);
    this.extend(step, put);
    for (const place of scatter) this.setOutput(step, place, OPTIONAL);
    step.inhibit = new Map(inhibit);
    step.reset = new Set(reset);
    step.aborts = aborts;
    for (const place of [...inhibit.keys(), ...reset]) place.watchers.add(step);
  }

  /** Adds output arcs. */
  extend(step: Step, put: readonly DraftPlace[]): void {
    for (const place of put) this.addOutput(step, place, 1);
  }

  protected override disconnect(step: Step): void {
    super.disconnect(step);
    for (const place of [...step.inhibit.keys(), ...step.reset]) place.watchers.delete(step);
  }
}

function scopeOf(spot: Spot): Scope {
  if (spot.kind === "scope") return spot.scope;
  if (spot.kind === "flow") return spot.flow.source.parent;
  return (spot.kind === "message" ? spot.target : spot.node).parent;
}

export function* scopesAround(scope: Scope): Generator<Scope> {
  for (let at: Scope | undefined = scope; at; at = at.owner?.parent) yield at;
}

/** The steps that take a token from one of these places. */
export function stepsFrom(places: Iterable<DraftPlace>): Step[] {
  return [...new Set([...places].flatMap(({ consumers }) => [...consumers.keys()]))];
}

export function isOrdinary({ optionalInputs, inhibit, reset, aborts }: Step): boolean {
  return optionalInputs + inhibit.size + reset.size === 0 && !aborts;
}

const NO_TOKENS: End = { kind: "markings", markings: [[]] };

/** Some places and steps as a net, by their indexes in the lists. Arcs to other places are left out. */
export function netOf(
  places: readonly DraftPlace[],
  steps: readonly Step[],
  start: DraftPlace,
  end: End = NO_TOKENS,
): Net {
  const numbers = new Map(places.map((place, number) => [place, number]));
  const numbered = (list: Iterable<DraftPlace>): number[] =>
    [...list].flatMap((place) => numbers.get(place) ?? []);
  const arcs = (list: readonly DraftPlace[]): Arc[] =>
    arcsOf(markingOf(numbered(list).map((place) => ({ place, weight: 1 }))));
  return {
    places: places.map(({ holds, passive }) => ({ holds: holds === "single" ? holds : undefined, passive })),
    transitions: steps.map((step) => ({
      consume: arcs(step.take),
      produce: arcs(step.put),
      gather: step.gather.length > 0 ? numbered(step.gather) : undefined,
      inhibit: [...step.inhibit].flatMap(([at, weight]) =>
        numbered([at]).map((place) => ({ place, weight })),
      ),
      reset: numbered(step.reset),
      aborts: step.aborts,
    })),
    initial: [numbers.get(start) as number, 1],
    end,
  };
}
