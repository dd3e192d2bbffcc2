const TAGS: Record<string, string> = {
  start: "startEvent",
  end: "endEvent",
  xor: "exclusiveGateway",
  and: "parallelGateway",
  or: "inclusiveGateway",
};

/** The inside of a process from "start > xor1 > a > end; xor1 > b": an id's first word is its type, or it is a task. */
export function flowElements(paths: string, prefix = "") {
  const chains = paths.split(";").map((path) => path.split(">").map((id) => id.trim()));
  const nodes = [...new Set(chains.flat())].map(
    (id) => `<${TAGS[id.replace(/\d+$/, "")] ?? "task"} id="${prefix}${id}"/>`,
  );
  const flows = chains.flatMap((ids) =>
    ids
      .slice(1)
      .map(
        (id, i) =>
          `<sequenceFlow id="${prefix}${ids[i]}_${id}" sourceRef="${prefix}${ids[i]}" targetRef="${prefix}${id}"/>`,
      ),
  );
  return [...nodes, ...flows].join("\n");
}

export function definitions(content: string) {
  return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="definitions" targetNamespace="urn:test">\n${content}\n</definitions>\n`;
}

export function flowModel(paths: string) {
  return definitions(`<process id="process">\n${flowElements(paths)}\n</process>`);
}

export const DEADLOCK = "start > xor > a > and > end; xor > b > and";
