import { didYouMean } from "../../util/nearest.js";
import { ConfigError, type ConfigText } from "../../model/settings.js";
import { labelOf } from "../../xml/elements.js";
import type { FlowNode } from "../../formats/bpmn/model.js";
import { lengthOf, usualTime, type Length } from "../../expr/duration.js";
import { isListener, periodsOf, waits, type Estimate, type Estimates } from "./bpmn/timetable.js";
import type { DurationSetting } from "./settings.js";

export function configuredLength({ text, at }: ConfigText): Length {
  const length = lengthOf(text.trim());
  if (length) return length;
  throw new ConfigError(
    `"${text}" is not an ISO 8601 duration of up to 1000 years. Write it like PT30M, PT4H or P2DT12H.`,
    at,
  );
}

/** The configured durations by node. A name is an id, or else the label of any number of nodes; a later entry wins. */
export function estimatesOf(settings: readonly DurationSetting[], nodes: readonly FlowNode[]): Estimates {
  const estimates = new Map<FlowNode, Estimate>();
  if (settings.length === 0) return estimates;
  const byId = new Map(nodes.map((node) => [node.id, [node]]));
  const byLabel = new Map<string | undefined, FlowNode[]>();
  for (const node of nodes)
    if (node.label && !byLabel.get(node.label)?.push(node)) byLabel.set(node.label, [node]);
  for (const { task, ...bounds } of settings) {
    const named = byId.get(task.text) ?? byLabel.get(labelOf(task.text));
    if (!named) {
      const names = nodes.filter(takesEstimate).flatMap(({ id, label }) => (label ? [label, id] : [id]));
      throw new ConfigError(`Unknown task "${task.text}".${didYouMean(task.text, names)}`, task.at);
    }
    if (!named.some(takesEstimate))
      throw new ConfigError(
        `"${task.text}" cannot have a duration. Only an activity, a catch event without a fixed timer and an event that starts compensation can.`,
        task.at,
      );
    const [min, max] = [bounds.min, bounds.max].map((text) => text && configuredLength(text));
    if (min && max && usualTime(min) > usualTime(max))
      throw new ConfigError(`The min of "${task.text}" is longer than its max.`, (bounds.min ?? task).at);
    for (const node of named.filter(takesEstimate)) estimates.set(node, { min, max });
  }
  return estimates;
}

/** With `timed`, only the nodes that can have a duration count. */
export function isNamedIn({ task }: DurationSetting, nodes: readonly FlowNode[], timed = false): boolean {
  const label = labelOf(task.text);
  return nodes.some(
    (node) => (node.id === task.text || (label && node.label === label)) && (!timed || takesEstimate(node)),
  );
}

function takesEstimate(node: FlowNode): boolean {
  return waits(node) && !isListener(node) && periodsOf(node).length === 0;
}
