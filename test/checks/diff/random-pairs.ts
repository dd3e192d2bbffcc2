import { both, SILENT, type LabelledNet, type Pair } from "../../../src/checks/diff/analysis/labelled-net.js";
import { labelledNet, matchTasks } from "../../../src/checks/diff/matching.js";
import { versionOf, withEvents, type ComparedModel } from "../../../src/checks/diff/version.js";
import { contextFor } from "../../../src/checks/file-context.js";
import { readXml } from "../../../src/xml/read.js";
import { bpmnXml, type ScopeSpec } from "../../support/process-spec.js";
import { randomProcess } from "../../support/random-process.js";
import { seeded, type Random } from "../../support/random.js";
import { netOf, placeCount, type Sketch } from "../../support/sketch.js";
import { readModelFile } from "../../../src/formats/index.js";

export function scopesOf(spec: ScopeSpec): ScopeSpec[] {
  return [spec, ...spec.nodes.flatMap(({ body }) => (body ? scopesOf(body) : []))];
}

/** One small edit, of which some keep the behaviour. */
function edit(spec: ScopeSpec, random: Random, id: string) {
  const { nodes, flows } = random.pick(scopesOf(spec));
  const tasks = nodes.filter(({ tag }) => tag === "task");
  const gateways = nodes.filter(({ tag }) => /^(exclusive|parallel|inclusive)/.test(tag));
  const flow = random.pick(flows);
  const insert = (tag: string) => {
    nodes.push({ id, tag });
    flows.push({ from: id, to: flow.to });
    flow.to = id;
  };
  const [a, b] = [random.pick(tasks), random.pick(tasks)];
  const kind = random.below(7);
  if (kind === 0) insert("task");
  else if (kind === 1) insert(random.pick(["exclusiveGateway", "parallelGateway", "intermediateThrowEvent"]));
  else if (kind === 2 && gateways.length > 0)
    random.pick(gateways).tag = random.pick(["exclusiveGateway", "parallelGateway", "inclusiveGateway"]);
  else if (kind === 3) {
    const swap = (end: string) => (end === a.id ? b.id : end === b.id ? a.id : end);
    for (const each of flows) Object.assign(each, { from: swap(each.from), to: swap(each.to) });
  } else if (kind === 4) {
    const exit = flows.find(({ from }) => from === a.id);
    nodes.push({ id, tag: "exclusiveGateway" });
    for (const each of flows) if (each.to === a.id) each.to = id;
    flows.push({ from: id, to: a.id }, ...(exit ? [{ from: id, to: exit.to }] : []));
  } else if (kind === 5) flow.to = a.id;
  else {
    insert("exclusiveGateway");
    flows.push({ from: id, to: flow.from.startsWith("task") ? flow.from : a.id });
  }
}

export function randomProcessPair(seed: number): Pair<ScopeSpec> {
  const random = seeded(seed + 1);
  const constructs = random.pick([
    undefined,
    ["parallel", "parallel", "exclusive", "loop", "sub-process", "interrupting", "early end"] as const,
    ["parallel", "inclusive", "exclusive", "loop"] as const,
    ["parallel", "non-interrupting", "interrupting", "sub-process"] as const,
  ]);
  const before = randomProcess(seed, {
    constructs,
    blocks: 1 + random.below(4),
    edits: random.pick([0, 0, 1]),
  });
  const after = structuredClone(before);
  for (let n = random.pick([1, 1, 2]); n > 0; n--) edit(after, random, `edit${n}`);
  return [before, after];
}

export function netsOfProcesses(specs: Pair<ScopeSpec>): Pair<LabelledNet> {
  const models = both(
    specs,
    (spec) => versionOf(readModelFile(readXml(bpmnXml({ P: spec })))).models![0],
  ).map((model) => withEvents(model, model.process!, contextFor({}))) as [ComparedModel, ComparedModel];
  const { letters } = matchTasks(models);
  return both(models, (model) => labelledNet(model, letters));
}

/** Nets grown from blocks, with repeated letters, silent steps, weights, inhibitor and reset arcs. */
export function randomNetPair(seed: number): Pair<LabelledNet> {
  const random = seeded(seed);
  const sketch: Sketch = [[[0], [1]]];
  for (let n = 2 + random.below(5); n > 0; n--) {
    const step = random.pick(sketch);
    const [inputs, outputs] = step;
    const p = placeCount(sketch);
    const kind = random.below(5);
    if (kind === 0) sketch.push([[...inputs], [...outputs]]);
    else if (kind < 3) {
      step[1] = [p];
      sketch.push([[p], outputs], ...(kind === 2 ? [[[p], [random.pick([p, inputs[0]])]] as Sketch[0]] : []));
    } else {
      step[1] = [p, p + 1, p + 2].slice(0, kind - 1);
      sketch.push(...step[1].map((place): Sketch[0] => [[place], [place + 3]]), [
        step[1].map((place) => place + 3),
        outputs,
      ]);
    }
  }
  const place = () => random.below(placeCount(sketch));
  const letters = sketch.map((_, index) => (random.chance(0.35) ? SILENT : random.chance(0.15) ? 0 : index));
  const disturb = ({ net, letters }: LabelledNet): LabelledNet => {
    const index = random.below(sketch.length);
    const step = net.transitions[index];
    const kind = random.below(6);
    if (kind < 2) return { net, letters: letters.with(index, kind ? SILENT : random.pick(letters)) };
    const extra = place();
    const others = step.produce.filter((arc) => arc.place !== extra);
    const changed = [
      { ...step, inhibit: [{ place: extra, weight: random.pick([1, 1, 2]) }] },
      { ...step, reset: [extra] },
      { ...step, produce: [...others, { place: extra, weight: random.pick([1, 1, 2]) }] },
      { ...step, produce: [...others.slice(1), { place: extra, weight: 1 }] },
    ][kind - 2];
    return { net: { ...net, transitions: net.transitions.with(index, changed) }, letters };
  };
  let before: LabelledNet = { net: netOf(sketch), letters };
  if (random.chance(0.15))
    before = {
      letters,
      net: { ...before.net, initial: [0, 2], end: { kind: "markings", markings: [[1, 2]] } },
    };
  if (random.chance(0.4)) before = disturb(before);
  return [before, disturb(before)];
}
