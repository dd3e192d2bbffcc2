const DAY = 86_400;

const timer = (kind, text) => `<timerEventDefinition><${kind}>${text}</${kind}></timerEventDefinition>`;

const flows = (...paths) =>
  paths.flatMap((path) => {
    const ids = path.split(" ");
    return ids
      .slice(1)
      .map((to, nth) => `<sequenceFlow id="${ids[nth]}-${to}" sourceRef="${ids[nth]}" targetRef="${to}"/>`);
  });

function timeCase(name, elements, durations, deadline, expect) {
  const model = [
    `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="Definitions" targetNamespace="urn:bench">`,
    `<process id="Process">`,
    ...elements,
    `</process></definitions>`,
  ];
  const config = JSON.stringify({ models: [{ files: "model.bpmn", durations, deadline }] }, null, 2);
  return { name, files: { "model.bpmn": model.join("\n"), ".flowproof.yml": config }, expect };
}

const lasts = (shortest, longest, rules) => (report) => {
  const [{ models, findings }] = report.files;
  const { duration } = models[0];
  return (
    duration?.shortest === shortest &&
    duration.longest === longest &&
    findings.map(({ rule }) => rule).join() === rules
  );
};

/** Polls every 7 seconds for up to 6 months, then waits up to a month with a reminder every 30 seconds. */
function secondsAndMonths() {
  const elements = [
    `<startEvent id="Start"/>`,
    `<subProcess id="Poll">`,
    `<startEvent id="Begin"/><exclusiveGateway id="Again"/><task id="Ask"/><exclusiveGateway id="Ready"/>`,
    `<intermediateCatchEvent id="Pause">${timer("timeDuration", "PT5S")}</intermediateCatchEvent>`,
    `<endEvent id="Polled"/>`,
    ...flows("Begin Again Ask Ready Polled", "Ready Pause Again"),
    `</subProcess>`,
    `<boundaryEvent id="GiveUp" attachedToRef="Poll">${timer("timeDuration", "P6M")}</boundaryEvent>`,
    `<task id="Sign"/><task id="Remind"/>`,
    `<boundaryEvent id="Nag" attachedToRef="Sign" cancelActivity="false">${timer("timeCycle", "R/PT30S")}</boundaryEvent>`,
    `<boundaryEvent id="Lapse" attachedToRef="Sign">${timer("timeDuration", "P1M")}</boundaryEvent>`,
    `<endEvent id="End"/><endEvent id="Reminded"/>`,
    ...flows("Start Poll Sign End", "GiveUp End", "Lapse End", "Nag Remind Reminded"),
  ];
  const durations = { Ask: { min: "PT2S", max: "PT2S" }, Remind: { min: "PT1S", max: "PT45S" } };
  const lastPoll = 2 + 7 * Math.floor((180 * DAY - 2) / 7);
  return timeCase(
    "seconds and months",
    elements,
    durations,
    "P7M",
    lasts(2, lastPoll + 30 * DAY + 45, "deadline"),
  );
}

/** Parallel tasks with ranges, raced by a branch that terminates the case after 5 months. */
function wideRace(width) {
  const tasks = Array.from({ length: width }, (_, nth) => `Task${nth}`);
  const elements = [
    `<startEvent id="Start"/><parallelGateway id="Split"/><parallelGateway id="Join"/>`,
    ...tasks.map((id) => `<task id="${id}"/>`),
    `<intermediateCatchEvent id="Expiry">${timer("timeDuration", "P5M")}</intermediateCatchEvent>`,
    `<endEvent id="End"><terminateEventDefinition/></endEvent>`,
    ...flows("Start Split Expiry End", "Join End", ...tasks.map((id) => `Split ${id} Join`)),
  ];
  const durations = Object.fromEntries(
    tasks.map((id, nth) => [id, { min: `PT${nth + 1}S`, max: `P${nth + 1}D` }]),
  );
  return timeCase(
    `${width} parallel tasks against a timer`,
    elements,
    durations,
    "P6M",
    lasts(width, 150 * DAY, ""),
  );
}

export function timeCases() {
  return [secondsAndMonths(), wideRace(500)];
}
