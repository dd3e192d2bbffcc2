import { checkFile } from "../../../src/checks/check-file.js";
import { contextFor } from "../../../src/checks/file-context.js";
import { readModelFile } from "../../../src/formats/index.js";
import type { CheckContext } from "../../../src/model/check.js";
import type { Repository } from "../../../src/model/repository.js";
import { readXml } from "../../../src/xml/read.js";
import { scope } from "../../support/process-spec.js";

const VENDORS = {
  camunda7: 'xmlns:c="http://camunda.org/schema/1.0/bpmn" m:executionPlatform="Camunda Platform"',
  camunda8: 'xmlns:z="http://camunda.org/schema/zeebe/1.0" m:executionPlatform="Camunda Cloud"',
};

interface Options {
  id?: string;
  engine?: keyof typeof VENDORS;
  /** More children of the root. */
  root?: string;
}

/**
 * A file from chains such as "start > A > xor; xor > end". `parts` has, by id, the XML of a node with `@` for its
 * id, and by "from>to" the condition of a flow.
 */
export function model(chains: string, parts: Record<string, string> = {}, options: Options = {}) {
  const { id = "P", engine = "camunda7", root = "" } = options;
  return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:m="http://camunda.org/schema/modeler/1.0" ${VENDORS[engine]} targetNamespace="urn:test">${root}
<process id="${id}" isExecutable="true">${body(chains, parts)}</process></definitions>`;
}

export function body(chains: string, parts: Record<string, string> = {}) {
  const { nodes, flows } = scope(chains);
  const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return [
    ...nodes.map(({ id, tag }) => (parts[id] ?? `<${tag} @/>`).replace("@", `id="${id}"`)),
    ...flows.map(({ from, to }) => {
      const condition = parts[`${from}>${to}`];
      const inner = condition ? `<conditionExpression>${escaped(condition)}</conditionExpression>` : "";
      return `<sequenceFlow id="${from}_${to}" sourceRef="${from}" targetRef="${to}">${inner}</sequenceFlow>`;
    }),
  ].join("\n");
}

export const extended = (tag: string, extensions: string, inner = "", attributes = "") =>
  `<${tag} @ ${attributes}><extensionElements>${extensions}</extensionElements>${inner}</${tag}>`;
export const field = (name: string, inner = "") =>
  extended("userTask", `<c:formData><c:formField id="${name}" type="boolean"/></c:formData>`, inner);
export const script = (text: string, inner = "") =>
  `<scriptTask @ scriptFormat="groovy">${inner}<script>${text}</script></scriptTask>`;
export const parameter = (kind: "input" | "output", name: string, value = "") =>
  `<c:inputOutput><c:${kind}Parameter name="${name}">${value}</c:${kind}Parameter></c:inputOutput>`;
export const WORKER = '<serviceTask @ c:type="external" c:topic="work"/>';

/** The report on `a.bpmn` in a repository of these files. */
export function reportIn(files: Record<string, string>, more: Partial<CheckContext> = {}) {
  const context = { ...contextFor({}), ...more };
  const repository: Repository = {
    named: [],
    files: (name) => Object.keys(files).filter((path) => name.test(path.replace(/.*\//, ""))),
    read: (path) => new TextEncoder().encode(files[path]),
    open: (path) => readModelFile(readXml(files[path])),
    settingsOf: () => context.settings,
  };
  return checkFile("a.bpmn", files["a.bpmn"], { ...context, location: { repository, path: "a.bpmn" } });
}

export function found(rule: string, text: string, others: Record<string, string> = {}) {
  return reportIn({ "a.bpmn": text, ...others })
    .findings.filter((finding) => finding.rule === rule)
    .map(({ summary }) => summary);
}
