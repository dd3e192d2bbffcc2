import type { NodeSpec, ScopeSpec } from "../../support/process-spec.js";
import type { Random } from "../../support/random.js";

/** A process as nested blocks, whose runs can be listed without any net. `if` branches on the variable `ok`. */
export type Block =
  { kind: "task"; id: string } | { kind: "seq" | "xor" | "and" | "if" | "call"; parts: Block[] };

export function randomBlock(
  random: Random,
  ids: string[],
  kinds: readonly Exclude<Block["kind"], "task">[],
): Block {
  if (ids.length === 1 && random.chance(0.8)) return { kind: "task", id: ids[0] };
  const kind = random.pick(kinds);
  if (kind === "call") return { kind, parts: [randomBlock(random, ids, kinds)] };
  if (ids.length === 1) return { kind: "task", id: ids[0] };
  const cut = 1 + random.below(ids.length - 1);
  return { kind, parts: [ids.slice(0, cut), ids.slice(cut)].map((part) => randomBlock(random, part, kinds)) };
}

export function shuffles(a: string[], b: string[]): string[][] {
  if (a.length === 0 || b.length === 0) return [[...a, ...b]];
  return [
    ...shuffles(a.slice(1), b).map((rest) => [a[0], ...rest]),
    ...shuffles(a, b.slice(1)).map((rest) => [b[0], ...rest]),
  ];
}

/** Every order of tasks. "?true" and "?false" stand where a gateway needs `ok` to be so. */
export function wordsOf(block: Block): string[][] {
  if (block.kind === "task") return [[block.id]];
  const [left, right] = block.parts.map(wordsOf);
  if (block.kind === "call") return left;
  if (block.kind === "xor") return [...left, ...right];
  if (block.kind === "if")
    return [...left.map((word) => ["?true", ...word]), ...right.map((word) => ["?false", ...word])];
  return left.flatMap((a) => right.flatMap((b) => (block.kind === "seq" ? [[...a, ...b]] : shuffles(a, b))));
}

/** The process `name`, and one more for each call. */
export function processesOf(name: string, top: Block, details: Record<string, Partial<NodeSpec>> = {}) {
  const processes: Record<string, ScopeSpec> = {};
  let count = 0;
  const process = (id: string, body: Block) => {
    const spec: ScopeSpec = (processes[id] = { nodes: [], flows: [] });
    const node = (tag: string, more: Partial<NodeSpec> = {}) =>
      spec.nodes[spec.nodes.push({ id: `${name}_${count++}`, tag, ...more }) - 1].id;
    const draw = (block: Block, from: string, flow = {}): string => {
      const link = (to: string) => (spec.flows.push({ from, to, ...flow }), to);
      if (block.kind === "task") return link(node("task", { id: block.id, ...details[block.id] }));
      const [first, second] = block.parts;
      if (block.kind === "seq") return draw(second, draw(first, from, flow));
      if (block.kind === "call") {
        const calledElement = `${name}_${count++}`;
        process(calledElement, first);
        return link(node("callActivity", { attributes: { calledElement } }));
      }
      const tag = block.kind === "and" ? "parallelGateway" : "exclusiveGateway";
      const [split, join] = [link(node(tag)), node(tag)];
      const flows = block.kind === "if" ? [{ condition: "${ok}" }, { isDefault: true }] : [{}, {}];
      block.parts.forEach((part, index) =>
        spec.flows.push({ from: draw(part, split, flows[index]), to: join }),
      );
      return join;
    };
    const last = draw(body, node("startEvent"));
    spec.flows.push({ from: last, to: node("endEvent") });
  };
  process(name, top);
  return processes;
}
