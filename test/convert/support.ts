import { expect } from "vitest";
import { DEFAULT_MAX_STATES } from "../../src/analysis/budget.js";
import { convert, type ConvertOptions } from "../../src/convert/convert.js";
import { reachable } from "../../src/net/graph.js";
import { readXml } from "../../src/xml/read.js";
import { checkText } from "../support/check.js";

export function converted(text: string, options: Partial<ConvertOptions> = {}) {
  return convert(text, { to: "pnml", reduced: false, maxStates: DEFAULT_MAX_STATES, ...options });
}

const CANNOT_FINISH = ["deadlock", "livelock", "lack-of-synchronization", "improper-completion", "unbounded"];

/** The linter's answer on a file with one model. */
export function answerOf(text: string) {
  const { models, findings } = checkText(text, { data: false, maxStates: 100_000 });
  if (findings.some(({ rule }) => CANNOT_FINISH.includes(rule))) return "cannot finish";
  if (findings.some(({ rule }) => rule === "inconclusive")) return "unknown";
  return models[0].verdict === "unsound" ? "dead element" : models[0].verdict;
}

/** Read from the XML alone: one source, one sink, and every node on a path between them. */
export function expectWorkflowNet(pnml: string) {
  const { children } = readXml(pnml).root.children[0];
  const ids = children.flatMap(({ attributes: { id } }) => id ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  const nodes = children.filter(({ name }) => name === "place" || name === "transition");
  const arcs = children.filter(({ name }) => name === "arc");
  const isPlain = (arc: (typeof arcs)[0]) => !arc.children.some(({ name }) => name === "arctype");
  const along = (id: string | undefined, from: string, to: string) =>
    arcs.filter((arc) => arc.attributes[from] === id && isPlain(arc)).map(({ attributes }) => attributes[to]);
  expect(along("source", "target", "source")).toEqual([]);
  expect(arcs.filter(({ attributes }) => attributes.source === "sink")).toEqual([]);
  expect(reachable<string | undefined>(["source"], (id) => along(id, "source", "target")).size).toBe(
    nodes.length,
  );
  expect(reachable<string | undefined>(["sink"], (id) => along(id, "target", "source")).size).toBe(
    nodes.length,
  );
}
