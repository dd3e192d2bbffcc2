import { lintJson, tempFolder } from "../../support/cli.js";
import { bpmnXml, type scope } from "../../support/process-spec.js";

const NAMESPACES =
  'xmlns:camunda="http://camunda.org/schema/1.0/bpmn" xmlns:zeebe="http://camunda.org/schema/zeebe/1.0" xmlns:flowable="http://flowable.org/bpmn"';

/** `inside` puts XML into the elements with these ids. */
export function model(
  processes: Parameters<typeof bpmnXml>[0],
  inside: Record<string, string> = {},
  messages: [string, string][] = [],
) {
  return bpmnXml(processes, messages)
    .replace("<definitions ", `<definitions ${NAMESPACES} `)
    .replace(/<\w+ id="(\w+)"[^>]*>/g, (tag, id: string) => tag + (inside[id] ?? ""));
}

export const calls = (calledElement: string) => ({ attributes: { calledElement } });
export const zeebe = (xml: string) => `<extensionElements>${xml}</extensionElements>`;

export function when(spec: ReturnType<typeof scope>, conditions: Record<string, string>) {
  for (const flow of spec.flows) {
    const condition = conditions[`${flow.from}>${flow.to}`];
    if (condition) Object.assign(flow, condition === "else" ? { isDefault: true } : { condition });
  }
  return spec;
}

/** All files are checked in one run, each under its own entry of `models`. */
export function lint(files: Record<string, [xml: string, entry?: object]>, config: object = {}) {
  const models = Object.entries(files).flatMap(([name, [, entry]]) =>
    entry ? { files: `${name}.bpmn`, ...entry } : [],
  );
  const texts = Object.fromEntries(Object.entries(files).map(([name, [xml]]) => [`${name}.bpmn`, xml]));
  const all = { ...texts, ".flowproof.yml": JSON.stringify({ ...config, models }) };
  let report: ReturnType<typeof lintJson> | undefined;
  return (name: string) => {
    report ??= lintJson([], { cwd: tempFolder(all) });
    const { findings, models: checked } = report.files.find(({ path }) => path === `${name}.bpmn`)!;
    const texts = (kind: "policiesThatHold" | "notChecked") =>
      checked
        .flatMap(({ coverage }) => coverage[kind].map(({ text }) => text))
        .filter((text) => /polic|calendar/.test(text));
    return {
      findings: findings.filter(({ rule }) => /polic|inconclusive|deadline|dead-timer/.test(rule)),
      holds: texts("policiesThatHold"),
      assumed: texts("notChecked"),
      duration: checked[0].duration,
    };
  };
}

export const declare = (text: string, more = {}) => ({ policies: [{ name: "it", declare: text, ...more }] });
export const ltl = (text: string) => ({ policies: [{ name: "it", ltl: text }] });
