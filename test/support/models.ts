/** Small BPMN documents, one element a line, for tests that are about everything around the analysis. */
export function definitions(processId: string, elements: readonly string[]) {
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="Definitions" targetNamespace="urn:test">`,
    `  <process id="${processId}">`,
    ...elements.map((element) => `    ${element}`),
    `  </process>`,
    `</definitions>`,
    ``,
  ].join("\n");
}

/** Sequence flows from paths such as "Start Split Pack". */
export function flows(...paths: string[]) {
  return paths.flatMap((path) =>
    path
      .split(" ")
      .map((target, index, nodes) => [nodes[index - 1], target])
      .slice(1)
      .map(([from, to]) => `<sequenceFlow id="${from}_${to}" sourceRef="${from}" targetRef="${to}"/>`),
  );
}

function splitAndJoin(join: string, label: string) {
  return definitions("Order", [
    `<startEvent id="Start" name="Order received"/>`,
    `<exclusiveGateway id="Split" name="Express?"/>`,
    `<task id="Pack" name="Pack"/>`,
    `<task id="Check" name="Check stock"/>`,
    `<${join} id="Join" name="${label}"/>`,
    `<endEvent id="End" name="Shipped"/>`,
    ...flows("Start Split Pack Join End", "Split Check Join"),
  ]);
}

/** Its one finding is a deadlock at "Join", on line 8, column 5. The label is given as XML. */
export function deadlockLabelled(label: string) {
  return splitAndJoin("parallelGateway", label);
}

export const DEADLOCK = deadlockLabelled("Ready to ship");
export const SOUND = splitAndJoin("exclusiveGateway", "Ready to ship");

/** A label that tries to give orders to a terminal and to GitHub's runner. */
export const HOSTILE_LABEL = "x&#10;::error::forged ##[error]forged \u009b2J \u202e &lt;img>%0A";
