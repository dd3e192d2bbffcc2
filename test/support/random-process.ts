import type { NodeSpec, ScopeSpec } from "./process-spec.js";
import { seeded, type Random } from "./random.js";

export const CONSTRUCTS = [
  "exclusive",
  "parallel",
  "inclusive",
  "loop",
  "conditional flows",
  "event race",
  "link",
  "early end",
  "interrupting",
  "non-interrupting",
  "sub-process",
  "event sub-process",
] as const;

export interface RandomProcessOptions {
  constructs?: readonly (typeof CONSTRUCTS)[number][];
  /** How many blocks to grow; by default from 2 to 6. */
  blocks?: number;
  /** How many random edits follow; by default from 0 to 2. Without any, the process is nearly always sound. */
  edits?: number;
}

/** A process grown from blocks and then edited at random, so that about half are sound. */
export function randomProcess(seed: number, options: RandomProcessOptions = {}): ScopeSpec {
  const random = seeded(seed);
  const grower = new Grower(random, options.constructs ?? CONSTRUCTS);
  const top = grower.newScope();
  for (let n = options.blocks ?? 2 + random.below(5); n > 0; n--) grower.grow();
  for (let n = options.edits ?? random.below(3); n > 0; n--) grower.edit();
  return top;
}

const GATEWAYS = {
  exclusive: "exclusiveGateway",
  parallel: "parallelGateway",
  inclusive: "inclusiveGateway",
};

class Grower {
  private readonly scopes: ScopeSpec[] = [];
  private count = 0;

  constructor(
    private readonly random: Random,
    private readonly constructs: NonNullable<RandomProcessOptions["constructs"]>,
  ) {}

  newScope(start: Partial<NodeSpec> = {}) {
    const scope: ScopeSpec = { nodes: [], flows: [] };
    this.chain(
      scope,
      this.add(scope, "startEvent", start),
      this.add(scope, "task"),
      this.add(scope, "endEvent"),
    );
    this.scopes.push(scope);
    return scope;
  }

  /** Replaces one flow by a block. */
  grow() {
    const { random } = this;
    const scope = random.pick(this.scopes);
    const flow = random.pick(
      scope.flows.filter(({ from }) => this.node(scope, from).tag !== "eventBasedGateway"),
    );
    const add = (tag: string, details?: Partial<NodeSpec>) => this.add(scope, tag, details);
    const chain = (...ids: string[]) => this.chain(scope, ...ids);
    const between = (first: string, last = first) => {
      chain(last, flow.to);
      flow.to = first;
      return [first, last];
    };
    const anyEnd = () => {
      const event = random.pick([undefined, undefined, "terminate", "error", "escalation"]);
      return add("endEvent", {
        event,
        code: event === "error" || event === "escalation" ? random.pick(["A", "B"]) : undefined,
      });
    };
    const construct = random.pick(this.constructs);
    switch (construct) {
      case "exclusive":
      case "parallel":
      case "inclusive": {
        const [split, join] = between(add(GATEWAYS[construct]), add(GATEWAYS[construct]));
        const width = 2 + random.below(construct === "inclusive" ? 3 : 2);
        const isConditional = construct === "inclusive" && random.chance(0.3);
        for (let i = 0; i < width; i++) {
          const first = scope.flows.length;
          chain(split, ...(random.chance(0.8) ? [add("task")] : []), join);
          if (i === 0 && construct === "inclusive" && random.chance(0.3)) scope.flows[first].isDefault = true;
          else if (isConditional && random.chance(0.7)) scope.flows[first].condition = "maybe";
        }
        return;
      }
      case "loop": {
        const [head, exit] = between(add("exclusiveGateway"), add("exclusiveGateway"));
        chain(head, add("task"), exit, head);
        return;
      }
      case "conditional flows": {
        const [split, join] = between(add("task"), add("inclusiveGateway"));
        for (const details of [
          { condition: "maybe" },
          random.pick([{ condition: "perhaps" }, { isDefault: true }, {}]),
          { condition: "so" },
        ]) {
          const task = add("task");
          scope.flows.push({ from: split, to: task, ...details }, { from: task, to: join });
        }
        return;
      }
      case "event race": {
        const [split, join] = between(add("eventBasedGateway"), add("exclusiveGateway"));
        for (const event of ["message", "timer"])
          chain(split, add("intermediateCatchEvent", { event }), join);
        return;
      }
      case "link": {
        const link = { event: "link", code: `L${this.count}` };
        between(add("intermediateThrowEvent", link), add("intermediateCatchEvent", link));
        return;
      }
      case "early end":
        return chain(between(add("exclusiveGateway"))[0], anyEnd());
      case "event sub-process": {
        const body = this.newScope({
          event: random.pick(["message", "timer"]),
          interrupting: random.chance(0.5),
        });
        add("subProcess", { body, attributes: { triggeredByEvent: "true" } });
        return;
      }
      default: {
        const isSubProcess =
          construct === "sub-process" || (this.constructs.includes("sub-process") && random.chance(0.3));
        const host = isSubProcess ? add("subProcess", { body: this.newScope() }) : add("task");
        if (construct === "sub-process") return void between(host);
        const interrupting = construct === "interrupting";
        const event = random.pick(
          interrupting ? ["message", "timer", "error", "escalation"] : ["message", "timer"],
        );
        const code = event === "error" || event === "escalation" ? random.pick(["A", undefined]) : undefined;
        const rejoins = random.chance(interrupting ? 0.7 : 0.25);
        const [, last] = between(
          host,
          rejoins ? add(interrupting ? "exclusiveGateway" : "inclusiveGateway") : host,
        );
        if (rejoins) chain(host, last);
        chain(
          add("boundaryEvent", { host, event, code, interrupting }),
          add("task"),
          rejoins ? last : anyEnd(),
        );
      }
    }
  }

  /** Changes a gateway's type, adds a flow, or leads one elsewhere. */
  edit() {
    const { random } = this;
    const scope = random.pick(this.scopes);
    const isInner = ({ tag }: NodeSpec) => tag === "task" || tag.endsWith("Gateway");
    const inner = scope.nodes.filter(isInner);
    const targets = [...inner, ...scope.nodes.filter(({ tag }) => tag === "endEvent")];
    const gateways = inner.filter(({ tag }) => Object.values(GATEWAYS).includes(tag));
    const kinds = Object.entries(GATEWAYS).filter(([kind]) =>
      (this.constructs as readonly string[]).includes(kind),
    );
    const choice = random.below(3);
    if (choice === 0 && gateways.length > 0 && kinds.length > 0)
      random.pick(gateways).tag = random.pick(kinds)[1];
    else if (choice === 1) random.pick(scope.flows).to = random.pick(targets).id;
    else this.chain(scope, random.pick(gateways.length > 0 ? gateways : inner).id, random.pick(targets).id);
  }

  private add(scope: ScopeSpec, tag: string, details: Partial<NodeSpec> = {}) {
    const id = `${tag.replace(/Gateway|Event|intermediate/g, "").toLowerCase()}${this.count++}`;
    scope.nodes.push({ id, tag, ...details });
    return id;
  }

  private node(scope: ScopeSpec, id: string) {
    return scope.nodes.find((node) => node.id === id)!;
  }

  private chain(scope: ScopeSpec, ...ids: string[]) {
    for (let i = 1; i < ids.length; i++) scope.flows.push({ from: ids[i - 1], to: ids[i] });
  }
}
