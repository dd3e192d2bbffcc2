import { contextFor } from "../../../src/checks/file-context.js";
import { monitorsOf, type LogEvent } from "../../../src/checks/policy/monitor/index.js";
import { NO_SETTINGS } from "../../../src/checks/settings.js";
import { readModelFile } from "../../../src/formats/index.js";
import { readXml } from "../../../src/xml/read.js";
import { bpmnXml, scope } from "../../support/process-spec.js";

const THREE_TASKS = readModelFile(readXml(bpmnXml({ process: scope("start > A > B > C > end") })));

export function settingsOf(text: string, logs: unknown[] = []) {
  const language = /^\w{3,}\[/.test(text) ? "declare" : "ltl";
  const formula = { text, at: { file: "config", line: 1, column: 1 } };
  return { ...NO_SETTINGS, logs, policies: [{ name: "it", language, formula }] } as typeof NO_SETTINGS;
}

export function monitorOf(text: string, file = THREE_TASKS) {
  return monitorsOf(file, file.models[0], contextFor({}, { settings: settingsOf(text, [{}]) }))[0];
}

export function fed(monitor: ReturnType<typeof monitorOf>, events: readonly LogEvent[]) {
  const recorded = monitor.start();
  for (const event of events) recorded.step(event);
  return recorded;
}

/** From "A@0 B@2:who=ann", with times in seconds. */
export function eventsOf(text: string): LogEvent[] {
  return (text.match(/\S+/g) ?? []).map((word) => {
    const [head, ...pairs] = word.split(":");
    const [activity, time] = head.split("@");
    const attributes = new Map(pairs.map((pair) => pair.split("=") as [string, string]));
    return { activity, time: time ? 1000 * Number(time) : undefined, attributes };
  });
}
