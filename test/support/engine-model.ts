import { flowElements } from "./flow-model.js";

/**
 * By the id of a node: "tag attributes|content", where a blank tag keeps the usual one. By "from > to": a
 * condition, "default", or ":" and a name.
 */
export type Details = Record<string, string>;

/** The inside of a process or sub-process. The paths are those of `flowElements`, and a task is a user task. */
export function scope(paths: string, details: Details = {}) {
  let xml = flowElements(paths).replaceAll("<task ", "<userTask ");
  const edit = (id: string, change: (tag: string, attributes: string) => string) =>
    (xml = xml.replace(new RegExp(`<(\\w+)( id="${id}"[^>]*)/>`), (_, tag, rest) => change(tag, rest)));
  for (const [key, detail] of Object.entries(details).filter(([each]) => each.includes(">"))) {
    const [from, to] = key.split(" > ");
    const condition = `<conditionExpression>${detail.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</conditionExpression>`;
    if (detail === "default") edit(from, (tag, rest) => `<${tag}${rest} default="${from}_${to}"/>`);
    else if (detail[0] === ":")
      edit(`${from}_${to}`, (tag, rest) => `<${tag}${rest} name="${detail.slice(1)}"/>`);
    else edit(`${from}_${to}`, (tag, rest) => `<${tag}${rest}>${condition}</${tag}>`);
  }
  for (const [id, detail] of Object.entries(details).filter(([each]) => !each.includes(">"))) {
    const [, name, attributes, content = ""] = /^(\w*)([^|]*)(?:\|([^]*))?$/.exec(detail)!;
    edit(id, (tag, rest) => `<${name || tag}${rest}${attributes}>${content}</${name || tag}>`);
  }
  return xml;
}

export const process = (id: string, content: string) =>
  `<process id="${id}" isExecutable="true">\n${content}\n</process>`;

export const extensions = (content: string) => `<extensionElements>${content}</extensionElements>`;

const platform = (name: string) =>
  `xmlns:m="http://camunda.org/schema/modeler/1.0" m:executionPlatform="${name}"`;
const NAMESPACES: Record<string, string> = {
  standard: "",
  camunda7: `xmlns:c="http://camunda.org/schema/1.0/bpmn" ${platform("Camunda Platform")}`,
  camunda8: `xmlns:z="http://camunda.org/schema/zeebe/1.0" ${platform("Camunda Cloud")} m:executionPlatformVersion="8.7.0"`,
  flowable: 'xmlns:f="http://flowable.org/bpmn"',
};

/** A file for an engine, whose first process is "P". The prefixes of the extensions are c, z and f. */
export function engineModel(engine: string, paths: string, details: Details = {}, ...rest: string[]) {
  const content = [process("P", scope(paths, details)), ...rest].join("\n");
  return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" ${NAMESPACES[engine]} id="definitions" targetNamespace="urn:test">\n${content}\n</definitions>\n`;
}
