import { contextFor } from "../../../src/checks/file-context.js";
import { compareFiles } from "../../../src/checks/diff/compare-files.js";
import type { CheckContext } from "../../../src/model/check.js";
import { bpmnXml, scope, type NodeSpec, type ScopeSpec } from "../../support/process-spec.js";

/** A process from chains. `conditions` go by "from > to"; "default" makes a default flow. */
export function bpmn(
  chains: string,
  details: Record<string, Partial<NodeSpec>> = {},
  conditions: Record<string, string> = {},
) {
  return bpmnXml({ P: conditioned(scope(chains, details), conditions) });
}

export function conditioned(spec: ScopeSpec, conditions: Record<string, string>) {
  for (const flow of spec.flows) {
    const condition = conditions[`${flow.from} > ${flow.to}`];
    if (condition) Object.assign(flow, condition === "default" ? { isDefault: true } : { condition });
  }
  return spec;
}

/**
 * A net from transitions such as "A: i > p q", with an optional guard after "if". The place `i` starts with a
 * token, and a transition whose id starts with "tau" is silent.
 */
export function pnml(transitions: string[], variables = "") {
  const places = new Set<string>();
  const lines = transitions.flatMap((text) => {
    const [, id, inputs, outputs, guard] = /^(\w+):([^>]*)>(.*?)(?: if (.*))?$/.exec(text)!;
    const arcs = (list: string, arc: (place: string) => string) =>
      (list.match(/\w+/g) ?? []).map(
        (place) => (places.add(place), `<arc id="${id}_${place}" ${arc(place)}/>`),
      );
    const attribute = guard ? ` guard="${guard.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}"` : "";
    return [
      `<transition id="${id}"${attribute}><name><text>${id}</text></name></transition>`,
      ...arcs(inputs, (place) => `source="${place}" target="${id}"`),
      ...arcs(outputs, (place) => `source="${id}" target="${place}"`),
    ];
  });
  const marking = "<initialMarking><text>1</text></initialMarking>";
  const placeLines = [...places].map((id) => `<place id="${id}">${id === "i" ? marking : ""}</place>`);
  return `<pnml><net id="N"><page id="page">\n${[...placeLines, ...lines].join("\n")}\n</page>${variables}</net></pnml>`;
}

export function compare(before: string, after: string, context: Partial<CheckContext> = {}) {
  return compareFiles([before, after], { ...contextFor({}), ...context });
}

/** All that the comparison says; nothing means that the behaviour is proved the same. */
export function said(before: string, after: string, context: Partial<CheckContext> = {}) {
  const { changes, doubts } = compare(before, after, context);
  return [...changes.map(({ finding }) => finding.summary), ...doubts];
}
